package org.laneshare.web.build;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes TeaVM's array bounds checks cheap. They all read the array's length inside two shared functions, where the
 * browser sees every kind of array and can optimise for none; that makes the grillage five times slower. The same check
 * with the length read by the caller costs almost nothing.
 */
final class BoundsChecks {
    private static final String CHEAP = "$$in";
    private static final String STRICT = "\"use strict\";";
    private static final Pattern DEFINITION = Pattern.compile(
            "([\\w$]+) = \\(index, array\\) => \\{ if \\((?:index < 0 \\|\\| )?index >= array\\.length\\) \\{ ([\\w$]+)\\(\\); }"
                    .replace(" ", "\\s*"));

    /** An argument with brackets two deep at most. A call that has more keeps the slow check. */
    private static final String INDEX = "(?:[^(),\"]++|\\((?:[^()\"]++|\\([^()\"]*+\\))*+\\))++";

    private BoundsChecks() {}

    static String cheapen(String source) {
        List<MatchResult> checks = DEFINITION.matcher(source).results().toList();
        if (checks.size() != 2 || !source.contains(STRICT)) {
            throw new IllegalStateException(
                    "This TeaVM writes its bounds checks otherwise; adapt " + BoundsChecks.class);
        }
        String names = Pattern.quote(checks.get(0).group(1)) + "|"
                + Pattern.quote(checks.get(1).group(1));
        String rewritten = Pattern.compile("(?<=[=\\[(, \n])(?:" + names + ")\\((" + INDEX + "),\\s*([\\w$]+)\\)")
                .matcher(source)
                .replaceAll(Matcher.quoteReplacement(CHEAP) + "($1,$2.length)");
        // A constant, since in the page a declared function would be a global property, which makes the plate half as
        // fast.
        int start = rewritten.indexOf(STRICT) + STRICT.length();
        return rewritten.substring(0, start) + "const " + CHEAP + "=function(i,n){if(i<0||i>=n)"
                + checks.get(0).group(2) + "();return i};" + rewritten.substring(start);
    }
}
