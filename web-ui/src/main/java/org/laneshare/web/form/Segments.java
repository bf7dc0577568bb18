package org.laneshare.web.form;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.EachGirderFields;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.SegmentFields;
import org.laneshare.bridge.assembly.EachGirder;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;
import org.laneshare.web.state.TypedLengths;

/** Edits a stretch of steel girders in a file. The segments that its ends cut are divided, and each part keeps all they held. */
final class Segments {
    /** The column of a girder's own segments, among the girders that differ. */
    static final Field OWN = EachGirderFields.EACH.columns().stream()
            .filter(column -> column.origin() == SegmentFields.ROWS)
            .findFirst()
            .orElseThrow();

    /** In feet: places that are closer are one. */
    private static final double SAME = 1e-4;

    /** The engine's leeway between the segments and the spans, in feet. */
    private static final double AGREEMENT = 0.05;

    /** @param change gives a segment within the stretch its new row, from the row as typed and as read */
    record Edit(double from, double to, BiFunction<BridgeFile, Inputs, BridgeFile> change) {}

    private final BridgeFile file;
    private final Inputs inputs;

    /** @throws RefusedException if the spans are missing, or they or the rows cannot be read */
    Segments(BridgeFile file) throws RefusedException {
        Faults faults = new Faults();
        this.file = file;
        this.inputs = InputReader.read(file, faults);
        EachGirder.check(inputs, faults);
        for (Fault fault : faults.all()) {
            if (isAboutRows(fault) || BridgeFields.SPANS.key().equals(fault.field())) {
                throw new RefusedException(fault.field(), "Correct this first. " + fault.message());
            }
        }
        if (!inputs.has(BridgeFields.SPANS)) {
            throw new RefusedException(BridgeFields.SPANS.key(), "Give the spans first.");
        }
    }

    static boolean isAboutRows(Fault fault) {
        return SegmentFields.ROWS.key().equals(fault.field())
                || EachGirderFields.EACH.key().equals(fault.field());
    }

    List<Double> spans() {
        return inputs.numbers(BridgeFields.SPANS);
    }

    double length() {
        return spans().stream().mapToDouble(span -> span).sum();
    }

    String text(double feet) {
        return Dimension.LENGTH.text(inputs.units(), feet);
    }

    /** @param ownSections whether it also reaches the girders that have a section of their own */
    BridgeFile inAll(Edit edit, boolean ownSections) throws RefusedException {
        List<BridgeFile> each = new ArrayList<>(file.rows(EachGirderFields.EACH));
        for (int index = 0; index < each.size(); index++) {
            BridgeFile row = each.get(index);
            Inputs read = inputs.rows(EachGirderFields.EACH).get(index);
            if (hasCommonSection(row, read) ? read.has(OWN) : ownSections) {
                each.set(index, row.withRows(OWN, edited(row.rows(OWN), read.rows(OWN), edit)));
            }
        }
        return file.withRows(
                        SegmentFields.ROWS,
                        edited(file.rows(SegmentFields.ROWS), inputs.rows(SegmentFields.ROWS), edit))
                .withRows(EachGirderFields.EACH, each);
    }

    /** The girder gets a row of its own among those that differ, with all that held for it before. */
    BridgeFile inOne(int girder, Edit edit) throws RefusedException {
        if (girder > inputs.number(GirderFields.COUNT, 0)) {
            throw new RefusedException(GirderFields.COUNT.key(), "The bridge has no girder " + girder + ".");
        }
        List<BridgeFile> each = new ArrayList<>();
        BridgeFile own = BridgeFile.empty();
        List<Inputs> read = inputs.rows(EachGirderFields.EACH);
        for (int index = 0; index < read.size(); index++) {
            BridgeFile row = file.rows(EachGirderFields.EACH).get(index);
            List<Double> named = read.get(index).numbers(EachGirderFields.GIRDER);
            List<BigDecimal> others = named.stream()
                    .filter(number -> number.intValue() != girder)
                    .map(number -> BigDecimal.valueOf(number.intValue()))
                    .toList();
            if (others.size() == named.size()) {
                each.add(row);
            } else {
                own = row;
                each.addAll(others.isEmpty() ? List.of() : List.of(row.with(EachGirderFields.GIRDER, others)));
            }
        }
        List<Inputs> held = EachGirder.inputs(inputs, girder).rows(SegmentFields.ROWS);
        List<BridgeFile> typed =
                held.isEmpty() || !own.rows(OWN).isEmpty() ? own.rows(OWN) : file.rows(SegmentFields.ROWS);
        each.add(
                own.with(EachGirderFields.GIRDER, BigDecimal.valueOf(girder)).withRows(OWN, edited(typed, held, edit)));
        return file.withRows(EachGirderFields.EACH, each);
    }

    /** Whether the row's girders would take the others' segments if they had none of their own. */
    private boolean hasCommonSection(BridgeFile row, Inputs read) {
        BridgeFile trial = file.withRows(SegmentFields.ROWS, List.of(sized(BridgeFile.empty(), length())))
                .withRows(EachGirderFields.EACH, List.of(row.with(OWN, null)));
        int girder = read.numbers(EachGirderFields.GIRDER).get(0).intValue();
        return !EachGirder.inputs(InputReader.read(trial, new Faults()), girder)
                .rows(SegmentFields.ROWS)
                .isEmpty();
    }

    private List<BridgeFile> edited(List<BridgeFile> typed, List<Inputs> read, Edit edit) throws RefusedException {
        if (typed.isEmpty()) {
            return edited(
                    List.of(sized(BridgeFile.empty(), length())),
                    List.of(new Inputs(Map.of(SegmentFields.LENGTH, List.of(length())))),
                    edit);
        }
        double sum = read.stream()
                .mapToDouble(row -> row.number(SegmentFields.LENGTH, 0))
                .sum();
        if (Math.abs(sum - length()) > AGREEMENT || !read.stream().allMatch(row -> row.has(SegmentFields.LENGTH))) {
            throw new RefusedException(
                    SegmentFields.ROWS.key(),
                    "First give each segment its length, so that they add up to " + text(length()) + ", or remove it.");
        }
        List<BridgeFile> rows = new ArrayList<>();
        double start = 0;
        for (int index = 0; index < typed.size(); index++) {
            BridgeFile row = typed.get(index);
            double end = start + read.get(index).number(SegmentFields.LENGTH, 0);
            double from = Math.max(start, edit.from);
            double to = edit.to > length() - SAME ? end : Math.min(end, edit.to);
            BridgeFile changed = to - from < SAME ? row : edit.change.apply(row, read.get(index));
            if (changed.equals(row) || (from - start < SAME && end - to < SAME)) {
                rows.add(changed);
            } else {
                rows.addAll(part(row, start, from));
                rows.addAll(part(changed, from, to));
                rows.addAll(part(row, to, end));
            }
            start = end;
        }
        if (rows.size() > SegmentFields.ROWS.most()) {
            throw new RefusedException(
                    SegmentFields.ROWS.key(), "A girder may have at most " + SegmentFields.ROWS.most() + " segments.");
        }
        return rows;
    }

    /** None if it has no length. */
    private List<BridgeFile> part(BridgeFile row, double from, double to) throws RefusedException {
        if (to - from < SAME) {
            return List.of();
        }
        if (Numbers.exceeds(SegmentFields.LENGTH.min(), to - from)) {
            throw new RefusedException(
                    SegmentFields.ROWS.key(),
                    "That would leave a segment from " + place(from) + " to " + place(to) + ", and none may be under "
                            + text(SegmentFields.LENGTH.min()) + " long. Move that end.");
        }
        return List.of(sized(row, to - from));
    }

    /** Exact enough to be typed back. */
    private String place(double feet) {
        return Dimension.LENGTH.text(inputs.units(), feet, 8);
    }

    private BridgeFile sized(BridgeFile row, double feet) {
        return row.with(SegmentFields.LENGTH, TypedLengths.of(feet, inputs.units()));
    }
}
