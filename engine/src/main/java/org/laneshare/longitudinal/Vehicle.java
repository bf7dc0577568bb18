package org.laneshare.longitudinal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Choice;
import org.laneshare.support.Internal;

/** A row of axles, front first. One of its gaps may vary. Two vehicles are equal only if they are the same object. */
public final class Vehicle implements Choice {
    /** Which axles count. */
    public enum Axles {
        ALL,
        /** An axle that would relieve the force is left out. */
        ADVERSE,
        /** Two equal loads, each at the worst point of a different span. */
        IN_TWO_SPANS
    }

    private final String id;
    private final String label;
    private final List<Double> weights;
    private final List<Double> gaps;
    private final double[] unboxedWeights;
    private final double[] toTheLeft;
    private final double[] toTheRight;
    private final double weight;
    private final double length;
    private final boolean symmetric;
    private final Axles axles;
    private final int varied;
    private final double longest;
    private final @Nullable Double gauge;

    private Vehicle(
            String id,
            String label,
            List<Double> weights,
            List<Double> gaps,
            Axles axles,
            int varied,
            double longest,
            @Nullable Double gauge) {
        this.gauge = gauge;
        this.id = id;
        this.label = label;
        this.weights = List.copyOf(weights);
        this.gaps = List.copyOf(gaps);
        this.axles = axles;
        this.varied = varied;
        this.longest = longest;
        this.unboxedWeights = weights.stream().mapToDouble(Double::doubleValue).toArray();
        double[] unboxedGaps = gaps.stream().mapToDouble(Double::doubleValue).toArray();
        this.weight = Arrays.stream(unboxedWeights).sum();
        this.length = Arrays.stream(unboxedGaps).sum();
        this.symmetric = varied < 0 && readsBothWays(unboxedWeights) && readsBothWays(unboxedGaps);
        this.toTheLeft = offsets(-1, 0);
        this.toTheRight = offsets(1, 0);
    }

    private static boolean readsBothWays(double[] values) {
        for (int i = 0; i < values.length / 2; i++) {
            if (values[i] != values[values.length - 1 - i]) {
                return false;
            }
        }
        return true;
    }

    /** Weights in kip, and one gap fewer in feet. */
    public static Vehicle of(String id, String label, List<Double> weights, List<Double> gaps) {
        if (weights.size() != gaps.size() + 1) {
            throw new IllegalArgumentException("A vehicle has one gap fewer than it has axles");
        }
        return new Vehicle(id, label, weights, gaps, Axles.ALL, -1, 0, null);
    }

    /** Whether every gap is over 30 ft, as on no truck. Such are inches that were taken for feet. */
    @Internal
    public static boolean areTooWide(List<Double> gaps) {
        return !gaps.isEmpty() && gaps.stream().allMatch(gap -> gap > 30);
    }

    Vehicle counting(Axles counted) {
        return new Vehicle(id, label, weights, gaps, counted, varied, longest, gauge);
    }

    /** With the gap behind an axle, counted from 1, free to grow to a length that may be infinite. */
    public Vehicle varying(int axle, double most) {
        if (axle < 1 || axle > gaps.size() || !(most >= gaps.get(axle - 1))) {
            throw new IllegalArgumentException("No gap behind axle " + axle + " can grow to " + most + " ft");
        }
        return new Vehicle(id, label, weights, gaps, axles, axle - 1, most, gauge);
    }

    /** Under another name, with every weight multiplied. */
    Vehicle scaled(String name, double factor) {
        return scaled(name, name, factor);
    }

    Vehicle scaled(String newId, String newLabel, double factor) {
        return new Vehicle(
                newId,
                newLabel,
                weights.stream().map(axle -> factor * axle).toList(),
                gaps,
                axles,
                varied,
                longest,
                gauge);
    }

    /** Two of this vehicle in a row, with every gap at its shortest. */
    Vehicle twice(String pairId, String pairLabel, double clear) {
        return new Vehicle(
                pairId,
                pairLabel,
                Stream.concat(weights.stream(), weights.stream()).toList(),
                Stream.of(gaps, List.of(clear), gaps).flatMap(List::stream).toList(),
                axles,
                -1,
                0,
                gauge);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String label() {
        return label;
    }

    public List<Double> weights() {
        return weights;
    }

    /** With the varying one at its shortest. */
    public List<Double> gaps() {
        return gaps;
    }

    public Axles axles() {
        return axles;
    }

    /** The index of the gap that varies, or -1. */
    public int varied() {
        return varied;
    }

    /** The greatest length of the gap that varies. */
    public double longest() {
        return longest;
    }

    public double weight() {
        return weight;
    }

    /** Counted from 0. */
    double weight(int axle) {
        return unboxedWeights[axle];
    }

    /** Of each axle from the front one, with every gap at its shortest. A heading of 1 is to the right. Not to be changed. */
    double[] offsets(int heading) {
        return heading > 0 ? toTheRight : toTheLeft;
    }

    /** The same with the varying gap longer by so much. */
    double[] offsets(int heading, double extra) {
        double[] offsets = new double[unboxedWeights.length];
        for (int gap = 0; gap < offsets.length - 1; gap++) {
            offsets[gap + 1] = offsets[gap] - heading * (gaps.get(gap) + (gap == varied ? extra : 0));
        }
        return offsets;
    }

    /** Whether it is the same in both directions. */
    boolean isSymmetric() {
        return symmetric;
    }

    /** From the first axle to the last. */
    public double length() {
        return length;
    }

    /** The same with the varying gap at its longest. */
    public double greatestLength() {
        return length() + (varied < 0 ? 0 : longest - gaps.get(varied));
    }

    /** With its wheel lines so many feet apart. Only a model of the deck takes note of that. */
    public Vehicle withGauge(double feet) {
        return new Vehicle(id, label, weights, gaps, axles, varied, longest, feet);
    }

    /** Between its wheel lines; null for that of the design truck. */
    public @Nullable Double gauge() {
        return gauge;
    }
}
