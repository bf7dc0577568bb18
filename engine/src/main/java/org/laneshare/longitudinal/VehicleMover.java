package org.laneshare.longitudinal;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.laneshare.bridge.Spans;
import org.laneshare.longitudinal.InfluenceLine.Stretch;

/**
 * Finds where a vehicle gives the greatest value of a line, exactly and in both directions. Where a gap varies, it is at
 * one of its limits, or else the axles before it and those behind it each stand at a peak of their own.
 */
final class VehicleMover {
    private static final double BETTER = 1e-11;
    private static final double[] NO_AXLES = {};
    private static final int[] ONE_WAY = {1};
    private static final int[] BOTH_WAYS = {1, -1};
    /** Leaves near ties to the whole search, which takes the first of equals. */
    private static final double CLEARLY = 0.999;

    private final InfluenceLine line;
    private final Vehicle vehicle;
    private final int count;
    private double best;
    private double bestFront;
    private double[] bestOffsets = NO_AXLES;

    /** Few stands are ever looked at, so their axles are placed only then. */
    private static final class Positions extends AbstractList<Double> {
        private final double front;
        private final double[] offsets;

        Positions(double front, double[] offsets) {
            this.front = front;
            this.offsets = offsets;
        }

        @Override
        public Double get(int axle) {
            return front + offsets[axle];
        }

        @Override
        public int size() {
            return offsets.length;
        }
    }

    private VehicleMover(InfluenceLine line, Vehicle vehicle) {
        this.line = line;
        this.vehicle = vehicle;
        this.count = vehicle.weights().size();
    }

    /** The line must already be turned so that more is worse, and cut off at zero if relieving axles are left out. */
    static Stand worst(InfluenceLine line, Vehicle vehicle, Sense sense, Spans spans) {
        VehicleMover mover = new VehicleMover(line, vehicle);
        List<Double> positions =
                vehicle.axles() == Vehicle.Axles.IN_TWO_SPANS ? mover.inTwoSpans(spans) : mover.bothWays();
        return new Stand(vehicle, positions, sense.sign() * mover.best + 0.0);
    }

    /** Whether the search could end near the line's top, since nothing elsewhere can match what it found there. */
    private boolean settlesOn(Crest crest) {
        double length = vehicle.greatestLength();
        double elsewhere = Double.isFinite(length) ? crest.elsewhere(line, length) : crest.top();
        if (elsewhere >= CLEARLY * crest.top()) {
            return false;
        }
        for (int heading : headings()) {
            double[] shortest = vehicle.offsets(heading);
            double last = shortest[count - 1];
            rigid(shortest, new Stretch(crest.at() - Math.max(0, last), crest.at() - Math.min(0, last)));
            if (vehicle.varied() >= 0 && !crest.holds(length)) {
                stretch(heading, shortest, new Stretch(crest.at() - length, crest.at() + length));
            }
        }
        return vehicle.weight() * elsewhere < CLEARLY * best;
    }

    /** A heading of 1 is to the right. */
    private void drive(int heading) {
        double[] shortest = vehicle.offsets(heading);
        rigid(shortest, LocalPeaks.ANYWHERE);
        if (vehicle.varied() >= 0) {
            stretch(heading, shortest, LocalPeaks.ANYWHERE);
        }
    }

    /** Tries the gap that varies at its longest, and between its limits. */
    private void stretch(int heading, double[] shortest, Stretch range) {
        int varied = vehicle.varied();
        double slack = vehicle.longest() - vehicle.gaps().get(varied);
        if (Double.isFinite(slack)) {
            rigid(vehicle.offsets(heading, slack), range);
        }
        List<LocalPeaks.Peak> front = LocalPeaks.all(line, vehicle, shortest, 0, varied + 1, range);
        List<LocalPeaks.Peak> rear = LocalPeaks.all(line, vehicle, shortest, varied + 1, count, range);
        apart(heading, heading > 0 ? rear : front, heading > 0 ? front : rear, slack);
    }

    private void rigid(double[] offsets, Stretch range) {
        LocalPeaks.find(line, vehicle, offsets, 0, count, range, (position, value) -> {
            if (isBetter(value)) {
                take(value, position, offsets);
            }
        });
    }

    private int[] headings() {
        return vehicle.isSymmetric() ? ONE_WAY : BOTH_WAYS;
    }

    /** The right-hand group may stand up to the slack further right than it does with the gap at its shortest. */
    private void apart(int heading, List<LocalPeaks.Peak> lefts, List<LocalPeaks.Peak> rights, double slack) {
        double most = 0;
        for (LocalPeaks.Peak right : rights) {
            most = Math.max(most, right.value());
        }
        int first = 0;
        for (LocalPeaks.Peak left : lefts) {
            while (first < rights.size() && rights.get(first).position() < left.position()) {
                first++;
            }
            for (int other = first; other < rights.size() && isBetter(left.value() + most); other++) {
                LocalPeaks.Peak right = rights.get(other);
                double extra = right.position() - left.position();
                if (extra > slack) {
                    break;
                }
                if (isBetter(left.value() + right.value())) {
                    take(
                            left.value() + right.value(),
                            (heading > 0 ? right : left).position(),
                            vehicle.offsets(heading, extra));
                }
            }
        }
    }

    private List<Double> inTwoSpans(Spans spans) {
        Map<Integer, LocalPeaks.Peak> tops = new TreeMap<>();
        int span = 1;
        for (LocalPeaks.Peak peak : LocalPeaks.all(line, vehicle, new double[] {0}, 0, 1, LocalPeaks.ANYWHERE)) {
            while (span < spans.count() && peak.position() > spans.position(span + 1)) {
                span++;
            }
            tops.merge(span, peak, (top, next) -> next.value() > top.value() ? next : top);
        }
        List<LocalPeaks.Peak> loaded = tops.values().stream()
                .filter(peak -> peak.value() > BETTER)
                .sorted(Comparator.comparingDouble(peak -> -peak.value()))
                .limit(2)
                .toList();
        best = loaded.stream().mapToDouble(LocalPeaks.Peak::value).sum();
        return loaded.stream().map(LocalPeaks.Peak::position).toList();
    }

    private List<Double> bothWays() {
        Crest crest = line.crest();
        if (isBetter(vehicle.weight() * crest.top()) && !settlesOn(crest)) {
            take(0, 0, NO_AXLES);
            for (int heading : headings()) {
                drive(heading);
            }
        }
        return new Positions(bestFront, bestOffsets);
    }

    private boolean isBetter(double value) {
        return value > best + BETTER * (1 + best);
    }

    private void take(double value, double front, double[] offsets) {
        best = value;
        bestFront = front;
        bestOffsets = offsets;
    }
}
