package org.laneshare.bridge;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.laneshare.support.Internal;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;
import org.laneshare.units.QuantityReader;
import org.laneshare.units.Unit;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;

/**
 * Bars as a plan names them: {@code 4 #9}, {@code 2 #9 + 2 #8}, {@code #4 @ 12}. The text means the same in either
 * system of units: a bare spacing is in inches after an inch-pound bar, and in millimetres after a metric one.
 *
 * @param area of all the bars that it names, in in²
 * @param count 0 if it gives none, and then the area is one bar's
 * @param spacing in inches; 0 if it gives none
 * @param ambiguous whether it names a #10, which is also the metric name of a #3
 */
@Internal
public record BarNotation(double area, int count, double spacing, boolean ambiguous) {
    /** What a plan writes after a spacing. */
    public static final List<String> ON_CENTRES = List.of("o.c.", "o.c", "oc", "o/c", "c/c", "c-c", "ctrs.", "ctrs");

    private static final List<Integer> INCH_POUND = List.of(3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 18);
    private static final List<Integer> METRIC = List.of(10, 13, 16, 19, 22, 25, 29, 32, 36, 43, 57);

    /** In in², from ASTM A615. */
    private static final List<Double> AREAS = List.of(0.11, 0.20, 0.31, 0.44, 0.60, 0.79, 1.00, 1.27, 1.56, 2.25, 4.00);

    private static final double CLOSEST = 1, WIDEST = 120;

    /** Whether the field takes bars, and the value is written as bars. */
    public static boolean isUsed(Field field, @Nullable Object value) {
        return (field == ConcreteFields.BAR_AREA || field == ConcreteFields.STIRRUP_AREA)
                && value instanceof String text
                && text.indexOf('#') >= 0;
    }

    public static BarNotation read(String text) throws UnreadableException {
        List<String> halves = Texts.split(plain(text), '@');
        List<String> groups = Texts.split(halves.get(0), '+');
        if (halves.size() > 2) {
            throw unclear(text);
        }
        double area = 0;
        int count = 0;
        boolean metric = false;
        boolean ambiguous = false;
        for (String group : groups) {
            List<String> parts = Texts.split(group, '#');
            if (parts.size() != 2) {
                throw unclear(text);
            }
            String before = withoutJoint(Texts.trim(parts.get(0)));
            int bars = before.isEmpty() ? 1 : whole(before, text);
            int size = whole(Texts.trim(parts.get(1)), text);
            metric = !INCH_POUND.contains(size);
            int index = (metric ? METRIC : INCH_POUND).indexOf(size);
            if (index < 0) {
                throw new UnreadableException(Texts.quote(text) + " names no bar: the sizes are #3 to #11, #14 and #18,"
                        + " and the metric #13 to #57. Type the area of any other");
            }
            area += bars * AREAS.get(index);
            count += before.isEmpty() && groups.size() == 1 ? 0 : bars;
            ambiguous |= size == 10;
        }
        return new BarNotation(area, count, halves.size() == 1 ? 0 : spacing(halves.get(1), metric, text), ambiguous);
    }

    /** A stirrup has two legs unless a count says otherwise. */
    public double stirrupArea() {
        return count == 0 ? 2 * area : area;
    }

    /** What was understood, for the form. */
    public String text(Field field, UnitSystem units) {
        boolean stirrup = field == ConcreteFields.STIRRUP_AREA;
        return (stirrup ? Texts.count(count == 0 ? 2 : count, "leg") + ", " : "")
                + Dimension.AREA.text(units, stirrup ? stirrupArea() : area, 4)
                + (spacing == 0 ? "" : " every " + Dimension.SIZE.text(units, spacing, 4));
    }

    private static double spacing(String part, boolean metric, String text) throws UnreadableException {
        double inches =
                QuantityReader.read(part, metric ? Unit.MILLIMETRE : Unit.INCH).value(Dimension.SIZE);
        if (!(inches >= CLOSEST && inches <= WIDEST)) {
            throw new UnreadableException(
                    Texts.quote(text) + " has a spacing outside 1 to 120 in. A bare spacing after this bar is in "
                            + (metric ? "millimetres" : "inches") + ", so write its unit");
        }
        return inches;
    }

    /** Plans write #8 at 6 and #8 @ 6 o.c. */
    private static String plain(String text) {
        String plain = Texts.trim(text).toLowerCase(Locale.ROOT).replace(" at ", "@");
        for (String ending : ON_CENTRES) {
            if (plain.endsWith(ending) && plain.indexOf('@') >= 0) {
                return plain.substring(0, plain.length() - ending.length());
            }
        }
        return plain;
    }

    /** Plans write 4-#9, 4~#9 and 4 x #9. */
    private static String withoutJoint(String count) {
        return count.length() > 1 && "-–~x×".indexOf(count.charAt(count.length() - 1)) >= 0
                ? Texts.trim(count.substring(0, count.length() - 1))
                : count;
    }

    private static int whole(String digits, String text) throws UnreadableException {
        if (digits.isEmpty() || digits.length() > 3 || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw unclear(text);
        }
        int number = Integer.parseInt(digits);
        if (number == 0) {
            throw unclear(text);
        }
        return number;
    }

    private static UnreadableException unclear(String text) {
        return new UnreadableException(Texts.quote(text) + " is unclear: write bars as 4 #9, 2 #9 + 2 #8 or #4 @ 12");
    }
}
