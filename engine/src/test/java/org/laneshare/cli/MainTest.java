package org.laneshare.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneshare.Bridges.with;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneshare.Bridges;

class MainTest {
    private static final String ONE = Bridges.FHWA_JSON;

    @TempDir
    Path folder;

    private record Call(int status, String out, String err) {}

    @Test
    void helpNamesTheCommandsLimitsAndStatuses() {
        Call call = run("", "--help");
        assertEquals(0, call.status());
        for (String words : List.of("factors", "100 girders", "Exit status")) {
            assertTrue(call.out().contains(words), words);
        }
        assertTrue(run("", "factors", "--help").out().contains("--json"));
    }

    @Test
    void versionGivesTheEdition() {
        Call call = run("", "--version");
        assertEquals(0, call.status());
        assertTrue(call.out().matches("(?s)LaneShare \\d+\\.\\d+\\.\\d+.*10th edition.*"), call.out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "factors",
                "nonsense -",
                "factors --nonsense -",
                "factors a.json b.json",
                "factors absent.json",
                "factors ."
            })
    void aWrongCallGivesStatus2AndNoStackTrace(String line) {
        Call call = run("", line.isEmpty() ? new String[0] : line.split(" ", -1));
        assertEquals(2, call.status());
        assertEquals("", call.out());
        assertFalse(call.err().isBlank() || call.err().contains("Exception"), call.err());
    }

    @Test
    void standardInputGivesATableForPeople() {
        Call call = run(ONE, "factors", "-");
        assertEquals(0, call.status());
        assertTrue(call.out().matches("(?s).*2 +moment +span 1 +0.542 +0.796 +0.796 +0.452.*"), call.out());
    }

    @Test
    void aReportIsReadAsItsBridge() {
        Call call = run(run(ONE, "report", "-").out(), "factors", "-");
        assertEquals(0, call.status());
        assertTrue(call.out().matches("(?s).*2 +moment +span 1 +0.542 +0.796 +0.796 +0.452.*"), call.out());
    }

    @Test
    void aRefusedBridgeGivesStatus1AndNamesTheField() {
        Call call = run(with(Bridges.FHWA, "girders.count=").json(), "factors", "-");
        assertEquals(1, call.status());
        assertTrue(call.out().contains("girders.count: "), call.out());
    }

    @Test
    void eachLineGivesOneLineInOrderRefusedOnesToo() throws IOException {
        String lines =
                ONE + "\r\n\r\n{broken\r\n" + with(Bridges.STEEL, "name=last").compact();
        Call call = run(
                "",
                "factors",
                "--json",
                Files.writeString(folder.resolve("many.jsonl"), lines).toString());
        List<String> results = call.out().lines().toList();
        assertEquals(1, call.status());
        assertEquals(3, results.size());
        assertTrue(results.get(0).startsWith("{\"name\":\"FHWA"));
        assertEquals(Set.of("errors"), JSON.std.mapFrom(results.get(1)).keySet());
        assertTrue(results.get(2).startsWith("{\"name\":\"last\",\"factors\""));
        assertEquals(call, run(lines, "factors", "--json", "-"));
    }

    @Test
    void anOverlongLineIsRefusedAndTheNextIsStillRead() {
        List<String> results = run(ONE + "\n{" + " ".repeat(1_000_001) + "}\n" + ONE, "factors", "--json", "-")
                .out()
                .lines()
                .toList();
        assertTrue(results.get(1).contains("1 MB"));
        assertEquals(results.get(0), results.get(2));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void everyUsualEncodingGivesTheSameResult(String charset, boolean mark) throws IOException {
        String typed = ONE.replace("FHWA", "Pont d’Été")
                .replace("\"skew\": 20", "\"skew\": \"20°\"")
                .replace("9'-8\\\"", "9’-8”");
        String expected = run(ONE, "factors", "--json", "-").out().replace("FHWA", "Pont d’Été");
        byte[] bytes = ((mark ? Character.toString(0xFEFF) : "") + typed + "\r\n").getBytes(Charset.forName(charset));
        for (String name : List.of("one.json", "one.jsonl")) {
            assertEquals(
                    new Call(0, expected, ""),
                    run(
                            "",
                            "factors",
                            "--json",
                            Files.write(folder.resolve(name), bytes).toString()));
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Мост", "GBK,大桥", "ISO-8859-1,Ã©té"})
    void textThatWouldBeGarbledIsRefused(String charset, String name) throws IOException {
        byte[] bytes = ONE.replace("FHWA", name).getBytes(Charset.forName(charset));
        for (String file : List.of("one.json", "one.jsonl")) {
            Call call =
                    run("", "factors", Files.write(folder.resolve(file), bytes).toString());
            assertEquals(1, call.status());
            assertTrue(call.out().contains("save the file as UTF-8"), call.out());
        }
    }

    @Test
    void aJsonListIsRefusedOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("list.jsonl"), "[\n" + ONE + ",\n" + ONE + "\n]");
        assertEquals(
                "laneshare: 1 bridge refused",
                run("", "factors", file.toString()).err().strip());
    }

    private static Call run(String input, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, args);
        return new Call(status, out.toString(), err.toString());
    }
}
