package org.laneshare.web.form;

import static org.laneshare.report.markup.Html.el;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.laneshare.bridge.ConcreteFields;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.SegmentFields;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.report.markup.Node;
import org.laneshare.web.state.Workspace;

/** Takes the section loss of steel girders as an inspection gives it: where it is, and how much of each plate is gone. */
final class LossTool {
    private static final Field FROM = ConcreteFields.FROM, TO = ConcreteFields.TO;

    private final Workspace workspace;
    private final Notepad pad;
    private int girder = SectionLoss.ALL_GIRDERS;

    LossTool(Workspace workspace) {
        this.workspace = workspace;
        this.pad = new Notepad(workspace, "loss");
    }

    void reset() {
        pad.close();
        girder = SectionLoss.ALL_GIRDERS;
    }

    void open() {
        pad.open();
        workspace.host().focus("loss-more");
    }

    Node view() {
        return pad.folded(
                "Section loss over a length",
                () -> List.of(
                        Controls.menu(
                                "Girder",
                                Controls.range(SectionLoss.ALL_GIRDERS, Math.max(girder, count())),
                                number -> number == SectionLoss.ALL_GIRDERS ? "All" : number + " from the left",
                                girder,
                                number -> girder = number),
                        pad.line(FROM, "from", "From"),
                        pad.line(TO, "to", "To"),
                        pad.line(SegmentFields.TOP_LOSS, "top", "Lost from top flange"),
                        pad.line(SegmentFields.WEB_LOSS, "web", "Lost from web"),
                        pad.line(SegmentFields.BOTTOM_LOSS, "bottom", "Lost from bottom flange"),
                        el(
                                "p.note",
                                "From and to count from the first support; empty, they are the bridge's ends. "
                                        + "A loss is all the thickness that is gone, as a mean over the plate's width."),
                        Controls.button("Add the loss", this::add)));
    }

    private int count() {
        return (int) InputReader.read(workspace.file(), new Faults()).number(GirderFields.COUNT, 0);
    }

    private void add() {
        Map<Field, SectionLoss.Lost> plates = new LinkedHashMap<>();
        for (Field plate : SegmentFields.LOSSES) {
            Double inches = pad.value(plate);
            if (inches != null) {
                plates.put(plate, new SectionLoss.Lost(pad.text(plate), inches));
            }
        }
        if (pad.hasUnreadable()) {
            workspace.warn("No loss was added. Correct the box that is marked.");
        } else if (plates.values().stream().noneMatch(lost -> lost.inches() > 0)) {
            workspace.warn("Give the thickness lost from the web or a flange.");
        } else {
            add(new SectionLoss(plates));
        }
    }

    private void add(SectionLoss loss) {
        try {
            BridgeFile changed = loss.in(
                    workspace.file(),
                    girder,
                    Objects.requireNonNullElse(pad.value(FROM), 0.0),
                    Objects.requireNonNullElse(pad.value(TO), Double.POSITIVE_INFINITY));
            workspace.editor().change(changed);
            workspace.tell((girder == SectionLoss.ALL_GIRDERS
                            ? "The loss was written into the segments of every girder."
                            : "The loss was written into girder " + girder
                                    + "'s own segments, under “Girders that differ”.")
                    + loss.remarks());
            reset();
            workspace.host().focus("loss-more");
        } catch (RefusedException e) {
            workspace.warn("No loss was added. " + e.faults().get(0).message());
        }
    }
}
