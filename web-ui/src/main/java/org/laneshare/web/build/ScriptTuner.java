package org.laneshare.web.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites the parts of TeaVM's JavaScript that cost most. The build fails if a new TeaVM writes any of them otherwise. */
final class ScriptTuner {
    private static final String DONE = "/*tuned*/";
    static final String TEXT = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
    private static final Pattern NULL_CHECK =
            Pattern.compile("(?<![\\w$])([\\w$]+)\\s*=\\s*val\\s*=>\\s*\\{\\s*if\\s*\\(val\\s*===\\s*null\\)");
    private static final Pattern NEW_ARRAY =
            Pattern.compile("let data\\s*=\\s*new Array\\(sz\\);\\s*data\\.fill\\(null\\);");

    /** Where each text that the program holds is made. */
    private static final Pattern INTERNED = Pattern.compile("[\\w$]+\\(([\\w$]+\\(strings\\[i]\\))\\)");

    /** The head of a method. */
    private static final Pattern ARROW =
            Pattern.compile("(" + TEXT + ")|(?<=[\\w$])\\n?=\\n?(?:\\(([a-z,\\n]*+)\\)|([a-z]))\\n?=>\\n?\\{");

    private ScriptTuner() {}

    /** In place, unless that has been done. */
    static void tune(Path program) throws IOException {
        String source = Files.readString(program);
        if (!source.contains(DONE)) {
            String flat = Constructors.flatten(BoundsChecks.cheapen(source));
            Files.writeString(
                    program, withoutArrows(withoutInterning(fillInline(withoutNullChecks(flat)))) + DONE + "\n");
        }
    }

    /** To use a null still throws, as a TypeError that Java code catches as a RuntimeException. */
    private static String withoutNullChecks(String program) {
        String check = "(?<![\\w$.])" + Pattern.quote(only(NULL_CHECK, program).group(1));
        // The brackets go too where they hold one name, and are not those of a call or a keyword.
        String ofName = check + "\\(([\\w$.]+)\\)";
        return Pattern.compile("(" + TEXT + ")|(?<=[=,;{(\\[])\\(" + ofName + "\\)(?![\\w$])|" + ofName + "(?![\\w$])|"
                        + check + "(?=\\()")
                .matcher(program)
                .replaceAll("$1$2$3");
    }

    /** Inside the program's own function, V8 only skims a function when it loads the page, but reads an arrow function in full. */
    private static String withoutArrows(String program) {
        return ARROW.matcher(program).replaceAll(found -> found.group(1) != null ? "$1" : "=function($2$3){");
    }

    /** Most arrays are a few elements long, for which a loop is quicker than the call to {@code fill}. */
    private static String fillInline(String program) {
        return program.replace(
                only(NEW_ARRAY, program).group(), "let data=new Array(sz);for(let i=0;i<sz;i++)data[i]=null;");
    }

    /** Each text is there once already, and no two are compared by identity. */
    private static String withoutInterning(String program) {
        MatchResult call = only(INTERNED, program);
        return program.replace(call.group(), call.group(1));
    }

    static MatchResult only(Pattern pattern, String program) {
        List<MatchResult> found = pattern.matcher(program).results().toList();
        if (found.size() != 1) {
            throw new IllegalStateException("This TeaVM's script has " + found.size() + " matches of " + pattern);
        }
        return found.get(0);
    }
}
