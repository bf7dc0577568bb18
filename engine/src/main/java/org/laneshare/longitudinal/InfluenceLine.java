package org.laneshare.longitudinal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The force at a section for a unit load at each position: exact cubics between knots, and zero off the bridge. */
public final class InfluenceLine {
    /** Knots closer than this, in feet, are one. */
    static final double TOUCHING = 1e-6;

    private final double[] knots;
    private final Cubic[] pieces;
    /** The arrays may be longer. */
    private final int count;

    private @Nullable Crest crest;
    private double whole = Double.NaN;

    /** A length of the line, in feet from the first support. */
    public record Stretch(double from, double to) {}

    /** Collects pieces from left to right. */
    static final class Builder {
        private double[] knots = new double[8];
        private Cubic[] pieces = new Cubic[7];
        private int count;

        void add(Cubic piece, double from, double to) {
            if (count == pieces.length) {
                pieces = Arrays.copyOf(pieces, 2 * count);
                knots = Arrays.copyOf(knots, 2 * count + 1);
            }
            knots[count] = from;
            knots[count + 1] = to;
            pieces[count++] = piece;
        }

        InfluenceLine line() {
            return new InfluenceLine(knots, pieces, count);
        }
    }

    private InfluenceLine(double[] knots, Cubic[] pieces, int count) {
        this.count = count;
        this.knots = knots;
        this.pieces = pieces;
    }

    int pieces() {
        return count;
    }

    double knot(int index) {
        return knots[index];
    }

    Cubic piece(int index) {
        return pieces[index];
    }

    Crest crest() {
        crest = crest == null ? Crest.of(this) : crest;
        return crest;
    }

    /** At a jump, the value to its right. */
    public double at(double position) {
        if (position < knots[0] || position > knots[count] || count == 0) {
            return 0;
        }
        int found = Arrays.binarySearch(knots, 0, count + 1, position);
        int index = Math.min(count - 1, found >= 0 ? found : -found - 2);
        return pieces[index].at(position - knots[index]);
    }

    /** The force from a unit load on every foot of the bridge. */
    public double area() {
        if (!Double.isNaN(whole)) {
            return whole;
        }
        double area = 0;
        for (int i = 0; i < count; i++) {
            area += pieces[i].area(knots[i + 1] - knots[i]);
        }
        whole = area;
        return area;
    }

    public double area(Stretch stretch) {
        double area = 0;
        for (int i = 0; i < count; i++) {
            double from = Math.max(stretch.from, knots[i]) - knots[i];
            double to = Math.min(stretch.to, knots[i + 1]) - knots[i];
            area += to > from ? pieces[i].area(to) - pieces[i].area(from) : 0;
        }
        return area;
    }

    /** The lengths over which the line is above zero. */
    List<Stretch> positiveStretches() {
        InfluenceLine positive = positivePart();
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < positive.count; i++) {
            if (positive.isAboveZero(i)) {
                double from = i > 0 && positive.isAboveZero(i - 1)
                        ? stretches.remove(stretches.size() - 1).from
                        : positive.knots[i];
                stretches.add(new Stretch(from, positive.knots[i + 1]));
            }
        }
        return stretches;
    }

    private boolean isAboveZero(int piece) {
        return pieces[piece].area(knots[piece + 1] - knots[piece]) > 0;
    }

    InfluenceLine times(double factor) {
        Cubic[] scaled = new Cubic[count];
        for (int i = 0; i < count; i++) {
            scaled[i] = pieces[i].times(factor);
        }
        return new InfluenceLine(knots, scaled, count);
    }

    /** With zero wherever the line is below it. */
    InfluenceLine positivePart() {
        Builder part = new Builder();
        for (int i = 0; i < count; i++) {
            Cubic piece = pieces[i];
            double length = knots[i + 1] - knots[i];
            boolean turns = piece.mayTurnWithin(length);
            double top = turns ? within(piece.top(), length) : length;
            double bottom = turns ? within(piece.bottom(), length) : length;
            double start = 0;
            double low = TOUCHING;
            for (int turn = 0; turn <= 2; turn++) {
                double high = Math.min(
                        turn == 0 ? Math.min(top, bottom) : turn == 1 ? Math.max(top, bottom) : length,
                        length - TOUCHING);
                if (high > low && piece.at(low) * piece.at(high) < 0) {
                    double root = piece.root(low, high);
                    addIfPositive(part, i, start, root);
                    start = root;
                }
                low = Math.max(low, high);
            }
            addIfPositive(part, i, start, length);
        }
        return part.line();
    }

    private static double within(double along, double length) {
        return along < length ? Math.max(0, along) : length;
    }

    private void addIfPositive(Builder part, int index, double from, double to) {
        Cubic piece = from == 0 ? pieces[index] : pieces[index].from(from);
        part.add(piece.area(to - from) > 0 ? piece : Cubic.ZERO, knots[index] + from, knots[index] + to);
    }
}
