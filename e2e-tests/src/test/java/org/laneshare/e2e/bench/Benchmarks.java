package org.laneshare.e2e.bench;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.laneshare.e2e.Browsers;

/** Prints the figures of docs/performance.md. Nothing here passes or fails. */
public final class Benchmarks {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    interface Benchmark {
        void run() throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] names) throws Exception {
        // Playwright's threads would keep the JVM alive after a failure.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            System.exit(1);
        });
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("engine", EngineBench::run);
        all.put("page", PageBench::run);
        all.put("forces", ForcesBench::run);
        all.put("verdict", VerdictBench::run);
        all.put("refined", RefinedBench::run);
        all.put("library", LibraryBench::run);
        all.put("sheet", PageBench::sheet);
        all.put("batch", BatchBench::run);
        all.put("inventory", BatchBench::rate);
        all.put("workbook", WorkbookBench::run);
        for (String name : names.length == 0 ? all.keySet() : List.of(names)) {
            Objects.requireNonNull(all.get(name), "The benchmarks are " + all.keySet())
                    .run();
        }
        System.exit(0);
    }

    static void print(String what, double value, String unit, String target) {
        System.out.printf(
                Locale.ROOT,
                "%-66s %,11.1f %-10s %s%n",
                what,
                value,
                unit,
                target.isEmpty() ? "" : "target: " + target);
    }

    /** Two processor times, taken together so that a machine whose speed drifts changes both alike. */
    static List<Double> atOnce(Callable<Double> one, Callable<Double> other) throws Exception {
        FutureTask<Double> second = new FutureTask<>(other);
        new Thread(second).start();
        return List.of(one.call(), second.get());
    }

    static double percentile(List<Double> values, double fraction) {
        return values.stream().sorted().toList().get((int) Math.round(fraction * (values.size() - 1)));
    }

    /** The median milliseconds of a call, over four seconds that follow six of warming up. */
    static double warm(Callable<?> call) throws Exception {
        List<Double> times = new ArrayList<>();
        long begin = System.nanoTime();
        while (System.nanoTime() - begin < 10e9 || times.size() < 5) {
            long start = System.nanoTime();
            Objects.requireNonNull(call.call());
            if (start - begin > 6e9) {
                times.add((System.nanoTime() - start) / 1e6);
            }
        }
        return percentile(times, 0.5);
    }

    static Page newPage() {
        return newPage(Build.THIS, 1, "");
    }

    /**
     * Gives the page once it is live. {@code window.painted} is when that was, and {@code window.longest} its longest task.
     *
     * @param slowed how many times the processor is slowed
     * @param before a script to run first
     */
    static Page newPage(Build build, int slowed, String before) {
        Page page = Browsers.chromium()
                .newContext(new Browser.NewContextOptions().setViewportSize(1366, 768))
                .newPage();
        page.addInitScript(before + """
                ;window.longest = 0;
                new PerformanceObserver(list => list.getEntries().forEach(task => longest = Math.max(longest, task.duration))).observe({type: 'longtask'});
                new MutationObserver((_, watch) => {
                  if (!document.querySelector('#summary')) return;
                  watch.disconnect();
                  requestAnimationFrame(() => setTimeout(() => window.painted = performance.now()));
                }).observe(document, {childList: true, subtree: true})""");
        // A new browser process takes both cores for a moment, which is no part of opening a file.
        page.waitForTimeout(700);
        JsonObject rate = new JsonObject();
        rate.addProperty("rate", slowed);
        page.context().newCDPSession(page).send("Emulation.setCPUThrottlingRate", rate);
        page.navigate(build.page().toUri().toString());
        Browsers.await(page, "window.painted");
        return page;
    }

    static List<Double> numbers(Object list) {
        return ((List<?>) list)
                .stream().map(value -> ((Number) value).doubleValue()).toList();
    }

    /** The same measure for a command in the page's own script. */
    static double inBrowser(Page page, String command, String bridge) {
        return percentile(numbers(page.evaluate("""
        ([command, bridge]) => {
          const times = [], begin = performance.now();
          while (performance.now() - begin < 10000 || times.length < 3) {
            const start = performance.now();
            if (LaneShare.run(command, bridge).startsWith('{"errors"')) throw new Error("refused");
            if (start - begin > 6000) times.push(performance.now() - start);
          }
          return times;
        }""", List.of(command, bridge))), 0.5);
    }
}
