package org.laneshare.bridge;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.model.Trait;
import org.laneshare.formula.Scope;
import org.laneshare.formula.Symbol;
import org.laneshare.support.Internal;
import org.laneshare.units.Numbers;

/**
 * A catalogue shape that may be the one that was measured. Sizes are in inches, and the flange is the bottom one.
 *
 * @param fits whether it differs from every measurement by no more than a tape, a caliper and the mill's tolerance explain
 */
@Internal
public record ShapeMatch(
        Shape shape,
        double depth,
        double flangeWidth,
        @Nullable Double flangeThickness,
        boolean fits) {
    private static final double TAPE_ON_STEEL = 0.25, TAPE_ON_CONCRETE = 0.75, CALIPER = 0.04;

    /**
     * All that fit, from the lightest, and then the nearest of the others until there are at least so many.
     *
     * @param thickness of a steel flange; null if it was not measured
     */
    public static List<ShapeMatch> nearest(
            SectionType type, double depth, double width, @Nullable Double thickness, int least) {
        double tape = Trait.STEEL_I.holdsFor(type) ? TAPE_ON_STEEL : TAPE_ON_CONCRETE;
        ToDoubleFunction<Shape> misfit = shape -> {
            Scope sizes = shape.properties();
            double flange = thickness == null || !sizes.has(Symbol.T_BOTTOM)
                    ? 0
                    : Math.abs(sizes.value(Symbol.T_BOTTOM) - thickness) / CALIPER;
            return Math.max(
                    flange,
                    Math.max(
                                    Math.abs(sizes.value(Symbol.D_GIRDER) - depth),
                                    Math.abs(sizes.value(Symbol.B_BOTTOM) - width))
                            / tape);
        };
        Predicate<Shape> fits = shape -> !Numbers.exceeds(misfit.applyAsDouble(shape), 1);
        List<Shape> suited = Catalogue.suiting(type);
        return suited.stream()
                .sorted(Comparator.comparingDouble((Shape shape) -> fits.test(shape) ? 0 : misfit.applyAsDouble(shape))
                        .thenComparingDouble(shape -> shape.properties().value(Symbol.A)))
                .limit(Math.max(least, suited.stream().filter(fits).count()))
                .map(shape -> new ShapeMatch(
                        shape,
                        shape.properties().value(Symbol.D_GIRDER),
                        shape.properties().value(Symbol.B_BOTTOM),
                        Trait.STEEL_I.holdsFor(type)
                                ? Double.valueOf(shape.properties().value(Symbol.T_BOTTOM))
                                : null,
                        fits.test(shape)))
                .toList();
    }
}
