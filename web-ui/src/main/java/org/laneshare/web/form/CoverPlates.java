package org.laneshare.web.form;

import static org.laneshare.report.markup.Html.el;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.EachGirderFields;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.SegmentFields;
import org.laneshare.file.BridgeFile;
import org.laneshare.report.markup.Node;
import org.laneshare.units.Numbers;
import org.laneshare.web.state.Workspace;

/** Divides a steel girder into the segments for one bottom cover plate in the middle of each span. */
final class CoverPlates {
    private static final Field LENGTH = BridgeFields.SPANS,
            WIDTH = GirderFields.BOTTOM_WIDTH,
            THICKNESS = GirderFields.BOTTOM_THICKNESS;

    private final Workspace workspace;
    private final Notepad pad;

    CoverPlates(Workspace workspace) {
        this.workspace = workspace;
        this.pad = new Notepad(workspace, "cover");
    }

    void reset() {
        pad.close();
    }

    /** Null once the segments hold more than losses, for they are then edited one by one. */
    @Nullable
    Node view() {
        return holdsMoreThanLosses(workspace.file())
                ? null
                : pad.folded(
                        "A cover plate in the middle of each span",
                        () -> List.of(
                                pad.line(WIDTH, "width", "Plate width"),
                                pad.line(THICKNESS, "thickness", "Plate thickness"),
                                pad.line(LENGTH, "length", "Developed length"),
                                el(
                                        "p.note",
                                        "Under the bottom flange. Leave out the ends over which it gains its strength."),
                                Controls.button("Add the cover plate", this::add)));
    }

    private static boolean holdsMoreThanLosses(BridgeFile file) {
        return Stream.concat(
                        file.rows(SegmentFields.ROWS).stream(),
                        file.rows(EachGirderFields.EACH).stream().flatMap(row -> row.rows(Segments.OWN).stream()))
                .anyMatch(row -> SegmentFields.ROWS.columns().stream()
                        .anyMatch(column -> row.value(column) != null
                                && column != SegmentFields.LENGTH
                                && !SegmentFields.LOSSES.contains(column)));
    }

    private void add() {
        Double length = pad.value(LENGTH);
        if (length == null || pad.value(WIDTH) == null || pad.value(THICKNESS) == null) {
            workspace.warn("Give the cover plate's width, thickness and length.");
            return;
        }
        try {
            workspace.editor().change(in(workspace.file(), length, pad.text(WIDTH), pad.text(THICKNESS)));
            workspace.host().focus(Form.id(SegmentFields.ROWS.key()));
            pad.close();
        } catch (RefusedException e) {
            workspace.warn("No cover plate was added. " + e.faults().get(0).message());
        }
    }

    /** Girders with a section of their own get none. */
    static BridgeFile in(BridgeFile bare, double length, String width, String thickness) throws RefusedException {
        BridgeFile file = bare;
        double start = 0;
        for (double span : new Segments(bare).spans()) {
            Segments segments = new Segments(file);
            if (Numbers.exceeds(length, span)) {
                throw new RefusedException(null, "It is longer than the span of " + segments.text(span) + ".");
            }
            file = segments.inAll(
                    new Segments.Edit(
                            start + (span - length) / 2,
                            start + (span + length) / 2,
                            (row, read) -> row.with(SegmentFields.COVER_WIDTH, width)
                                    .with(SegmentFields.COVER_THICKNESS, thickness)),
                    false);
            start += span;
        }
        return file;
    }
}
