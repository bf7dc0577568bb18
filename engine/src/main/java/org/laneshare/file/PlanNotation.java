package org.laneshare.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.BarNotation;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Field;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;
import org.laneshare.units.Quantity;
import org.laneshare.units.QuantityReader;
import org.laneshare.units.Unit;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;

/**
 * Lists as plans write them, {@code 80-100-80} and {@code 5 spa @ 9'-8" = 48'-4"}, turned into plain items. What could
 * also be feet and inches, a count or a range is left as it is, and so is refused.
 */
final class PlanNotation {
    private static final String DASHES = "-–—−‑+";
    private static final String FOOT_MARKS = "'’′";

    /** What may stand between a number of repeats and its @, without spaces and points. */
    private static final List<String> GAPS =
            List.of("", "sp", "spa", "spas", "spc", "spcs", "space", "spaces", "span", "spans", "bay", "bays");

    private static final List<String> EQUAL = List.of("equal", "eql", "eq");
    private static final List<String> ENDINGS = Stream.concat(
                    Stream.of("(typ.)", "(typ)", "typ.", "typ"), BarNotation.ON_CENTRES.stream())
            .toList();

    /** Plans round each spacing, so a total may miss their sum by this part. */
    private static final double ROUNDING = 0.002;

    private PlanNotation() {}

    /** The items that one item stands for; mostly itself. */
    static List<Object> items(Field field, Object item) {
        if (!(item instanceof String text) || !isFor(field) || text.length() > 2000 || !mayBeNotation(text)) {
            return List.of(item);
        }
        Unit bare = field.dimension().unit(UnitSystem.US);
        int equals = text.indexOf('=');
        List<String> parts = parts(field, withoutEnding(equals < 0 ? text : text.substring(0, equals)), bare);
        boolean sound = parts != null && (equals < 0 || addUp(parts, withoutEnding(text.substring(equals + 1)), bare));
        return parts != null && sound ? List.copyOf(parts) : List.of(item);
    }

    /** What to write in place of a text that looks like a list but was not read; null if it looks like none. */
    static @Nullable String advice(Field field, String text) {
        if (!isFor(field) || text.length() > 2000) {
            return null;
        }
        Unit bare = field.dimension().unit(UnitSystem.US);
        if (plain(text, bare) != null) {
            return null;
        }
        int equals = text.indexOf('=');
        if (equals > 0 && parts(field, withoutEnding(text.substring(0, equals)), bare) != null) {
            return "does not add up to the total after its =";
        }
        for (char mark : "-–/x×".toCharArray()) {
            List<String> parts =
                    Texts.split(text, mark).stream().map(Texts::trim).toList();
            boolean one = parts.size() == 2 && (mark == '/' || joins(parts.get(0), parts.get(1)));
            if (parts.size() > 1 && !one && parts.stream().allMatch(part -> quantity(part, bare) != null)) {
                boolean times = mark == 'x' || mark == '×';
                boolean inches = field.dimension() == Dimension.LENGTH && (mark == '-' || mark == '–');
                if (!times && field == BridgeFields.SPANS && parts.size() == 2 && mayHoldCount(parts)) {
                    return "is unclear: write " + String.join(" @ ", parts) + " for equal spans, or "
                            + String.join("; ", parts) + " for two; feet and inches are written 9'-8\"";
                }
                return "is unclear: write " + String.join(times && parts.size() == 2 ? " @ " : "; ", parts)
                        + " for a list" + (inches ? "; feet and inches are written 9'-8\"" : "");
            }
        }
        int at = text.indexOf('@');
        return at > 0 && quantity(text.substring(0, at), Unit.NONE) == null
                ? "is unclear: write the number of equal values before the @, as in 5 @ 9'-8\" for six girders"
                : null;
    }

    private static boolean isFor(Field field) {
        return field.most() > 2 && (field.dimension() == Dimension.LENGTH || field.dimension() == Dimension.FORCE);
    }

    private static boolean mayBeNotation(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isDigit(text.charAt(i)) && text.charAt(i) != '.') {
                return true;
            }
        }
        return false;
    }

    /** Null unless the text is one value, or several that can be told apart. */
    private static @Nullable List<String> parts(Field field, String text, Unit bare) {
        String whole = plain(text, bare);
        if (whole != null) {
            return List.of(whole);
        }
        List<String> parts = new ArrayList<>();
        for (String piece : pieces(text)) {
            String part = plain(piece, bare);
            if (part == null || part.startsWith("0") || DASHES.indexOf(part.charAt(0)) >= 0) {
                return null;
            }
            parts.add(part);
        }
        boolean mayBeRange = parts.size() == 2 && field != BridgeFields.SPANS && text.indexOf('@') < 0;
        return mayBeRange || mayHoldInches(parts, bare) || (field == BridgeFields.SPANS && mayHoldCount(parts))
                ? null
                : withSharedUnit(parts, bare);
    }

    /** {@code 3-110'} is three spans to many, and so is the middle of {@code 60-3-110-60}. */
    private static boolean mayHoldCount(List<String> parts) {
        for (int i = 1; i < parts.size(); i++) {
            Quantity count = quantity(parts.get(i - 1), Unit.NONE);
            Quantity length = quantity(parts.get(i), Unit.FOOT);
            if (count != null
                    && length != null
                    && count.amount() == Math.rint(count.amount())
                    && (parts.size() == 2
                            ? count.amount() < 20 || (!length.bare() && count.amount() <= BridgeFields.MOST_SPANS)
                            : count.amount() < 10 && length.amount() > 2 * count.amount())) {
                return true;
            }
        }
        return false;
    }

    /** Cut at each dash that neither joins feet to their inches nor a number to its fraction. */
    private static List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            if (DASHES.indexOf(text.charAt(i)) >= 0 && !joins(text.substring(start, i), text.substring(i + 1))) {
                pieces.add(text.substring(start, i));
                start = i + 1;
            }
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    private static boolean joins(String before, String after) {
        String left = Texts.trim(before).toLowerCase(Locale.ROOT);
        int end = 0;
        while (end < after.length() && DASHES.indexOf(after.charAt(end)) < 0) {
            end++;
        }
        String right = Texts.trim(after.substring(0, end));
        Quantity next = quantity(right, Unit.INCH);
        boolean feet =
                left.endsWith("ft") || (!left.isEmpty() && FOOT_MARKS.indexOf(left.charAt(left.length() - 1)) >= 0);
        return next != null && next.unit() == Unit.INCH && (feet || (next.amount() < 1 && right.contains("/")));
    }

    /** {@code 9-8}, {@code 9-8-1/2}, {@code 9-8-9-6} and {@code 80-6-100} hold feet and inches to many. */
    private static boolean mayHoldInches(List<String> parts, Unit bare) {
        if (bare != Unit.FOOT) {
            return false;
        }
        boolean pairs = parts.size() % 2 == 0;
        for (int i = 1; i < parts.size(); i++) {
            Quantity before = value(parts.get(i - 1), Unit.FOOT);
            Quantity after = quantity(parts.get(i), Unit.INCH);
            double inches = after != null && after.unit() == Unit.INCH ? after.amount() : 12;
            if (inches < 12 && before != null && before.bare() && before.amount() > 4 * inches) {
                return true;
            }
            pairs &= i % 2 == 0 || inches < 12;
        }
        return pairs;
    }

    /** In {@code 24-30-24 m} the last unit is that of all. Null if only some of the others have one. */
    private static @Nullable List<String> withSharedUnit(List<String> parts, Unit bare) {
        List<Quantity> values = new ArrayList<>();
        for (String part : parts) {
            Quantity value = value(part, bare);
            if (value == null) {
                return null;
            }
            values.add(value);
        }
        long without = values.stream().filter(Quantity::bare).count();
        if (without == 0 || without == parts.size()) {
            return parts;
        }
        int last = parts.size() - 1;
        Quantity end = values.get(last);
        if (without < last || end.bare() || end.unit() == Unit.INCH) {
            return null;
        }
        List<String> measured = new ArrayList<>();
        parts.subList(0, last).forEach(part -> measured.add(end.unit().after(part)));
        measured.add(parts.get(last));
        return measured;
    }

    /** One value, or {@code 5 @} and a value; null if the text is neither. */
    private static @Nullable String plain(String typed, Unit bare) {
        String text = Texts.trim(typed);
        int at = text.indexOf('@');
        int after = at + 1;
        if (at < 0) {
            at = Math.max(text.indexOf(" at "), Math.max(text.indexOf(" AT "), text.indexOf(" At ")));
            after = at < 0 ? 0 : at + 4;
        }
        String value = Texts.trim(text.substring(after));
        if (quantity(value, bare) == null) {
            return null;
        }
        int digits = 0;
        while (digits < at && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
            digits++;
        }
        String word = at < 0 ? "" : Texts.fold(text.substring(digits, at));
        if (at < 0 || (digits > 0 && text.charAt(at) == '@' && word.isEmpty())) {
            return text;
        }
        for (String equal : EQUAL) {
            word = word.startsWith(equal) ? word.substring(equal.length()) : word;
        }
        return digits > 0 && GAPS.contains(word) ? text.substring(0, digits) + " @ " + value : null;
    }

    private static boolean addUp(List<String> parts, String typedTotal, Unit bare) {
        Quantity first = value(parts.get(0), bare);
        Quantity total = first == null ? null : quantity(typedTotal, first.unit());
        if (total == null) {
            return false;
        }
        double sum = 0;
        for (String part : parts) {
            int at = part.indexOf('@');
            Quantity times = quantity(at < 0 ? "1" : part.substring(0, at), Unit.NONE);
            Quantity one = value(part, total.unit());
            sum += one == null || times == null
                    ? Double.NaN
                    : times.amount() * one.unit().to(total.unit(), one.amount());
        }
        return Math.abs(sum - total.amount()) <= ROUNDING * total.amount();
    }

    private static String withoutEnding(String typed) {
        String text = Texts.trim(typed);
        for (String ending : ENDINGS) {
            if (text.toLowerCase(Locale.ROOT).endsWith(ending) && text.length() > ending.length()) {
                text = Texts.trim(text.substring(0, text.length() - ending.length()));
            }
        }
        return text;
    }

    private static @Nullable Quantity value(String part, Unit bare) {
        return quantity(part.substring(part.indexOf('@') + 1), bare);
    }

    private static @Nullable Quantity quantity(String text, Unit bare) {
        try {
            return QuantityReader.read(text, bare);
        } catch (UnreadableException none) {
            return null;
        }
    }
}
