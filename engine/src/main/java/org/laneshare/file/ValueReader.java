package org.laneshare.file;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.laneshare.bridge.BarNotation;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Catalogue;
import org.laneshare.bridge.Choice;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.GirderFields;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;
import org.laneshare.units.Quantity;
import org.laneshare.units.QuantityReader;
import org.laneshare.units.Unit;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;

/** Reads the value of one field, and checks it against the field's own limits. */
public final class ValueReader {
    private static final List<String> YES = List.of("true", "yes", "y", "1");
    private static final List<String> NO = List.of("false", "no", "n", "0");
    private static final int FEW_CHOICES = 16;

    private ValueReader() {}

    /** Those of a quantity or a whole number, in the field's US unit and within its limits. */
    public static List<Double> numbers(Field field, Object value, UnitSystem units) throws UnreadableException {
        List<Double> numbers = new ArrayList<>();
        for (Quantity quantity : quantities(field, value, units)) {
            numbers.add(quantity.value(field.dimension()));
        }
        return numbers;
    }

    /** The value in the form that {@link Inputs} holds. Rows are not read here. */
    static Object read(Field field, Object value, UnitSystem units) throws UnreadableException {
        if (BarNotation.isUsed(field, value)) {
            return BarNotation.read(Typed.text(value));
        }
        if (field.kind() == Field.Kind.QUANTITY || field.kind() == Field.Kind.WHOLE) {
            return numbers(field, value, units);
        }
        if (field.kind() == Field.Kind.FLAG && field.most() > 1 && !(value instanceof Map)) {
            return flags(field, Typed.items(field, value));
        }
        if (field.kind() == Field.Kind.TEXT && field.most() > 1 && value instanceof List<?> words) {
            return words.isEmpty() ? "none" : text(field, Typed.text(words));
        }
        if (value instanceof List || value instanceof Map) {
            throw new UnreadableException("takes one value, not " + (value instanceof List ? "a list" : "an object"));
        }
        String text = Typed.text(value);
        return switch (field.kind()) {
            case FLAG -> flag(text);
            case CHOICE -> choice(field, text);
            default -> text(field, text);
        };
    }

    /** The quantities of a numeric field, each as it was typed. */
    public static List<Quantity> quantities(Field field, Object value, UnitSystem units) throws UnreadableException {
        List<Object> items = Typed.items(field, value);
        if (field.isByGirder() && value instanceof Map && items.size() == 1) {
            throw new UnreadableException(
                    "must be one value, one for each girder, or an object with both \"interior\" and \"exterior\"");
        }
        List<Quantity> quantities = new ArrayList<>();
        for (int i = 0; i < items.size() && quantities.size() <= field.longest(); i++) {
            try {
                add(field, items.get(i), units, items.size() == 1, quantities);
            } catch (UnreadableException e) {
                throw items.size() == 1 ? e : new UnreadableException("(value " + (i + 1) + ") " + e.getMessage());
            }
        }
        if (quantities.isEmpty()) {
            throw new UnreadableException("is an empty list");
        }
        if (quantities.size() > field.longest()) {
            throw new UnreadableException(
                    "takes " + (field.most() == 1 ? "one value" : "at most " + field.longest() + " values"));
        }
        return quantities;
    }

    /** Adds one item, which may stand for several equal ones, as in {@code 3 @ 110}. */
    private static void add(Field field, Object item, UnitSystem units, boolean alone, List<Quantity> quantities)
            throws UnreadableException {
        Unit bare = field.dimension().unit(units);
        if (item instanceof BigDecimal number) {
            quantities.add(checked(field, new Quantity(Numbers.decimal(number.toString()), bare, true), units));
            return;
        }
        if (!(item instanceof String text) || Texts.trim(text).isEmpty()) {
            throw new UnreadableException("must be a number" + (bare == Unit.NONE ? "" : ", or a text with its unit"));
        }
        if (field.most() > 1 && Typed.mixesCommas(text)) {
            throw new UnreadableException(Texts.quote(text) + " is unclear: put a semicolon between the values");
        }
        String advice = PlanNotation.advice(field, text);
        if (advice != null) {
            throw new UnreadableException(Texts.quote(text) + " " + advice);
        }
        int at = field.most() > 1 ? text.indexOf('@') : -1;
        double times = at < 0
                ? 1
                : QuantityReader.read(text.substring(0, at), Unit.NONE).amount();
        if (times < 1 || times != Math.rint(times)) {
            throw new UnreadableException(Texts.quote(text) + " needs a whole number before its @");
        }
        if (field.most() > 1 && alone) {
            refuseHiddenList(field, text, units);
        }
        Quantity quantity =
                checked(field, QuantityReader.read(ungrouped(field, text.substring(at + 1), units), bare), units);
        quantities.addAll(Collections.nCopies((int) Math.min(times, field.longest() + 1), quantity));
    }

    /** The comma of {@code 3,000 psi} parts thousands where the field could not take it as a decimal one. */
    private static String ungrouped(Field field, String text, UnitSystem units) {
        int comma = text.indexOf(',');
        boolean lone = field.most() == 1 && comma > 0 && comma == text.lastIndexOf(',') && text.indexOf('.') < 0;
        return lone && isGroup(text, comma) && !couldStandAlone(field, text.replace(',', '.'), units, false)
                ? text.replace(",", "")
                : text;
    }

    private static boolean isGroup(String text, int comma) {
        int end = comma + 1;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end == comma + 4
                && Texts.trim(text.substring(0, comma)).length() <= 3
                && !Texts.trim(text).startsWith("0");
    }

    /** {@code 80,90} may be two spans or one of 80.9, and {@code 110 110} is hardly one span. */
    private static void refuseHiddenList(Field field, String text, UnitSystem units) throws UnreadableException {
        for (char separator : new char[] {',', ' '}) {
            List<String> parts = Texts.split(Texts.trim(text), separator);
            if (parts.size() > 1
                    && mayBeNumber(parts.get(parts.size() - 1))
                    && parts.stream().allMatch(part -> couldStandAlone(field, part, units, separator == ' '))) {
                String asNumber = separator == ',' && parts.size() == 2
                        ? ", or " + (parts.get(1).length() == 3 ? String.join("", parts) + " or " : "")
                                + String.join(".", parts) + " for one value"
                        : "";
                throw new UnreadableException(Texts.quote(text) + " is unclear: write " + String.join("; ", parts)
                        + " for a list" + asNumber);
            }
        }
    }

    /** Spares the common {@code 9 ft} a reading that could only fail. */
    private static boolean mayBeNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 'z' || (text.charAt(i) >= '0' && text.charAt(i) <= '9')) {
                return true;
            }
        }
        return false;
    }

    private static boolean couldStandAlone(Field field, String part, UnitSystem units, boolean mustBeBare) {
        try {
            Quantity quantity =
                    checked(field, QuantityReader.read(part, field.dimension().unit(units)), units);
            boolean leadingZero = part.length() > 1 && part.charAt(0) == '0' && Character.isDigit(part.charAt(1));
            return !leadingZero && !(mustBeBare && (!quantity.bare() || part.contains("/")));
        } catch (UnreadableException notAlone) {
            return false;
        }
    }

    private static Quantity checked(Field field, Quantity quantity, UnitSystem units) throws UnreadableException {
        Dimension dimension = field.dimension();
        double value = quantity.value(dimension);
        if (!Double.isFinite(value) || Numbers.exceeds(field.min(), value) || Numbers.exceeds(value, field.max())) {
            String limits = field.min() == field.max()
                    ? dimension.text(units, field.min())
                    : "from " + dimension.text(units, field.min()) + " to " + dimension.text(units, field.max());
            throw new UnreadableException("must be " + limits + ", but is "
                    + (Double.isFinite(value) ? dimension.text(units, value, 8) : "too large"));
        }
        if (dimension == Dimension.PERCENT && quantity.bare() && value > 0 && value < 1) {
            throw new UnreadableException("is in percent: write " + Numbers.unrounded(100 * value) + ", or "
                    + Numbers.unrounded(value) + "% if you mean that little");
        }
        if (field.kind() == Field.Kind.WHOLE && value != Math.rint(value)) {
            throw new UnreadableException("must be a whole number, but is " + Numbers.unrounded(value));
        }
        return quantity;
    }

    public static boolean isYes(String text) {
        return YES.contains(Texts.trim(text).toLowerCase(Locale.ROOT));
    }

    private static Object flags(Field field, List<Object> items) throws UnreadableException {
        if (items.isEmpty() || items.size() > field.most()) {
            throw new UnreadableException("takes one value, or left and right, but has " + items.size());
        }
        List<Boolean> flags = new ArrayList<>();
        for (Object item : items) {
            flags.add(flag(Typed.text(item)));
        }
        return flags.size() == 1 ? flags.get(0) : flags;
    }

    private static boolean flag(String text) throws UnreadableException {
        String word = Texts.trim(text).toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new UnreadableException("must be true or false, but is " + Texts.quote(text));
        }
        return YES.contains(word);
    }

    private static Choice choice(Field field, String text) throws UnreadableException {
        Choice choice = Choices.find(field, text);
        if (choice != null) {
            return choice;
        }
        if (field.origin() == GirderFields.SHAPE) {
            throw new UnreadableException(Texts.quote(text) + " is not in the catalogue; " + Catalogue.advice(text));
        }
        List<String> ids = Choices.of(field).stream()
                .map(one -> field == BridgeFields.TYPE
                        ? one.id() + " (" + one.label().toLowerCase(Locale.ROOT) + ")"
                        : one.id())
                .toList();
        String suggestion = ids.size() <= FEW_CHOICES ? null : Texts.suggestion(text, ids);
        throw new UnreadableException(Texts.quote(text) + " is not known; "
                + (suggestion == null ? "write " + Texts.list(ids, "or") : "the nearest is " + suggestion));
    }

    private static String text(Field field, String text) throws UnreadableException {
        if (text.length() > field.max()) {
            throw new UnreadableException(
                    "may have at most " + (int) field.max() + " characters, but has " + text.length());
        }
        return text;
    }
}
