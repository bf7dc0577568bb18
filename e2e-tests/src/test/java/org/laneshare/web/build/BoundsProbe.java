package org.laneshare.web.build;

import java.util.Locale;
import org.teavm.jso.JSExport;

/** A program that indexes arrays as it is told. The tests compile it as the page is compiled. */
@SuppressWarnings("AssignmentExpression") // A store into an array is one of the things probed.
public final class BoundsProbe {
    private static final int[] INTS = {10, 11, 12};
    private static final double[] DOUBLES = {10, 11, 12};
    private static final String[] TEXTS = {"10", "11", "12"};
    private static final int[][] ROWS = {{0}, {10, 11, 12}};

    private BoundsProbe() {}

    @JSExport
    public static String lengthOf(int index) {
        try {
            return "" + new String[] {"four", null}[index].length();
        } catch (RuntimeException e) {
            return "thrown";
        }
    }

    @JSExport
    public static String written(double value) {
        return new StringBuilder("[")
                .append(value)
                .append(' ')
                .append((int) Math.min(99, Math.abs(value)))
                .append(' ')
                .append(1L << 60)
                .insert(1, "É$&".toLowerCase(Locale.ROOT).replace("é", "$1"))
                .toString();
    }

    /** A mark for each: a digit, a capital, a small letter, another letter, or none of them. */
    @JSExport
    public static String classes(int unused) {
        StringBuilder marks = new StringBuilder();
        for (char c : "7٣AΩzß中 ′_½".toCharArray()) {
            marks.append(
                    Character.isDigit(c)
                            ? '9'
                            : Character.isUpperCase(c)
                                    ? Character.toLowerCase(c)
                                    : Character.isLowerCase(c) ? 'x' : Character.isLetterOrDigit(c) ? 'o' : '.');
        }
        return marks.toString();
    }

    /** What the access gives, or "thrown". */
    @JSExport
    public static String access(String kind, int index) {
        try {
            return switch (kind) {
                case "read int" -> "" + INTS[index];
                case "read double" -> "" + (int) DOUBLES[index];
                case "read object" -> TEXTS[index];
                case "read nested" -> "" + ROWS[1][Math.max(index, -9)];
                case "read in a loop" -> "" + upTo(index);
                case "write int" -> "" + (INTS[index] = 10 + index);
                case "write double" -> "" + (int) (DOUBLES[index] = 10 + index);
                case "write object" -> TEXTS[index] = "" + (10 + index);
                default -> throw new IllegalArgumentException(kind);
            };
        } catch (ArrayIndexOutOfBoundsException e) {
            return "thrown";
        }
    }

    /** The compiler knows that this index is never negative, and checks only its upper bound. */
    private static int upTo(int last) {
        int value = INTS[Math.min(0, last)];
        for (int i = 0; i <= last; i++) {
            value = INTS[i];
        }
        return value;
    }
}
