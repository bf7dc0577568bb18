package org.laneshare.web.worker.views;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.demand.Resistance;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.file.Typed;
import org.laneshare.file.batch.Entry;
import org.laneshare.file.batch.Outcome;
import org.laneshare.file.batch.Summary;
import org.laneshare.posting.PermitCheck;
import org.laneshare.posting.VerdictWords;
import org.laneshare.report.Grid;
import org.laneshare.report.Picker;
import org.laneshare.report.markup.Node;
import org.laneshare.support.Texts;
import org.laneshare.units.Numbers;
import org.laneshare.web.form.Controls;
import org.laneshare.web.worker.PageProxy;
import org.laneshare.web.worker.WorkerMessage;

/** One page of a sheet's results, with the verdicts or with the factors. */
final class InventoryTable {
    private static final List<String> OF_VERDICTS = Texts.split(
            "verdict weightLimit legalRating permit permitRating legalGoverns inventoryRating operatingRating ratingPolicy",
            ' ');

    private final List<String> columns;
    private final InventoryFilter filter;
    private final PageProxy pageProxy;
    private final int firstResult;

    /** The columns that hold anything. */
    private final List<Integer> used;

    InventoryTable(List<String> columns, List<Summary> rows, InventoryFilter filter, PageProxy pageProxy) {
        this.columns = columns;
        this.filter = filter;
        this.pageProxy = pageProxy;
        firstResult = columns.size() - Summary.columns(List.of()).size() + 2;
        used = IntStream.range(0, columns.size())
                .filter(column ->
                        column == 0 || rows.stream().anyMatch(row -> row.cells().get(column) != null))
                .boxed()
                .toList();
    }

    /** The headers of the columns that are only carried through. */
    List<String> carried() {
        return columns.subList(2, firstResult);
    }

    /** Errors and warnings go below their row, where they are seen without scrolling. */
    Node view(List<Summary> rows, boolean verdicts) {
        List<Integer> shown = verdicts ? ofVerdicts() : ofFactors();
        Grid grid = new Grid(
                verdicts ? "numbers.batch.verdicts" : "numbers.batch",
                (verdicts ? "Verdicts, and the least rating factors" : "Governing factors, in lanes")
                        + ". Choose a heading to sort, or a row's first cell to open that bridge");
        grid.head(shown.stream()
                .map(column -> aligned(column, heading(columns.get(column))))
                .toList());
        for (Summary row : rows) {
            grid.row(shown.stream()
                    .map(column -> column == 0 ? openButton(row, verdicts) : aligned(column, cell(row, column)))
                    .toList());
            Object signs = row.cells().get(columns.lastIndexOf("signs"));
            if (verdicts && signs != null) {
                grid.remark(el("div", "Signs. " + signs));
            }
            row.errors().forEach(fault -> grid.remark("fails", "Error. " + plain(fault.text())));
            warnings(row, grid);
        }
        return grid.node();
    }

    /** Those on how the row was read always show. A rating has many more, which are folded, an import's first. */
    private static void warnings(Summary row, Grid grid) {
        List<String> others = new ArrayList<>(row.warnings());
        others.removeAll(row.entry().cautions());
        BridgeFile file = row.entry().file();
        List<String> imported = Texts.split(file == null ? "" : file.text(BridgeFields.IMPORT_NOTES), '\n');
        others.sort(Comparator.comparing(
                warning -> imported.stream().noneMatch(line -> !line.isEmpty() && warning.endsWith(line))));
        boolean folded = others.size() > 2;
        (folded ? row.entry().cautions() : row.warnings())
                .forEach(warning -> grid.remark("outside", "Warning. " + plain(warning)));
        if (folded) {
            grid.remark(el(
                    "details",
                    el(
                            "summary.outside",
                            Texts.count(others.size(), "warning") + ", such as: " + start(plain(others.get(0)))),
                    el(
                            "ul",
                            others.stream()
                                    .map(warning -> el("li", plain(warning)))
                                    .toList())));
        }
    }

    /** Without the key before it, which serves those who read the saved results by program. */
    private static String plain(String remark) {
        int end = remark.indexOf(": ");
        Field field = end < 0 ? null : Fields.withKey(remark.substring(0, end));
        return field == null ? remark : remark.substring(end + 2);
    }

    private static String start(String warning) {
        return warning.length() <= 240 ? warning : warning.substring(0, 239) + "…";
    }

    private List<Integer> ofVerdicts() {
        return Stream.of(
                        Stream.of(0, 1),
                        OF_VERDICTS.stream().map(columns::lastIndexOf),
                        IntStream.range(2, firstResult).boxed())
                .flatMap(Function.identity())
                .filter(used::contains)
                .toList();
    }

    private List<Integer> ofFactors() {
        int end = columns.lastIndexOf("verdict");
        return used.stream().filter(column -> column < end && !isMethod(column)).toList();
    }

    private Object aligned(int column, Node content) {
        String name = columns.get(column);
        boolean words = (column > 0 && column < firstResult)
                || name.endsWith("Governs")
                || List.of("verdict", "permit", "ratingPolicy").contains(name);
        return words ? Grid.words(content) : content;
    }

    /** A factor's method goes below it, in the same cell. */
    private Node cell(Summary row, int column) {
        Object value = row.cells().get(column);
        String name = column < firstResult ? "" : columns.get(column);
        Outcome outcome = row.outcome();
        if (name.equals("verdict")) {
            boolean also = value != null && !outcome.complete() && outcome.standing() != Outcome.Standing.INCOMPLETE;
            return el(
                    "span" + tone(outcome.standing()),
                    outcome.standing().label() + (also ? ", incomplete" : ""),
                    value == null ? el("small", whyNotRated(row)) : null);
        }
        if (name.equals("permit")) {
            PermitCheck.Restriction terms = outcome.restriction();
            Outcome.Passage passage = outcome.passageOrUnanswered();
            boolean failsLegalLoads = row.cells().get(columns.lastIndexOf("legalRating")) instanceof Double legal
                    && Numbers.exceeds(1, legal);
            return el(
                    "span" + tone(passage),
                    passage == Outcome.Passage.RESTRICTED && terms != null ? terms.label() : passage.label(),
                    failsLegalLoads ? el("small", "fails its legal loads") : null);
        }
        if (name.equals("weightLimit") && value != null) {
            return el("span", text(value) + " " + text(row.cells().get(columns.lastIndexOf("weightUnit"))));
        }
        if (name.endsWith("Rating") && value instanceof Double factor) {
            return el("span", VerdictWords.factor(factor));
        }
        Node method = isMethod(column + 1) ? el("small", text(row.cells().get(column + 1))) : null;
        return el("span", text(value), method);
    }

    private static String whyNotRated(Summary row) {
        BridgeFile file = row.entry().file();
        if (file == null || !row.errors().isEmpty()) {
            return "see the error";
        }
        return Resistance.isGiven(InputReader.read(file, new Faults())) ? "see the warnings" : "no resistance given";
    }

    /** As a class with its dot; or empty. */
    static String tone(Outcome.Standing standing) {
        return switch (standing) {
            case CLOSED, POSTED -> ".fails";
            case INCOMPLETE -> ".outside";
            case OPEN, NOT_RATED -> "";
        };
    }

    static String tone(Outcome.Passage passage) {
        return passage == Outcome.Passage.BARRED ? ".fails" : passage == Outcome.Passage.FREE ? "" : ".outside";
    }

    private boolean isMethod(int column) {
        return column > firstResult && columns.get(column).equals(columns.get(column - 1) + "Method");
    }

    private Node heading(String name) {
        boolean sorted = filter.sortedBy.equals(name);
        boolean falling = sorted && !filter.falling;
        return new Picker<String>(one -> sorted, one -> {
                    filter.sortedBy = one;
                    filter.falling = falling;
                })
                .pick(
                        name,
                        (carried().contains(name) ? name : Texts.words(name))
                                + (!sorted ? "" : filter.falling ? " ↓" : " ↑"));
    }

    /** A project's bridges have no lines. */
    private Node openButton(Summary row, boolean rating) {
        Entry entry = row.entry();
        BridgeFile file = entry.annotated();
        if (file == null) {
            return el("span", entry.line());
        }
        return Controls.styledButton(
                "pick",
                () -> open(file, entry.cautions(), rating),
                attr(
                        "aria-label",
                        entry.line() == 0 ? "Open " + entry.name() : "Open the bridge of line " + entry.line()),
                entry.line() == 0 ? "Open it" : entry.line());
    }

    private void open(BridgeFile file, List<String> cautions, boolean rating) {
        pageProxy.send(new WorkerMessage.OpenBridge(file.compact(), rating));
        if (cautions.size() == 1) {
            pageProxy.send(new WorkerMessage.Warn(cautions.get(0) + " This is kept in the bridge's notes."));
        } else if (!cautions.isEmpty()) {
            pageProxy.send(new WorkerMessage.Warn(
                    "Reading this row gave " + cautions.size() + " warnings. Check them in the bridge's notes."));
        }
    }

    private static String text(@Nullable Object value) {
        return value instanceof Double number
                ? Numbers.factor(number)
                : value instanceof Boolean flag ? (flag ? "yes" : "no") : Typed.text(value);
    }
}
