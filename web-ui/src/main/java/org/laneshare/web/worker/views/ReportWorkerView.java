package org.laneshare.web.worker.views;

import static org.laneshare.report.markup.Html.el;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laneshare.Command;
import org.laneshare.LaneShare;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.RefusedException;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.Csv;
import org.laneshare.file.Table;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.web.form.Controls;
import org.laneshare.web.worker.PageProxy;
import org.laneshare.web.worker.WorkerMessage;
import org.laneshare.web.worker.WorkerMessage.SaveFile;
import org.laneshare.web.worker.WorkerMessage.ShowPage;
import org.laneshare.web.worker.WorkerMessage.Warn;
import org.laneshare.web.worker.WorkerView;

/** Makes the report and the result tables when they are asked for. */
final class ReportWorkerView implements WorkerView {
    private static final String NAME = "-report.html";

    private final PageProxy pageProxy;
    private String today = "";
    private Command command = Command.FACTORS;

    /** Run against the bridge that comes with the click, not the one that the buttons were drawn for. */
    private @Nullable Export pending;

    private interface Export {
        WorkerMessage of(BridgeFile file) throws RefusedException;
    }

    ReportWorkerView(PageProxy pageProxy) {
        this.pageProxy = pageProxy;
    }

    /** The upload is empty, and its name is the date to print. */
    @Override
    public void load(String name, byte[] bytes) {
        today = name;
    }

    @Override
    public Node view(BridgeFile file, Sheet sheet) {
        Export export = pending;
        pending = null;
        try {
            if (export != null) {
                pageProxy.send(export.of(file));
            }
        } catch (RefusedException e) {
            pageProxy.send(new Warn("No report was made. " + messages(e)));
        }
        return el(
                "div",
                Controls.bar(
                        button("Open the report to print", bridge -> new ShowPage(NAME, report(bridge))),
                        button("Save the report", bridge -> new SaveFile(NAME, "text/html", report(bridge)))),
                el("h2", "Result tables as CSV, unrounded"),
                Controls.bar(Controls.toggle(
                        "Results of",
                        List.of(Command.FACTORS, Command.FORCES, Command.RATE, Command.REFINE),
                        ReportWorkerView::tab,
                        command,
                        one -> command = one)),
                tables(file));
    }

    private static String tab(Command command) {
        return switch (command) {
            case FACTORS -> "Factors";
            case FORCES -> "Forces";
            case RATE -> "Rating";
            case REFINE -> "Refined";
        };
    }

    private String report(BridgeFile file) throws RefusedException {
        return LaneShare.report(file, today);
    }

    private Node button(String label, Export export) {
        return Controls.button(label, () -> pending = export);
    }

    private Node tables(BridgeFile file) {
        Command from = command;
        try {
            return Controls.bar(from.tables(file).stream()
                    .filter(table -> !table.isEmpty())
                    .map(Table::name)
                    .map(name -> button(name + ".csv", bridge -> csv(from.tables(bridge), name)))
                    .toList());
        } catch (RefusedException e) {
            return el("p.fault", messages(e));
        }
    }

    private static WorkerMessage csv(List<Table> tables, String name) {
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .<WorkerMessage>map(table -> new SaveFile("-" + name + ".csv", "text/csv", Csv.COMMAS.text(table)))
                .orElse(new Warn("The bridge no longer has that table."));
    }

    private static String messages(RefusedException e) {
        return String.join(" ", e.faults().stream().map(Fault::message).toList());
    }
}
