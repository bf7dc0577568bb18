package org.laneshare.file;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes one bridge's tables as one line of JSON, a row at a time. */
public final class ResultJson {
    /** So many characters are gathered before they go to a writer. */
    private static final int CHUNK = 1 << 14;
    /** A power of two. */
    private static final int REMEMBERED = 128;

    private final StringBuilder json = new StringBuilder(CHUNK);
    private final Consumer<StringBuilder> afterRow;
    /** Most numbers repeat an earlier one, since most girders are alike. */
    private final double[] numbers = new double[REMEMBERED];

    private final @Nullable String[] digits = new String[REMEMBERED];
    private boolean firstRow;

    /** Remembers its last few cells, each as it is written after the key. */
    private static final class Column {
        private static final int KEPT = 8;

        final String key;
        private final @Nullable Object[] cells = new Object[KEPT];
        private final String[] texts = new String[KEPT];
        private int count;

        Column(String key) {
            this.key = key;
        }

        @SuppressWarnings("ReferenceEquality") // The cells that repeat are constants.
        String with(@Nullable Object cell) {
            for (int i = 0; i < Math.min(count, KEPT); i++) {
                if (cells[i] == cell) {
                    return texts[i];
                }
            }
            boolean bare = cell == null || cell instanceof Integer || cell instanceof Boolean;
            int slot = count++ % KEPT;
            cells[slot] = cell;
            texts[slot] = key + (bare ? String.valueOf(cell) : quoted(String.valueOf(cell)));
            return texts[slot];
        }
    }

    private ResultJson(Consumer<StringBuilder> afterRow) {
        this.afterRow = afterRow;
    }

    public static String text(String name, List<Table> tables) {
        return new ResultJson(json -> {}).all(name, tables).toString();
    }

    /** The bridge's name is written if it has one. The writer is left open. */
    public static void write(String name, List<Table> tables, Writer out) {
        ResultJson result = new ResultJson(json -> {
            if (json.length() >= CHUNK) {
                drain(json, out);
            }
        });
        drain(result.all(name, tables), out);
    }

    private static void drain(StringBuilder json, Writer out) {
        try {
            out.write(json.toString());
            json.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private StringBuilder all(String name, List<Table> tables) {
        json.append(name.isEmpty() ? "{" : "{\"name\":" + quoted(name));
        boolean first = name.isEmpty();
        for (Table table : tables) {
            json.append(first ? "" : ",").append(quoted(table.name())).append(":[");
            List<Column> columns = new ArrayList<>();
            firstRow = true;
            table.source().accept(row -> row(table, columns, row));
            json.append(']');
            first = false;
        }
        return json.append('}');
    }

    private void row(Table table, List<Column> columns, @Nullable Object[] row) {
        for (int i = 0; firstRow && i < row.length; i++) {
            columns.add(new Column((i == 0 ? "{" : ",") + quoted(table.columns().get(i)) + ":"));
        }
        json.append(firstRow ? "" : ",");
        firstRow = false;
        for (int i = 0; i < row.length; i++) {
            Column column = columns.get(i);
            if (row[i] instanceof Double number) {
                json.append(column.key).append(digits(number));
            } else {
                json.append(column.with(row[i]));
            }
        }
        afterRow.accept(json.append('}'));
    }

    private String digits(double number) {
        int slot = (int) (number * 65_521) & (REMEMBERED - 1);
        String known = digits[slot];
        if (known == null || numbers[slot] != number) {
            known = NumberOutput.toString(Table.finite(number), true);
            digits[slot] = known;
            numbers[slot] = number;
        }
        return known;
    }

    private static String quoted(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\') {
                return Json.compact(text);
            }
        }
        return "\"" + text + "\"";
    }
}
