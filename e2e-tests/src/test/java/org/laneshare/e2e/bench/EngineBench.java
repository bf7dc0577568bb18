package org.laneshare.e2e.bench;

import java.util.List;

/** The factors of one span on the JVM. */
final class EngineBench {
    private EngineBench() {}

    static void run() throws Exception {
        List<String> bridges = Workloads.singleSpans();
        Build.sideBySide(
                "All factors of one span, JVM",
                "µs",
                "1.5 times faster than 0.1.0",
                build -> 1000 * build.onTheJvm("distribute", bridges));
        Build.sideBySide(
                "The same from JSON to JSON, with every table",
                "µs",
                "",
                build -> 1000 * build.onTheJvm("factors", bridges));
        List<Double> both = Benchmarks.atOnce(
                () -> Build.THIS.onTheJvm("api", bridges), () -> Build.THIS.onTheJvm("factors", bridges));
        Benchmarks.print("The same by the Java API, from the text of the file", 1000 * both.get(0), "µs", "");
        Benchmarks.print("JSON to JSON against the Java API", both.get(1) / both.get(0), "times", "4");
    }
}
