package org.laneshare.web.mapping;

import static org.laneshare.report.markup.Html.el;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Field;
import org.laneshare.file.batch.ColumnUse;
import org.laneshare.file.batch.SheetPreview;
import org.laneshare.report.markup.Node;
import org.laneshare.support.Texts;
import org.laneshare.units.Unit;
import org.laneshare.units.UnitSystem;
import org.laneshare.web.form.Controls;

/** One column of a sheet: its header, its first values, and what it gives. */
final class ColumnCard {
    private static final int MOST_PARTS = 12;
    private static final String NO_INPUT = "Not an input";

    private final SheetPreview.Column column;
    private final ColumnUse use;
    /** Whether this use is only offered, and the results do without it. */
    private final boolean guessed;
    /** What its header could mean, while nobody has said which. */
    private final List<Field> meanings;

    private final Consumer<ColumnUse> choose;

    /** @param open whether the user has yet to say anything of this column */
    ColumnCard(SheetPreview.Column column, ColumnUse use, boolean open, Consumer<ColumnUse> choose) {
        this.column = column;
        this.use = use;
        this.guessed = open && !use.equals(column.read());
        this.meanings = open && use.field() == null ? ColumnUse.meanings(column.title()) : List.of();
        this.choose = choose;
    }

    Node view() {
        String title = column.title();
        Field field = use.field();
        List<String> first =
                column.values().subList(0, Math.min(3, column.values().size()));
        Consumer<@Nullable Field> take =
                other -> choose.accept(other == null ? ColumnUse.NONE : ColumnUse.of(other, title, column.unit()));
        return el(
                guessed || !meanings.isEmpty() ? "li.guessed" : field == null ? "li.unused" : "li",
                el(
                        "p",
                        el("b", title),
                        column.unit().isEmpty() ? null : " " + column.unit(),
                        guessed ? el("span.tag.warn", "guess") : null),
                el("p.first-values", first.isEmpty() ? "Empty" : String.join(" · ", first)),
                meanings.isEmpty()
                        ? Menus.field("Field of " + title, NO_INPUT, field, take)
                        : Menus.undecided("Field of " + title, NO_INPUT, take),
                remark(),
                field == null ? null : el("div.beside", unit(field), part(field)),
                field == null ? null : words(field));
    }

    private @Nullable Node remark() {
        Field field = use.field();
        if (guessed && field != null && ColumnUse.waitsToBeTaken(column.title(), field)) {
            return el("p.note", "Once you take it, steel girders are rated from their dimensions.");
        }
        List<String> names =
                meanings.stream().map(one -> Texts.quote(Menus.name(one))).toList();
        return names.isEmpty() ? null : el("p.note", "It could be " + Texts.list(names, "or") + ".");
    }

    private @Nullable Node unit(Field field) {
        List<Unit> units = ColumnUse.units(field);
        if (units.size() < 2) {
            return null;
        }
        Unit us = field.dimension().unit(UnitSystem.US);
        Unit si = field.dimension().unit(UnitSystem.SI);
        String usual = us == si ? "No unit" : us.symbol() + " (" + si.symbol() + " in SI rows)";
        Unit unit = use.unit() != null
                ? use.unit()
                : ColumnUse.of(field, column.title(), column.unit()).unit();
        return Menus.of(
                "Unit of " + column.title(),
                Controls.range(0, units.size()),
                index -> index == 0 ? usual : units.get(index - 1).symbol(),
                unit == null ? 0 : units.indexOf(unit) + 1,
                index -> choose.accept(use.withUnit(index == 0 ? null : units.get(index - 1))));
    }

    private @Nullable Node part(Field field) {
        int parts = ColumnUse.parts(field);
        List<String> pair = field.isByGirder()
                ? List.of("All girders", "Interior", "Exterior")
                : List.of("Both sides", "Left", "Right");
        return parts == 1
                ? null
                : Menus.of(
                        "Which value " + column.title() + " holds",
                        Controls.range(0, Math.max(use.part(), Math.min(parts, MOST_PARTS))),
                        part -> parts == 2 ? pair.get(part) : part == 0 ? "All values" : "Value " + part,
                        use.part(),
                        part -> choose.accept(use.withPart(part)));
    }

    /** For a field of choices: each of the owner's words that names none of them. */
    private List<Node> words(Field field) {
        List<Node> rows = new ArrayList<>();
        for (String word : Menus.hasChoices(field) ? column.values() : List.<String>of()) {
            String value = use.values().getOrDefault(word, "");
            if (!value.isEmpty() || !ColumnUse.knows(field, word)) {
                rows.add(el(
                        "div.word",
                        el(value.isEmpty() ? "span.outside" : "span", Texts.quote(word) + " means"),
                        Menus.value(
                                "Meaning of " + word + " under " + column.title(),
                                "Choose…",
                                field,
                                value,
                                chosen -> choose.accept(use.withValue(word, chosen)))));
            }
        }
        return rows;
    }
}
