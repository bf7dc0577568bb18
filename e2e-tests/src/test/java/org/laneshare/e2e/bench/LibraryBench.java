package org.laneshare.e2e.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.laneshare.e2e.Browsers;
import org.laneshare.e2e.Release;

/** The npm module against the baseline's jar, from the text of a bridge to all its tables. */
final class LibraryBench {
    /** Warmed up and timed as {@link JarProbe} is. Only Linux tells one thread's processor time; elsewhere it is the process's. */
    private static final String SCRIPT = """
            import fs from "node:fs";
            const [build, command, file] = process.argv.slice(1);
            const module = await import(build), engine = module.load ? await module.load() : module;
            const own = "/proc/thread-self/schedstat";
            const now = fs.existsSync(own) ? () => parseInt(fs.readFileSync(own, "utf8")) / 1e6 : () => process.cpuUsage().user / 1e3;
            const bridges = fs.readFileSync(file, "utf8").trim().split("\\n"), times = [], begin = now();
            for (let start = begin; start - begin < 13000 || times.length < 5; start = now()) {
              for (const bridge of bridges) engine[command](bridge);
              if (start - begin > 10000) times.push((now() - start) / bridges.length);
            }
            console.log(times.sort((a, b) => a - b)[times.length >> 1]);""";

    private LibraryBench() {}

    static void run() throws Exception {
        System.out.print("JavaScript runs on Node " + Release.run(Browsers.TARGET, "node", "--version"));
        measure("Factors of one span", "factors", Workloads.singleSpans(), "µs", 1000);
        measure("Forces and ratings of three spans", "forces", List.of(Workloads.RATED), "ms", 1);
    }

    private static void measure(String what, String command, List<String> bridges, String unit, double scale)
            throws Exception {
        List<Double> both = Benchmarks.atOnce(
                () -> Build.baseline().onTheJvm(command, bridges), () -> inNode("node", "index.js", command, bridges));
        double jar = both.get(0);
        double script = both.get(1);
        Benchmarks.print(
                what + (Build.baseline().equals(Build.THIS) ? ", this jar" : ", the baseline's jar"),
                scale * jar,
                unit,
                "");
        Benchmarks.print(
                "The same, WebAssembly", scale * inNode(Release.node(), "wasm.js", command, bridges), unit, "");
        Benchmarks.print("The same, JavaScript", scale * script, unit, "");
        Benchmarks.print("JavaScript against that jar", script / jar, "times", "6, against 0.1.0");
    }

    private static double inNode(String node, String module, String command, List<String> bridges) throws Exception {
        Path file = Files.write(Files.createTempFile("bridges", ".jsonl"), bridges);
        try {
            String address =
                    Browsers.TARGET.resolve("package/" + module).toUri().toString();
            return Double.parseDouble(Release.run(
                    Browsers.TARGET, node, "--input-type=module", "-e", SCRIPT, address, command, file.toString()));
        } finally {
            Files.delete(file);
        }
    }
}
