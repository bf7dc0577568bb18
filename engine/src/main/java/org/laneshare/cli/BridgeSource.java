package org.laneshare.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.RefusedException;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.Opener;
import org.laneshare.file.TextDecoder;
import org.laneshare.file.batch.Entry;
import org.laneshare.file.batch.Mapping;
import org.laneshare.file.batch.SheetReader;
import org.laneshare.file.pgsuper.PgsProject;
import org.laneshare.file.workbook.Workbook;
import org.laneshare.support.Texts;

/** Reads the bridges in a file one at a time, so that a file of any length needs little memory. */
final class BridgeSource {
    /** Takes the bridges in their order. The line is 0 for a file that holds one bridge. */
    interface Sink {
        void bridge(int line, BridgeFile file) throws IOException;

        void refused(int line, RefusedException cause) throws IOException;

        /** A bridge of about this many characters, which any thread may read. Its cautions go into its notes. */
        default void unread(int size, Supplier<Entry> unread) throws IOException {
            Entry entry = unread.get();
            try {
                BridgeFile file = entry.checked();
                bridge(entry.line(), Objects.requireNonNullElse(entry.annotated(), file));
            } catch (RefusedException e) {
                refused(entry.line(), e);
            }
        }

        /** Comes before the bridges of a sheet, with the headers of its other columns. */
        default void sheet(List<String> carried) {}

        /** A sentence on how the file was understood. */
        default void note(String sentence) {}
    }

    private static final List<String> JSON = List.of(".json", ".jsonl", ".ndjson");
    private static final List<String> SHEETS = List.of(".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods");

    private BridgeSource() {}

    /** @param bridge the one of a project's bridges that is wanted, from 1; null for all */
    static void read(String name, InputStream stream, Mapping mapping, @Nullable Integer bridge, Sink sink)
            throws IOException {
        InputStream in = new BufferedInputStream(stream, 1 << 16);
        in.mark(BridgeFile.LARGEST + 2);
        byte[] head = in.readNBytes(BridgeFile.LARGEST + 1);
        boolean project = PgsProject.isIn(head) || name.toLowerCase(Locale.ROOT).endsWith(".pgs");
        boolean report = !project && Opener.isReport(head);
        boolean sheet = !project && !report && holdsSheet(name.toLowerCase(Locale.ROOT), head);
        if (!sheet && !mapping.equals(Mapping.NONE)) {
            throw new IOException("--mapping, --sheet, --encoding and --hidden-rows are for sheets, and this is none");
        }
        if (!project && bridge != null) {
            throw new IOException("--bridge is for a PGSuper project, and this is none");
        }
        if (!Workbook.isIn(head) && !mapping.sheet().isEmpty()) {
            sink.note("This file is text, not a workbook, so it has no sheet " + Texts.quote(mapping.sheet())
                    + " to choose.");
        }
        if (project) {
            in.reset();
            project(in.readNBytes(PgsProject.LARGEST + 1), bridge, sink);
            return;
        }
        if (sheet) {
            in.reset();
            sheet(in, mapping, sink);
            return;
        }
        if (!report && holdsLines(name.toLowerCase(Locale.ROOT), head)) {
            in.reset();
            lines(in, TextDecoder.wideCharset(head), sink);
            return;
        }
        try {
            sink.bridge(0, report ? Opener.open(head) : BridgeFile.parse(head));
        } catch (RefusedException e) {
            sink.refused(0, e);
        }
    }

    /** By its ending; without a known one, by whether it starts otherwise than JSON does. */
    private static boolean holdsSheet(String name, byte[] head) {
        if (JSON.stream().anyMatch(name::endsWith)) {
            return false;
        }
        String text = Texts.trim(TextDecoder.decode(head));
        return SHEETS.stream().anyMatch(name::endsWith)
                || !(text.isEmpty() || text.startsWith("{") || text.startsWith("["));
    }

    private static void project(byte[] bytes, @Nullable Integer bridge, Sink sink) throws IOException {
        PgsProject project;
        try {
            project = PgsProject.read(bytes);
        } catch (RefusedException e) {
            sink.refused(0, e);
            return;
        }
        List<BridgeFile> all = project.bridges();
        project.notes().forEach(note -> sink.note(note + (bridge == null ? " Choose one with --bridge." : "")));
        if (bridge != null && (bridge < 1 || bridge > all.size())) {
            throw new IOException(
                    "--bridge is " + bridge + ", and this project has " + Texts.count(all.size(), "bridge"));
        }
        for (BridgeFile file : bridge == null ? all : all.subList(bridge - 1, bridge)) {
            sink.bridge(0, file);
        }
    }

    private static void sheet(InputStream in, Mapping mapping, Sink sink) throws IOException {
        SheetReader sheet;
        try {
            sheet = new SheetReader(in, mapping, SourceOptions::decode);
        } catch (RefusedException e) {
            // The results of a sheet mostly go to a file, where the cause would not be seen.
            e.faults().forEach(fault -> sink.note(fault.text()));
            sink.refused(0, e);
            return;
        }
        sink.sheet(sheet.carried());
        List<String> first = sheet.notes();
        first.forEach(sink::note);
        for (SheetReader.Pending row = sheet.next(); row != null; row = sheet.next()) {
            sink.unread(row.size(), row::entry);
        }
        sheet.notes().stream().skip(first.size()).forEach(sink::note);
    }

    /** By its ending; without a known one, by whether its first two lines each start an object. */
    private static boolean holdsLines(String name, byte[] head) {
        if (name.endsWith(".json")) {
            return false;
        }
        List<String> lines = TextDecoder.decode(head)
                .lines()
                .map(Texts::trim)
                .filter(line -> !line.isEmpty())
                .limit(2)
                .toList();
        // A list that is spread over lines is refused once, and not line by line.
        return !lines.isEmpty()
                && !lines.get(0).equals("[")
                && (name.endsWith(".jsonl")
                        || name.endsWith(".ndjson")
                        || (lines.size() == 2 && lines.stream().allMatch(line -> line.startsWith("{"))));
    }

    /** Each line of an 8-bit file is decoded by itself, as a file that was pieced together needs. */
    private static void lines(InputStream in, @Nullable Charset wide, Sink sink) throws IOException {
        Reader reader = new InputStreamReader(in, wide == null ? StandardCharsets.ISO_8859_1 : wide);
        StringBuilder line = new StringBuilder();
        char[] buffer = new char[1 << 14];
        int number = 1;
        char previous = 0;
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            for (int i = 0; i < count; i++) {
                char c = buffer[i];
                if (c == '\r' || (c == '\n' && previous != '\r')) {
                    line(number++, line.toString(), wide == null, sink);
                    line.setLength(0);
                } else if (c != '\n' && line.length() <= BridgeFile.LARGEST) {
                    line.append(c);
                }
                previous = c;
            }
        }
        line(number, line.toString(), wide == null, sink);
    }

    private static void line(int number, String raw, boolean bytes, Sink sink) throws IOException {
        String text = Texts.trim(bytes ? TextDecoder.decode(raw.getBytes(StandardCharsets.ISO_8859_1)) : raw);
        if (raw.length() > BridgeFile.LARGEST) {
            sink.refused(number, new RefusedException(null, BridgeFile.TOO_LARGE));
        } else if (!text.isEmpty()) {
            sink.unread(raw.length(), () -> {
                try {
                    if (bytes) {
                        TextDecoder.checkLegible(raw.getBytes(StandardCharsets.ISO_8859_1));
                    }
                    return Entry.of(number, BridgeFile.parse(text));
                } catch (RefusedException e) {
                    return Entry.refused(number, e);
                }
            });
        }
    }
}
