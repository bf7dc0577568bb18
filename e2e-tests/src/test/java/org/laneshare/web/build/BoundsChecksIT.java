package org.laneshare.web.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.microsoft.playwright.Page;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneshare.e2e.Browsers;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** A bad index or a null still throws in the browser, and texts read the same, once the script has been rewritten. */
class BoundsChecksIT {
    private static String program;
    private static Page page;

    @BeforeAll
    static void compileAndRewrite(@TempDir Path folder) throws IOException, TeaVMToolException {
        TeaVMTool compiler = new TeaVMTool();
        compiler.setMainClass(BoundsProbe.class.getName());
        compiler.setClassLoader(BoundsProbe.class.getClassLoader());
        compiler.setClassPath(Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(File::new)
                .toList());
        compiler.setTargetDirectory(folder.toFile());
        compiler.setTargetFileName("probe.js");
        compiler.setObfuscated(true);
        compiler.setStrict(true);
        compiler.setJsModuleType(JSModuleType.COMMON_JS);
        compiler.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
        compiler.generate();
        assertEquals(List.of(), compiler.getProblemProvider().getSevereProblems());
        ScriptTuner.tune(folder.resolve("probe.js"));
        program = Files.readString(folder.resolve("probe.js"));
        page = Browsers.chromium().newPage();
    }

    @AfterAll
    static void close() {
        page.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "read int",
                "read double",
                "read object",
                "read nested",
                "read in a loop",
                "write int",
                "write double",
                "write object"
            })
    void onlyAnIndexOutOfRangeThrows(String kind) {
        assertEquals(List.of("thrown", "10", "12", "thrown", "thrown"), access(program, kind));
    }

    /** So the test above rests on the rewritten checks, and not on any that were left as they were. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "read int",
                "read double",
                "read object",
                "read nested",
                "read in a loop",
                "write int",
                "write double",
                "write object"
            })
    void nothingThrowsWithoutTheRewrittenCheck(String kind) {
        assertFalse(access(program.replace("$$in=function(i,n){", "$$in=function(i,n){return i;"), kind)
                .contains("thrown"));
    }

    @Test
    void lettersAreClassedAsInJava() {
        assertEquals(List.of("99aωxxo....", "99aωxxo...."), List.of(BoundsProbe.classes(0), call("classes", 0)));
    }

    @Test
    void aNullStillThrows() {
        assertEquals(List.of("4", "thrown"), List.of(call("lengthOf", 0), call("lengthOf", 1)));
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {
                0,
                -0.0,
                1,
                -12.5,
                0.001,
                0.00099,
                1e-7,
                9_999_999,
                1e7,
                1.5e21,
                0.1 + 0.2,
                Double.NEGATIVE_INFINITY
            })
    void textsAndNumbersReadAsOnTheJvm(double value) {
        assertEquals(BoundsProbe.written(value), call("written", value));
    }

    private static Object call(String name, Object argument) {
        return page.evaluate(
                "([script, name, argument]) => { const exports = {}; new Function('exports', script)(exports); return exports[name](argument); }",
                List.of(program, name, argument));
    }

    private static List<?> access(String script, String kind) {
        return (List<?>) page.evaluate(
                "([script, kind]) => { const exports = {}; new Function('exports', script)(exports); return [-1, 0, 2, 3, 1000].map(index => { try { return exports.access(kind, index); } catch (e) { return e.name; } }); }",
                List.of(script, kind));
    }
}
