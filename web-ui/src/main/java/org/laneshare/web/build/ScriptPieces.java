package org.laneshare.web.build;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts the program between its statements. A browser reads each script of a page in one task, during which it answers nothing. */
final class ScriptPieces {
    private static final int LEAST_LENGTH = 350_000;
    private static final Pattern TOKEN =
            Pattern.compile(ScriptTuner.TEXT + "|'(?:[^'\\\\\\n]++|\\\\.)*+'|([(\\[{])|([)\\]}])|(;)(?=\\n)");

    private ScriptPieces() {}

    /** Joined again, they are the program. */
    static List<String> of(String program) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (Matcher token = TOKEN.matcher(program); token.find(); ) {
            depth += token.group(1) != null ? 1 : token.group(2) != null ? -1 : 0;
            if (token.group(3) != null && depth == 0 && token.end() - start >= LEAST_LENGTH) {
                pieces.add(program.substring(start, token.end()));
                start = token.end();
            }
        }
        if (depth != 0) {
            throw new IllegalStateException("The brackets of this TeaVM's script could not be paired");
        }
        pieces.add(program.substring(start));
        return pieces;
    }
}
