package org.laneshare.web.substitutes;

import java.util.Locale;
import org.teavm.jso.JSBody;

/**
 * Methods of the class library as JavaScript has them built in. {@code ScriptLibrary} puts each in the place of its namesake,
 * whose receiver comes first.
 */
public final class ScriptText {
    private ScriptText() {}

    /** Java and JavaScript write the same digits, and lay them out alike between these limits. */
    public static String toString(double value) {
        double size = Math.abs(value);
        if (size >= 1e-3 && size < 1e7) {
            return value == Math.floor(value) ? joined(plain(value), ".0") : plain(value);
        }
        return value == 0
                ? (1 / value < 0 ? "-0.0" : "0.0")
                : Double.isFinite(value) ? scientific(value) : plain(value);
    }

    public static String toString(int value) {
        return plain(value);
    }

    /** Only the root locale is ever asked for. */
    public static String toLowerCase(String text, Locale locale) {
        return lower(text);
    }

    public static String toUpperCase(String text, Locale locale) {
        return upper(text);
    }

    public static String replace(String text, CharSequence part, CharSequence by) {
        return replaced(text, part.toString(), by.toString());
    }

    public static boolean isDigit(int code) {
        return code < 128 ? code >= '0' && code <= '9' : has("Nd", code);
    }

    public static boolean isLetter(int code) {
        return code < 128 ? isLowerCase(code) || isUpperCase(code) : has("L", code);
    }

    public static boolean isLetterOrDigit(int code) {
        return isLetter(code) || isDigit(code);
    }

    public static boolean isLowerCase(int code) {
        return code < 128 ? code >= 'a' && code <= 'z' : has("Lowercase", code);
    }

    public static boolean isUpperCase(int code) {
        return code < 128 ? code >= 'A' && code <= 'Z' : has("Uppercase", code);
    }

    /** Jackson asks only to find the end of a word that it refuses. */
    public static boolean isJavaIdentifierStart(int code) {
        return isLetter(code) || code == '_' || code == '$';
    }

    public static boolean isJavaIdentifierPart(char code) {
        return isJavaIdentifierStart(code) || isDigit(code);
    }

    public static char toLowerCase(char code) {
        return isUpperCase(code) ? lower(letter(code)).charAt(0) : code;
    }

    @JSBody(
            params = {"property", "code"},
            script = "return new RegExp('\\\\p{' + property + '}', 'u').test(String.fromCodePoint(code));")
    private static native boolean has(String property, int code);

    @JSBody(
            params = {"left", "right"},
            script = "return left + right;")
    static native String joined(String left, String right);

    @JSBody(
            params = {"value", "radix"},
            script = "return value.toString(radix);")
    static native String digits(long value, int radix);

    @JSBody(params = "code", script = "return String.fromCharCode(code);")
    static native String letter(int code);

    @JSBody(params = "value", script = "return '' + value;")
    private static native String plain(double value);

    @JSBody(
            params = "value",
            script = "var parts = value.toExponential().split('e');"
                    + " return parts[0] + (parts[0].indexOf('.') < 0 ? '.0E' : 'E') + Number(parts[1]);")
    private static native String scientific(double value);

    @JSBody(params = "text", script = "return text.toLowerCase();")
    private static native String lower(String text);

    @JSBody(params = "text", script = "return text.toUpperCase();")
    private static native String upper(String text);

    @JSBody(
            params = {"text", "part", "by"},
            script = "return text.replaceAll(part, function () { return by; });")
    private static native String replaced(String text, String part, String by);
}
