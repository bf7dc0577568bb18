package org.laneshare.report.working;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;
import static org.laneshare.report.markup.Html.onClick;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laneshare.assumption.Assumption;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.distribution.Warning;
import org.laneshare.file.Alternative;
import org.laneshare.file.Typed;
import org.laneshare.file.ValueReader;
import org.laneshare.formula.Symbol;
import org.laneshare.report.Grid;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.support.Internal;
import org.laneshare.units.Numbers;

/** The warnings that stand beside an answer. On a live page each assumption has the buttons that settle it. */
@Internal
public final class WarningViews {
    /** What the buttons do to the bridge. */
    public interface Settler {
        void set(Field field, String value);

        /** Shows the field, for the user to fill in. */
        void show(Field field);

        /** Turns to the analysis that models the girders as they are. */
        void showRefined();
    }

    private WarningViews() {}

    /** Null if there are none. Those on ranges come first, then the other warnings, then the assumptions. */
    public static @Nullable Node beside(
            List<Warning> ranges, List<Alternative> others, Sheet sheet, @Nullable Settler settler) {
        List<Node> items = new ArrayList<>();
        ranges.forEach(warning -> items.add(range(warning, sheet, settler)));
        List<Node> assumed = new ArrayList<>();
        for (Alternative one : others) {
            Assumption assumption = one.notice().assumption();
            Alternative.Change change = one.change();
            if (assumption == null) {
                items.add(el("li", el("b", "Warning. "), one.notice().message()));
            } else {
                assumed.add(el(
                        "li.assumed",
                        attr("data-key", assumption.key()),
                        el(
                                "span",
                                el("b", "Assumed. "),
                                assumption.reason(),
                                change == null ? null : el("span.otherwise", " " + change.sentence())),
                        settler == null ? null : buttons(assumption, sheet, settler)));
            }
        }
        items.addAll(assumed);
        return items.isEmpty() ? null : el("ul.warnings", items);
    }

    /** Every value that was supplied, the harmless ones too. */
    public static Node all(List<Assumption> assumptions, Sheet sheet) {
        Grid grid = new Grid("values.inputs", "What LaneShare supplied for inputs that are left empty")
                .head("Input", Grid.words("Taken as"), Grid.words("Why"));
        for (Assumption one : assumptions) {
            Field field = field(one);
            String value = Alternative.shown(field, one.value());
            grid.row(
                    field.label(),
                    Grid.words(
                            value.isEmpty() || field.kind() != Field.Kind.QUANTITY
                                    ? value
                                    : field.dimension()
                                            .unit(sheet.units())
                                            .after(Numbers.significant(Numbers.decimal(value), 6))),
                    Grid.words(one.reason(), one.isDoubtful() ? el("span.tag.warn", "could be unsafe") : null));
        }
        return grid.node();
    }

    private static Node range(Warning warning, Sheet sheet, @Nullable Settler settler) {
        List<Object> words = List.of(el("b", "Warning. "), warning.message(sheet.units()));
        if (settler == null || (warning.symbol() != Symbol.STIFFNESS_RATIO && warning.symbol() != Symbol.SPLAY)) {
            return el("li", words);
        }
        Node open = el("button.button", attr("type", "button"), onClick(settler::showRefined), "Open the Refined tab");
        return el("li.strained", el("span", words), el("span.settle", open));
    }

    private static Node buttons(Assumption assumption, Sheet sheet, Settler settler) {
        Field field = field(assumption);
        String otherwise = assumption.otherwise();
        boolean flag = field.kind() == Field.Kind.FLAG;
        return el(
                "span.settle",
                assumption.value().isEmpty()
                        ? null
                        : button(
                                "Keep " + kept(assumption, sheet), field, () -> settler.set(field, assumption.value())),
                otherwise == null || !assumption.isDoubtful()
                        ? null
                        : button(
                                (flag ? "Turn " : "Use ") + value(field, otherwise, sheet),
                                field,
                                () -> settler.set(field, otherwise)),
                flag && assumption.isDoubtful() ? null : button("Go to the field", field, () -> settler.show(field)));
    }

    /** A number that the sentence beside it does not give is named. */
    private static String kept(Assumption assumption, Sheet sheet) {
        Field field = field(assumption);
        String value = value(field, assumption.value(), sheet);
        boolean number = field.kind() == Field.Kind.QUANTITY || field.kind() == Field.Kind.WHOLE;
        return number && !assumption.reason().contains(" " + value)
                ? field.label().toLowerCase(Locale.ROOT) + " at " + value
                : value;
    }

    private static String value(Field field, String value, Sheet sheet) {
        if (field.kind() == Field.Kind.FLAG) {
            return ValueReader.isYes(value) ? "it on" : "it off";
        }
        if (field.kind() == Field.Kind.QUANTITY && Typed.number(value) instanceof BigDecimal) {
            return field.dimension().unit(sheet.units()).after(Numbers.significant(Numbers.decimal(value), 4));
        }
        return field.kind() == Field.Kind.CHOICE ? "“" + Alternative.shown(field, value) + "”" : value;
    }

    private static Node button(String label, Field field, Runnable action) {
        return el(
                "button.button",
                attr("type", "button"),
                attr("aria-label", label + ": " + field.label()),
                onClick(action),
                label);
    }

    private static Field field(Assumption assumption) {
        return Objects.requireNonNull(Fields.withKey(assumption.key()));
    }
}
