package org.laneshare.longitudinal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laneshare.longitudinal.InfluenceLine.Stretch;

/**
 * Finds every position at which a rigid group of axles may give a peak, from left to right.
 *
 * <p>Between two positions at which some axle meets a knot of the line, the force is one cubic. It peaks at an end of
 * that interval or where its slope is zero, so no peak can be missed.
 */
final class LocalPeaks {
    static final Stretch ANYWHERE = new Stretch(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Keeps an axle on the side of a jump whose value it takes. */
    private static final double NUDGE = 1e-7;

    /** In feet: takes in the intervals that only touch a range. */
    private static final double MARGIN = 1e-4;

    /** Takes a position of the group, and the force there. */
    interface Sink {
        void peak(double position, double value);
    }

    record Peak(double position, double value) {}

    /** One axle of a group, on its way along the line. */
    private static final class MovingAxle {
        final double weight;
        final double offset;
        final @Nullable MovingAxle next;
        int knot = -1;
        Cubic piece = Cubic.ZERO;

        /** The group's positions at which this axle came onto its piece, and at which it will leave it. */
        double entered;

        double leaves;

        MovingAxle(double weight, double offset, @Nullable MovingAxle next) {
            this.weight = weight;
            this.offset = offset;
            this.next = next;
        }

        void moveTo(InfluenceLine line, double position) {
            while (leaves <= position + InfluenceLine.TOUCHING) {
                entered = leaves;
                boolean onLine = ++knot < line.pieces();
                piece = onLine ? line.piece(knot) : Cubic.ZERO;
                leaves = onLine ? line.knot(knot + 1) - offset : Double.POSITIVE_INFINITY;
            }
        }
    }

    private LocalPeaks() {}

    /**
     * For the axles from {@code first} up to {@code end}. Each stands at the group's position plus its offset.
     *
     * @param range of the group's positions; peaks a little beyond it may be found too
     */
    static void find(
            InfluenceLine line, Vehicle vehicle, double[] offsets, int first, int end, Stretch range, Sink sink) {
        search(line, axles(line, vehicle, offsets, first, end), range.from() - MARGIN, range.to() + MARGIN, sink);
    }

    private static @Nullable MovingAxle axles(
            InfluenceLine line, Vehicle vehicle, double[] offsets, int first, int end) {
        MovingAxle axles = null;
        for (int axle = first; axle < end; axle++) {
            axles = new MovingAxle(vehicle.weight(axle), offsets[axle], axles);
            axles.leaves = line.knot(0) - offsets[axle];
        }
        return axles;
    }

    /** Searches each interval that reaches into a range of the group's positions. */
    private static void search(InfluenceLine line, @Nullable MovingAxle axles, double start, double stop, Sink sink) {
        double from = Double.POSITIVE_INFINITY;
        double entered = Double.NEGATIVE_INFINITY;
        for (MovingAxle axle = axles; axle != null; axle = axle.next) {
            axle.moveTo(line, start);
            from = Math.min(from, axle.leaves);
            entered = axle.knot < 0 ? entered : Math.max(entered, axle.entered);
        }
        from = entered > Double.NEGATIVE_INFINITY ? entered : from;
        while (from < stop) {
            from = searchFrom(line, axles, from, sink);
        }
    }

    static List<Peak> all(InfluenceLine line, Vehicle vehicle, double[] offsets, int first, int end, Stretch range) {
        List<Peak> peaks = new ArrayList<>();
        find(line, vehicle, offsets, first, end, range, (position, value) -> peaks.add(new Peak(position, value)));
        return peaks;
    }

    /** Searches one interval, and gives its end. */
    private static double searchFrom(InfluenceLine line, @Nullable MovingAxle axles, double from, Sink sink) {
        double to = Double.POSITIVE_INFINITY;
        double c0 = 0;
        double c1 = 0;
        double c2 = 0;
        double c3 = 0;
        for (MovingAxle axle = axles; axle != null; axle = axle.next) {
            axle.moveTo(line, from);
            to = axle.leaves < to ? axle.leaves : to;
            Cubic piece = axle.piece;
            double along = from - axle.entered;
            c0 += axle.weight * piece.at(along);
            c1 += axle.weight * piece.slope(along);
            c2 += axle.weight * (piece.c2() + 3 * along * piece.c3());
            c3 += axle.weight * piece.c3();
        }
        if (to < Double.POSITIVE_INFINITY) {
            Cubic force = new Cubic(c0, c1, c2, c3);
            if (c1 <= 0) {
                sink.peak(from + NUDGE, c0);
            }
            double top = force.mayPeakWithin(to - from) ? force.top() : 0;
            if (top > 0 && top < to - from) {
                sink.peak(from + top, force.at(top));
            }
            if (force.slope(to - from) >= -1e-12) {
                sink.peak(to - NUDGE, force.at(to - from));
            }
        }
        return to;
    }
}
