package org.laneshare.file.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.RatingFields;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;
import org.laneshare.units.Quantity;
import org.laneshare.units.Unit;
import org.laneshare.units.UnitSystem;

/** Reads one cell of a header: a field's name, perhaps which of its values, and perhaps a unit. */
final class HeadingReader {
    private static final int LONGEST = 80;
    private static final String BEFORE_A_UNIT = " \n\u00A0([_,./:-'\"’”°%";

    /** What stands in brackets after a field that has no unit. */
    private static final List<String> NO_UNIT =
            List.of("", "no", "count", "y/n", "yes/no", "true/false", "al", "us/si", "lanes");

    private static final List<String> GIRDERS = List.of("interior", "exterior", "int", "ext");
    private static final List<String> SIDES = List.of("left", "right", "lt", "rt");

    private HeadingReader() {}

    /** A header that counts or numbers something, as “# Spans” does, never gives a measurement. */
    static Heading read(int column, String typed) {
        Heading heading = readName(column, MomentSign.removed(typed));
        List<Field> fields = heading.field() == RatingFields.MOMENT && MomentSign.of(typed) < 0
                ? List.of(RatingFields.NEGATIVE_MOMENT)
                : heading.fields();
        heading = new Heading(column, typed, fields, heading.part(), heading.unit(), heading.doubt());
        boolean measures = !heading.fields().isEmpty()
                && heading.fields().stream()
                        .allMatch(
                                field -> field.kind() == Field.Kind.QUANTITY && field.dimension() != Dimension.NUMBER);
        return measures && CountNames.isCount(typed) ? Heading.unknown(column, typed) : heading;
    }

    private static Heading readName(int column, String typed) {
        Heading doubtful = Heading.unknown(column, typed);
        if (typed.isEmpty() || typed.length() > LONGEST || DecimalMarks.isDigit(typed, 0)) {
            return doubtful;
        }
        String text = CellReader.narrow(typed);
        for (int i = 1; i < text.length(); i++) {
            if (BEFORE_A_UNIT.indexOf(text.charAt(i)) >= 0
                    || (text.charAt(i - 1) >= 'a' && text.charAt(i) >= 'A' && text.charAt(i) <= 'Z')) {
                Heading named = named(column, typed, text.substring(0, i));
                if (named.fields().isEmpty()) {
                    continue;
                }
                Heading measured = withUnit(named, text.substring(i));
                if (measured.unit() != null) {
                    return measured;
                }
                if ("([".indexOf(text.charAt(i)) >= 0) {
                    doubtful = measured;
                }
            }
        }
        Heading whole = named(column, typed, text);
        return whole.fields().isEmpty() ? doubtful : whole;
    }

    /** With the unit that a text names, which may settle which field is meant; in doubt if it is no unit of any. */
    static Heading withUnit(Heading heading, String unitText) {
        if (heading.fields().size() == 1 && !heading.doubt().isEmpty()) {
            return heading;
        }
        List<Field> fitting = new ArrayList<>();
        Unit unit = null;
        for (Field field : heading.fields()) {
            Unit found = unit(field, unitText);
            if (found != null) {
                fitting.add(field);
                unit = found;
            }
        }
        if (unit != null) {
            return heading(heading.column(), heading.text(), fitting, heading.part(), unit);
        }
        if (heading.fields().isEmpty() || NO_UNIT.contains(FieldNames.fold(unitText))) {
            return heading;
        }
        return new Heading(
                heading.column(),
                heading.text(),
                heading.fields(),
                heading.part(),
                null,
                "has " + Texts.quote(Texts.trim(unitText)) + ", which is not a known unit of "
                        + keys(heading.fields()));
    }

    static String keys(List<Field> fields) {
        return Texts.list(fields.stream().map(Field::key).toList(), "or");
    }

    /** The unit of a field that a title ends with, as “Luz (m)” and “SLAB_THK_MM” do; null if it ends with none. */
    static @Nullable Unit unitAtEnd(Field field, String title) {
        String text = Texts.trim(CellReader.narrow(title));
        for (int i = Math.max(1, text.length() - 20); i < text.length(); i++) {
            Unit unit = BEFORE_A_UNIT.indexOf(text.charAt(i)) < 0 ? null : unit(field, text.substring(i));
            if (unit != null) {
                return unit;
            }
        }
        return null;
    }

    /** False if a title ends with a unit in which the field cannot be given. A lone letter but m may be a symbol. */
    static boolean allows(String title, Field field) {
        String text = Texts.trim(CellReader.narrow(title)).replace('[', '(');
        int bracket = text.lastIndexOf('(');
        int word = field.kind() == Field.Kind.QUANTITY ? text.replace('_', ' ').lastIndexOf(' ') : -1;
        String end = bracket < 0 && word < 0 ? "" : text.substring(bracket < 0 ? word : bracket);
        String letters = FieldNames.fold(end);
        return (letters.length() < 2 && !letters.equals("m")) || !isUnit(end) || unitAtEnd(field, text) != null;
    }

    /** Whether a text is nothing but a unit, of whatever field. */
    static boolean isUnit(String text) {
        return text.length() <= 20
                && Stream.of(Dimension.values()).anyMatch(dimension -> unit(dimension, text) != null);
    }

    /** The unit of a field that a text names; null if it names none. */
    static @Nullable Unit unit(Field field, String text) {
        return field.kind() == Field.Kind.QUANTITY ? unit(field.dimension(), text) : null;
    }

    private static @Nullable Unit unit(Dimension dimension, String text) {
        String word = text;
        for (char c : "()[],:_".toCharArray()) {
            word = word.replace(c, ' ');
        }
        word = Texts.trim(word.startsWith("/") ? word.substring(1) : word);
        word = word.startsWith("in ") && !DecimalMarks.isDigit(word, 3) ? word.substring(3) : word;
        if (word.isEmpty() || DecimalMarks.isDigit(word, 0)) {
            return null;
        }
        for (String spelling : List.of(FieldNames.fold(word).equals("ftin") ? "ft" : word, word.replace(' ', '/'))) {
            Quantity one = CellReader.quantity("1 " + spelling, dimension.unit(UnitSystem.US));
            if (one != null && !one.bare() && one.amount() == 1) {
                return one.unit();
            }
        }
        return null;
    }

    private static Heading named(int column, String text, String name) {
        List<Field> fields = FieldNames.find(name);
        if (!fields.isEmpty()) {
            return heading(column, text, fields, 0, null);
        }
        String folded = FieldNames.fold(name);
        for (List<String> words : List.of(GIRDERS, SIDES)) {
            for (int i = 0; i < words.size(); i++) {
                String word = words.get(i);
                String rest = folded.startsWith(word)
                        ? folded.substring(word.length())
                        : folded.endsWith(word) ? folded.substring(0, folded.length() - word.length()) : "";
                if (rest.isEmpty()) {
                    continue;
                }
                fields = FieldNames.find(rest).stream()
                        .filter(field -> field.most() == 2 && field.isByGirder() == words.equals(GIRDERS))
                        .toList();
                if (!fields.isEmpty()) {
                    return heading(column, text, fields, 1 + i % 2, null);
                }
            }
        }
        return numbered(column, text, folded.startsWith("span") ? folded.replace("length", "") : folded);
    }

    /** “Span 2”, “L2”, “skew.3”. */
    private static Heading numbered(int column, String text, String folded) {
        int digits = folded.length();
        while (digits > 0 && digits > folded.length() - 2 && DecimalMarks.isDigit(folded, digits - 1)) {
            digits--;
        }
        List<Field> fields = FieldNames.find(folded.substring(0, digits)).stream()
                .filter(field -> field.kind() == Field.Kind.QUANTITY && field.most() > 1)
                .toList();
        if (fields.isEmpty() || digits == folded.length()) {
            return Heading.unknown(column, text);
        }
        int part = Integer.parseInt(folded.substring(digits));
        int most = fields.get(0).most();
        return part >= 1 && part <= most
                ? heading(column, text, fields, part, null)
                : new Heading(
                        column,
                        text,
                        fields,
                        0,
                        null,
                        "is not numbered from 1 to " + most + ", as " + keys(fields) + " must be");
    }

    private static Heading heading(int column, String text, List<Field> fields, int part, @Nullable Unit unit) {
        return new Heading(column, text, fields, part, unit, fields.size() > 1 ? "could mean " + keys(fields) : "");
    }
}
