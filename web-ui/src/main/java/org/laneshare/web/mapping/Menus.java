package org.laneshare.web.mapping;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;
import static org.laneshare.report.markup.Html.on;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Choice;
import org.laneshare.bridge.DeteriorationFields;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.LoadFields;
import org.laneshare.bridge.OneRowFields;
import org.laneshare.file.Choices;
import org.laneshare.file.batch.ColumnUse;
import org.laneshare.report.markup.Node;
import org.laneshare.support.Texts;

/** Drop-down lists of fields and of their values, whose labels are not shown. */
final class Menus {
    private static final Map<String, String> GROUPS = Map.of(
            "", "Bridge",
            "steel", "Steel girders",
            "refined", "Refined analysis",
            "measured", "Load test",
            "permit", "Permit truck",
            "combination", "Load combination");

    /** The same for every list, so that a long one costs nothing to redraw. */
    private static final List<Node> FIELDS = fieldOptions();

    private Menus() {}

    /** @param none what the list calls no field */
    static Node field(String label, String none, @Nullable Field current, Consumer<@Nullable Field> choose) {
        return select(
                label,
                current == null ? "" : current.key(),
                key -> choose.accept(ColumnUse.field(key)),
                List.of(option("", none), FIELDS));
    }

    /** The same with nothing chosen yet, so that no field is a choice too. */
    static Node undecided(String label, String none, Consumer<@Nullable Field> choose) {
        return select(
                label,
                "?",
                key -> choose.accept(ColumnUse.field(key)),
                List.of(option("?", "Choose…"), option("", none), FIELDS));
    }

    /** Whether a field's values are few enough for a list. */
    static boolean hasChoices(Field field) {
        return (field.kind() == Field.Kind.FLAG || field.kind() == Field.Kind.CHOICE)
                && field.origin() != GirderFields.SHAPE;
    }

    /** @param none what the list calls no value */
    static Node value(String label, String none, Field field, String current, Consumer<String> choose) {
        List<Node> options = new ArrayList<>(List.of(option("", none)));
        if (field.kind() == Field.Kind.FLAG) {
            options.addAll(List.of(option("yes", "Yes"), option("no", "No")));
        }
        for (Choice choice : Choices.of(field)) {
            options.add(option(choice.id(), choice.label()));
        }
        if (options.stream().noneMatch(option -> current.equals(((Node.Element) option).attribute("value")))) {
            options.add(option(current, current));
        }
        return select(label, current, choose, options);
    }

    static <T> Node of(String label, List<T> values, Function<T, String> name, int current, Consumer<T> choose) {
        List<Node> options = new ArrayList<>();
        values.forEach(value -> options.add(option(Integer.toString(options.size()), name.apply(value))));
        return select(
                label, Integer.toString(current), index -> choose.accept(values.get(Integer.parseInt(index))), options);
    }

    private static Node select(String label, String value, Consumer<String> choose, Object options) {
        return el(
                "select",
                attr("aria-label", label),
                attr("value", value),
                on("change", gesture -> choose.accept(gesture.value())),
                options);
    }

    private static Node option(String value, String label) {
        return el("option", attr("value", value), label);
    }

    private static List<Node> fieldOptions() {
        Map<String, List<Node>> byGroup = new LinkedHashMap<>();
        for (Field field : ColumnUse.FIELDS) {
            String group = field.path().size() == 1 && field != DeteriorationFields.ROWS
                    ? ""
                    : field.path().get(0);
            if (field != BridgeFields.FORMAT) {
                byGroup.computeIfAbsent(group, first -> new ArrayList<>()).add(option(field.key(), name(field)));
            }
        }
        List<Node> groups = new ArrayList<>();
        byGroup.forEach((group, options) -> groups.add(el(
                "optgroup", attr("label", GROUPS.getOrDefault(group, Texts.capitalize(Texts.words(group)))), options)));
        return groups;
    }

    /** A label that needs its group, or that another field has too, gets its key. */
    static String name(Field field) {
        boolean shared = Fields.ALL.stream()
                .anyMatch(other -> other != field && other.label().equals(field.label()));
        String group = field.path().get(0);
        boolean dead = List.of(LoadFields.DC1, LoadFields.DC2, LoadFields.DW).contains(field);
        return shared || dead || OneRowFields.ALL.contains(field) || group.equals("resistance")
                ? field.label() + " (" + field.key() + ")"
                : field.label();
    }
}
