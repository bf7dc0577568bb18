package org.laneshare.file;

import java.util.ArrayList;
import java.util.List;
import org.laneshare.bridge.Field;
import org.laneshare.support.Texts;
import org.laneshare.units.Quantity;
import org.laneshare.units.Unit;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;

/** In {@code 7, 23, 23 tons} the unit is the last value's alone, as format 1 has it. Most people mean it for all. */
final class LastUnits {
    private LastUnits() {}

    /** A sentence for each such list among these fields and their rows. */
    static List<String> in(BridgeFile file, List<Field> fields, UnitSystem units) {
        List<String> sentences = new ArrayList<>(0);
        for (Field field : fields) {
            Object value = field.most() > 2 || field.kind() == Field.Kind.ROWS ? file.value(field) : null;
            if (value instanceof List && field.kind() == Field.Kind.ROWS) {
                file.rows(field).forEach(row -> sentences.addAll(in(row, field.columns(), units)));
            } else if (value != null && field.kind() == Field.Kind.QUANTITY) {
                check(field, value, units, sentences);
            }
        }
        return sentences;
    }

    private static void check(Field field, Object value, UnitSystem units, List<String> sentences) {
        List<Object> items = Typed.items(field, value);
        if (items.size() < 2 || !(items.get(items.size() - 1) instanceof String last)) {
            return;
        }
        try {
            Unit bare = field.dimension().unit(units);
            Unit named =
                    ValueReader.quantities(field, List.of(last), units).get(0).unit();
            boolean feetAndInches = bare == Unit.FOOT && named == Unit.INCH && AxleLine.containsFeet(last);
            if (named != bare
                    && !feetAndInches
                    && ValueReader.quantities(field, items.subList(0, items.size() - 1), units).stream()
                            .allMatch(Quantity::bare)) {
                sentences.add(field.label() + " is " + Texts.quote(Typed.text(value)) + ". Only its last value is in "
                        + named.symbol() + ", and the others are in " + bare.symbol()
                        + ". If that is not meant, write the unit after each.");
            }
        } catch (UnreadableException toldAsAFault) {
            return;
        }
    }
}
