package org.laneshare.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.laneshare.support.Texts;

/**
 * One line of a pasted truck.
 *
 * @param title the words before its first number
 */
record AxleLine(String text, String title, List<String> cells) {
    static AxleLine of(String text) {
        String plain = text.startsWith("\"")
                ? String.join(";", columns(text, text.contains("\t") ? '\t' : text.contains(";") ? ';' : ','))
                : text;
        int start = 0;
        while (start < plain.length() && !startsNumber(plain, start)) {
            start++;
        }
        return new AxleLine(text, Texts.trim(plain.substring(0, start)), cells(plain.substring(start)));
    }

    /** As a spreadsheet wrote them: empty ones too, and without their quotation marks. */
    static List<String> columns(String text, char delimiter) {
        List<String> columns = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : delimiter;
            if (c == delimiter && (!quoted || i == text.length())) {
                columns.add(Texts.trim(withoutThousands(cell + " ")));
                cell.setLength(0);
            } else if (quoted && text.startsWith("\"\"", i)) {
                cell.append(c);
                i++;
            } else if (c == '"' && (quoted || cell.length() == 0)) {
                quoted = !quoted;
            } else {
                cell.append(c);
            }
        }
        return columns;
    }

    private static boolean startsNumber(String text, int at) {
        return isDigit(text, at) || ("-−.".indexOf(text.charAt(at)) >= 0 && isDigit(text, at + 1));
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    /** Tabs and semicolons part cells for certain. Without them, spaces and commas do. */
    private static List<String> cells(String text) {
        String plain = withoutThousands(text).replace(':', ' ').replace('\t', ';');
        if (plain.contains(";")) {
            return Texts.split(plain, ';').stream()
                    .map(Texts::trim)
                    .filter(cell -> !cell.isEmpty() && !cell.equals("-") && !cell.equals("–"))
                    .toList();
        }
        // Between digits in a spaced list, a comma may be a decimal one, which is the quantity reader's to judge.
        String spaced = Texts.trim(plain).contains(" ") ? (plain + " ").replace(", ", " ") : plain.replace(',', ' ');
        List<String> cells = new ArrayList<>();
        for (String word : Texts.split(spaced, ' ').stream()
                .map(Texts::trim)
                .filter(word -> !word.isEmpty())
                .toList()) {
            int last = cells.size() - 1;
            if (last >= 0 && (!startsNumber(word, 0) || cells.get(last).endsWith("@") || word.contains("/"))) {
                cells.set(last, cells.get(last) + " " + word);
            } else {
                cells.add(word);
            }
            last = cells.size() - 1;
            if (last > 0
                    && endsIn(cells.get(last - 1), "'", "′", "’", "ft")
                    && endsIn(cells.get(last), "\"", "″", "”", "in")
                    && !containsFeet(cells.get(last))) {
                cells.set(last - 1, cells.get(last - 1) + " " + cells.remove(last));
            }
        }
        return cells;
    }

    private static boolean endsIn(String cell, String... endings) {
        return Arrays.stream(endings).anyMatch(cell::endsWith);
    }

    static boolean containsFeet(String cell) {
        return Stream.of("'", "′", "’", "ft").anyMatch(cell::contains);
    }

    /** Drops the comma of 12,000: one or two digits before it, and exactly three behind it, in a line that has another separator. */
    private static String withoutThousands(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            boolean thousands = text.charAt(i) == ','
                    && isDigit(text, i - 1)
                    && !(isDigit(text, i - 2) && isDigit(text, i - 3))
                    && isDigit(text, i + 1)
                    && isDigit(text, i + 2)
                    && isDigit(text, i + 3)
                    && !isDigit(text, i + 4)
                    && (text.contains(" ") || text.contains("\t") || text.contains(";"));
            plain.append(thousands ? "" : String.valueOf(text.charAt(i)));
        }
        return plain.toString();
    }
}
