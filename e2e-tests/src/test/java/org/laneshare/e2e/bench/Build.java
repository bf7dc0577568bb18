package org.laneshare.e2e.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.laneshare.e2e.Browsers;
import org.laneshare.e2e.Release;

/** The jar and the page of one version. */
record Build(Path jar, Path page) {
    static final Build THIS = new Build(
            Path.of("../engine/target/laneshare.jar").toAbsolutePath(), Browsers.TARGET.resolve("laneshare.html"));

    /** An earlier release to run beside this build: a folder with its jar and its page. */
    private static final String BASELINE = System.getenv("LANESHARE_BASELINE");

    interface Measure {
        double of(Build build) throws Exception;
    }

    /** This build, if no earlier one is named. */
    static Build baseline() {
        return BASELINE == null
                ? THIS
                : new Build(Path.of(BASELINE, "laneshare.jar"), Path.of(BASELINE, "laneshare.html"));
    }

    /** Prints a time by the clock, and under it the baseline's. */
    static double compare(String what, String unit, String target, Measure measure) throws Exception {
        double now = measure.of(THIS);
        return print(what, unit, target, now, baseline().equals(THIS) ? now : measure.of(baseline()));
    }

    /** The same for a processor time. */
    static double sideBySide(String what, String unit, String target, Measure measure) throws Exception {
        if (baseline().equals(THIS)) {
            return compare(what, unit, target, measure);
        }
        List<Double> both = Benchmarks.atOnce(() -> measure.of(THIS), () -> measure.of(baseline()));
        return print(what, unit, target, both.get(0), both.get(1));
    }

    private static double print(String what, String unit, String target, double now, double before) {
        Benchmarks.print(what, now, unit, target);
        if (!baseline().equals(THIS)) {
            Benchmarks.print(
                    String.format(Locale.ROOT, "    The baseline takes %.1f times as long", before / now),
                    before,
                    unit,
                    "");
        }
        return now;
    }

    /** Milliseconds a bridge, for a kind of work that {@link JarProbe} knows. */
    double onTheJvm(String work, List<String> bridges) throws Exception {
        Path file = Files.write(Files.createTempFile("bridges", ".jsonl"), bridges);
        try {
            Path probe = Path.of(JarProbe.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return Double.parseDouble(Release.run(
                    Browsers.TARGET,
                    Benchmarks.JAVA,
                    "-XX:+UseSerialGC",
                    "-cp",
                    jar + File.pathSeparator + probe,
                    JarProbe.class.getName(),
                    work,
                    file.toString()));
        } finally {
            Files.delete(file);
        }
    }
}
