package org.laneshare.web.form;

import java.util.List;
import java.util.Map;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.SegmentFields;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.units.Numbers;

/** Writes a loss that was measured over a stretch into the segments. It never lessens one that is there. */
final class SectionLoss {
    static final int ALL_GIRDERS = 0;

    /** What one plate has lost, as it was typed and in inches. */
    record Lost(String text, double inches) {}

    private final Map<Field, Lost> plates;
    private boolean keptGreater;
    private boolean replacedLesser;

    /** @param plates by the column that takes each */
    SectionLoss(Map<Field, Lost> plates) {
        this.plates = plates;
    }

    /** From and to are in feet from the first support; an infinite end is the bridge's. */
    BridgeFile in(BridgeFile file, int girder, double from, double to) throws RefusedException {
        Segments segments = new Segments(file);
        double end = Double.isInfinite(to) ? segments.length() : to;
        if (Numbers.exceeds(Math.max(from, end), segments.length())) {
            throw new RefusedException(null, "The bridge ends at " + segments.text(segments.length()) + ".");
        }
        if (Numbers.exceeds(SegmentFields.LENGTH.min(), end - from)) {
            throw new RefusedException(
                    null, "“To” must lie at least " + segments.text(SegmentFields.LENGTH.min()) + " beyond “From”.");
        }
        Segments.Edit edit = new Segments.Edit(from, end, this::thinned);
        BridgeFile changed = girder == ALL_GIRDERS ? segments.inAll(edit, true) : segments.inOne(girder, edit);
        List<Fault> faults = faultsOfRows(changed);
        if (!faults.isEmpty()) {
            throw new RefusedException(faults);
        }
        return changed;
    }

    /** What became of the losses that were there, in sentences that each start with a space. */
    String remarks() {
        return (keptGreater ? " A greater loss that was there is kept: lessen it in its segment." : "")
                + (replacedLesser ? " It takes the place of a smaller loss, and is not added to it." : "");
    }

    private BridgeFile thinned(BridgeFile typed, Inputs read) {
        BridgeFile row = typed;
        for (Map.Entry<Field, Lost> plate : plates.entrySet()) {
            double before = read.number(plate.getKey(), 0);
            keptGreater |= Numbers.exceeds(before, plate.getValue().inches);
            if (Numbers.exceeds(plate.getValue().inches, before)) {
                replacedLesser |= before > 0;
                row = row.with(plate.getKey(), plate.getValue().text);
            }
        }
        return row;
    }

    private static List<Fault> faultsOfRows(BridgeFile file) {
        try {
            InputReader.bridge(file);
            return List.of();
        } catch (RefusedException e) {
            return e.faults().stream().filter(Segments::isAboutRows).toList();
        }
    }
}
