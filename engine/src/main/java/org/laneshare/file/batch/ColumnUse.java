package org.laneshare.file.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.OneRowFields;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.support.Internal;
import org.laneshare.units.Unit;
import org.laneshare.units.UnreadableException;

/**
 * What one column of a sheet gives.
 *
 * @param field null for a column that is only carried through
 * @param part which of the field's values it holds, from 1; 0 for all of them
 * @param unit that of its bare numbers; null for the row's own units
 * @param values the owner's words, each with the value that it stands for
 */
@Internal
public record ColumnUse(
        @Nullable Field field, int part, @Nullable Unit unit, Map<String, String> values) {
    public static final ColumnUse NONE = new ColumnUse(null, 0, null, Map.of());

    /** Every field that a column can give. */
    public static final List<Field> FIELDS =
            Stream.concat(Fields.ALL.stream(), OneRowFields.ALL.stream()).toList();

    /** In any letter case; null if there is none. */
    public static @Nullable Field field(String key) {
        return FIELDS.stream()
                .filter(field -> field.key().equalsIgnoreCase(key))
                .findFirst()
                .orElse(null);
    }

    /** The whole field, in the unit that a row of units names for its column, or else the end of its title. */
    public static ColumnUse of(Field field, String title, String inRowOfUnits) {
        Unit stated = HeadingReader.unit(field, inRowOfUnits);
        return new ColumnUse(field, 0, stated != null ? stated : HeadingReader.unitAtEnd(field, title), Map.of());
    }

    /** The fields between which a header leaves the choice open; none if it names one, or none. */
    public static List<Field> meanings(String title) {
        List<Field> fields = HeadingReader.read(0, title).fields();
        return fields.size() > 1 ? fields : List.of();
    }

    /** Whether a header is the label of a field that would start a rating, and so is not read unasked. */
    public static boolean waitsToBeTaken(String title, Field field) {
        return FieldNames.offered(title) == field;
    }

    /** Those in which a field may be given; none unless it is a measurement. */
    public static List<Unit> units(Field field) {
        return Stream.of(Unit.values())
                .filter(unit -> HeadingReader.unit(field, unit.symbol()) == unit)
                .toList();
    }

    /** How many values a field has that may each stand in a column; 1 if it has no parts. */
    public static int parts(Field field) {
        return field.kind() == Field.Kind.QUANTITY || field.kind() == Field.Kind.FLAG ? field.most() : 1;
    }

    /** Whether a word is understood as it stands, as a value of a field or as none. */
    public static boolean knows(Field field, String word) {
        try {
            Faults faults = new Faults();
            InputReader.read(BridgeFile.empty().with(field, CellReader.other(field, word)), faults);
            return Placeholders.is(field, word) || !faults.has(field);
        } catch (UnreadableException e) {
            return false;
        }
    }

    public ColumnUse withPart(int other) {
        return new ColumnUse(field, other, unit, values);
    }

    public ColumnUse withUnit(@Nullable Unit other) {
        return new ColumnUse(field, part, other, values);
    }

    /** An empty value leaves the word as it is written. */
    public ColumnUse withValue(String word, String value) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.compute(word, (key, old) -> value.isEmpty() ? null : value);
        return new ColumnUse(field, part, unit, changed);
    }
}
