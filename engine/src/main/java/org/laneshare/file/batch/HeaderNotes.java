package org.laneshare.file.batch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Field;
import org.laneshare.support.Texts;
import org.laneshare.units.Unit;

/** Tells how a header was understood, and what in it was not. */
final class HeaderNotes {
    private HeaderNotes() {}

    static void tell(Header header, SheetNotes notes) {
        List<String> read = new ArrayList<>();
        header.byField().forEach((field, headings) -> {
            for (Heading heading : headings) {
                Unit unit = heading.unit();

                if (!Texts.fold(heading.text()).startsWith(Texts.fold(field.key())) || heading.part() > 0) {
                    read.add(Texts.quote(heading.text()) + " as " + field.key()
                            + (heading.part() == 0 ? "" : ", value " + heading.part())
                            + (unit == null ? "" : " (" + unit.symbol() + ")"));
                }
            }
        });
        if (!read.isEmpty()) {
            notes.add("Read " + String.join("; ", read) + ".");
        }
        List<String> all = new ArrayList<>();
        header.all().forEach((field, text) -> all.add(field.key() + " is " + Texts.quote(text)));
        if (!all.isEmpty()) {
            notes.add("In every row that gives no value of its own, " + Texts.list(all, "and") + ".");
        }
        carried(header, notes);
        header.byField().forEach((field, headings) -> rivals(field, headings, notes));
        withoutUnits(header, notes);
    }

    private static void carried(Header header, SheetNotes notes) {
        List<String> unknown = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (Heading heading : header.carried()) {
            Field offered = FieldNames.offered(heading.text());
            if (header.spans().isCount(heading)) {
                notes.add(heading.quoted() + " counts the spans. It is carried through, and a row that lists another"
                        + " number of spans gets a warning.");
            } else if (heading.isBlank()) {
                notes.add("Column " + (heading.column() + 1) + " has no header, and is carried through.");
            } else if (heading.chosen() && heading.fields().isEmpty()) {
                unused.add(Texts.quote(heading.text()));
            } else if (heading.fields().isEmpty() && offered != null) {
                notes.add(heading.quoted() + " " + UnreadColumns.WAITS + ", so it is only carried through. "
                        + UnreadColumns.toUse(offered));
            } else if (heading.fields().isEmpty()) {
                List<Field> near = InputWords.describesTheRecord(heading.text())
                        ? List.of()
                        : FieldNames.near(heading.text()).stream()
                                .filter(field -> HeadingReader.allows(heading.text(), field))
                                .toList();
                unknown.add(Texts.quote(Header.title(heading))
                        + (near.isEmpty() ? "" : " (did you mean " + HeadingReader.keys(near) + "?)"));
            } else if (heading.doubt().isEmpty()) {
                notes.add(heading.quoted() + " is a second column for " + HeadingReader.keys(heading.fields())
                        + ", and is only carried through.");
            } else {
                notes.add(heading.quoted() + " " + heading.doubt()
                        + ". It is carried through, and a bridge that could depend on it is refused: rename it.");
            }
        }
        if (!unused.isEmpty()) {
            notes.add("Only carried through, as the mapping says: " + String.join(", ", unused) + ".");
        }
        if (!unknown.isEmpty()) {
            notes.add("Not understood, and only carried through: " + String.join(", ", unknown) + ".");
        }
    }

    private static void rivals(Field field, List<Heading> headings, SheetNotes notes) {
        Set<Integer> parts = new HashSet<>();
        headings.forEach(heading -> parts.add(heading.part()));
        if (parts.size() < headings.size() || (parts.size() > 1 && parts.contains(0))) {
            notes.add(Texts.list(headings.stream().map(Heading::quoted).toList(), "and") + " give the same field, "
                    + field.key() + ". A row in which they differ is refused.");
        }
    }

    private static void withoutUnits(Header header, SheetNotes notes) {
        List<String> bare = header.usBesideMetric().stream()
                .map(heading -> Texts.quote(heading.text()) + " in "
                        + Header.usUnit(heading).symbol())
                .toList();
        if (!bare.isEmpty()
                && !header.byField().containsKey(BridgeFields.UNITS)
                && !header.all().containsKey(BridgeFields.UNITS)) {
            notes.add("Some headers are metric, but those without a unit are read in US units: "
                    + String.join(", ", bare) + ". Give each its unit, or add a column “units” that says SI.");
        }
    }
}
