package org.laneshare.file.batch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Field;
import org.laneshare.file.BridgeFile;
import org.laneshare.support.Texts;

/** The columns that give no field. One that looks like an input, by its header or its cell, marks the rows that fill it. */
final class UnreadColumns {
    /** @param likeness null if the header looks like no input; for a blank header, that of the column before it */
    private record Unread(Heading heading, boolean blank, InputWords.@Nullable Likeness likeness) {}

    /** Why a label of the form is not read unasked. */
    static final String WAITS = "would have steel girders rated from their dimensions";

    private final List<Unread> columns = new ArrayList<>();

    UnreadColumns(List<Heading> headings, SpanColumns spans) {
        InputWords.Likeness before = null;
        for (Heading heading : headings) {
            Field field = heading.field();
            if (heading.isBlank()) {
                // Before the first header stand only the row numbers that some programs write.
                if (before != null) {
                    columns.add(new Unread(heading, true, before));
                }
            } else if (heading.fields().isEmpty() && !heading.chosen() && !spans.isCount(heading)) {
                InputWords.Likeness likeness = InputWords.of(heading.text());
                columns.add(new Unread(heading, false, likeness));
                before = likeness == null ? new InputWords.Likeness(null) : likeness;
            } else {
                before = new InputWords.Likeness(field == null || field.most() == 1 ? null : field);
            }
        }
    }

    /** @param used the columns that this row read after all */
    void warn(Row row, BridgeFile file, List<Integer> used, Cautions cautions) {
        for (Unread column : columns) {
            Heading heading = column.heading;
            String cell = row.cell(heading.column());
            Field field = column.likeness == null ? null : column.likeness.field();
            // A dash for the second of two sides says that it differs from the first.
            boolean secondSide = column.blank && field != null && field.most() == 2;
            if (cell.isEmpty() || (Placeholders.is(cell) && !secondSide) || used.contains(heading.column())) {
                continue;
            }
            if (column.blank) {
                cautions.add(field, withoutHeader(heading, cell, field));
                continue;
            }
            Field spoken = InputWords.ofCell(cell);
            // A word beside a number that another column gives, such as a skew's direction, changes nothing.
            boolean describes = field != null
                    && field.kind() == Field.Kind.QUANTITY
                    && file.value(field) != null
                    && !hasDigit(cell);
            if (spoken != null && file.value(spoken) == null) {
                cautions.add(spoken, notUnderstood(heading, cell, spoken));
            } else if (column.likeness != null && !describes) {
                cautions.add(field, notUnderstood(heading, cell, field));
            }
        }
    }

    private static String withoutHeader(Heading heading, String cell, @Nullable Field before) {
        return "Column " + (heading.column() + 1) + " has no header, so " + Texts.quote(cell) + " was not used."
                + (before == null || before.most() == 1
                        ? ""
                        : " If it belongs to " + before.key() + ", give each value its own header, such as "
                                + partHeader(before) + ".");
    }

    static String toUse(Field offered) {
        return "To use it, take it under Columns or in a mapping, or head it " + offered.key() + ".";
    }

    private static String notUnderstood(Heading heading, String cell, @Nullable Field likely) {
        Field offered = FieldNames.offered(heading.text());
        if (offered != null) {
            return heading.quoted() + " " + WAITS + ", so " + Texts.quote(cell) + " was not used. " + toUse(offered);
        }
        return heading.quoted() + " was not understood, so " + Texts.quote(cell) + " was not used. "
                + (likely == null
                        ? "If it is an input, head it with its key."
                        : "If it bears on " + likely.key() + ", give that in a column of its own name.");
    }

    private static String partHeader(Field field) {
        return Texts.quote(field.key() + (field.isByGirder() ? " exterior" : field.most() == 2 ? " right" : " 2"));
    }

    private static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(c -> c >= '0' && c <= '9');
    }
}
