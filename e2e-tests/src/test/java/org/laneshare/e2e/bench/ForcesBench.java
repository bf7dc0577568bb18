package org.laneshare.e2e.bench;

import com.microsoft.playwright.Page;
import java.util.List;

/** The whole HL-93 envelope: moment and shear at every tenth point, reactions, and each span's true maximum. */
final class ForcesBench {
    private ForcesBench() {}

    private static String bridge(String spans) {
        return "{\"type\":\"a\",\"spans\":\"" + spans
                + "\",\"girders\":{\"count\":4,\"spacing\":12,\"kg\":1810000},\"deck\":{\"thickness\":9,\"de\":2}}";
    }

    static void run() throws Exception {
        Build.sideBySide(
                "HL-93 envelope of 140-175-140 ft, JVM",
                "µs",
                "3 times faster than 0.1.0",
                build -> 1000 * onTheJvm(build, "140; 175; 140"));
        Page page = Benchmarks.newPage();
        Benchmarks.print(
                "The whole forces command for it, all its loads, browser",
                Benchmarks.inBrowser(page, "forces", bridge("140; 175; 140")),
                "ms",
                "50");
        page.context().close();
        double twelve = onTheJvm(Build.THIS, "12 @ 140");
        double fortyEight = onTheJvm(Build.THIS, "48 @ 140");
        Benchmarks.print("HL-93 envelope of 12 spans, JVM", twelve, "ms", "");
        Benchmarks.print("Of 48 spans", fortyEight, "ms", "");
        Benchmarks.print("Time for four times the spans", fortyEight / twelve, "times", "16");
    }

    private static double onTheJvm(Build build, String spans) throws Exception {
        return build.onTheJvm("envelope", List.of(bridge(spans)));
    }
}
