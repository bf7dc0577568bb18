package org.laneshare.bridge.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.laneshare.formula.Symbol;
import org.laneshare.formula.Term;

/**
 * How a bridge is rated.
 *
 * @param system φs; null where it follows from the girders
 * @param adtt trucks a day in one direction
 */
public record RatingPolicy(
        Condition condition,
        @Nullable Term system,
        Term adtt,
        boolean measuredSurfacing,
        OneTruckFactor oneTruck,
        OwnerPolicy owner) {
    /** The condition of the members. */
    public enum Condition {
        GOOD(1),
        FAIR(0.95),
        POOR(0.85);

        private final double factor;
        private final String origin;

        Condition(double factor) {
            this.factor = factor;
            this.origin = name().toLowerCase(Locale.ROOT) + ", MBE Table 6A.4.2.3-1";
        }

        public Term factor() {
            return Symbol.PHI_C.given(factor, origin);
        }
    }

    /** The distribution factor that special permits take. */
    public enum OneTruckFactor {
        LRFD,
        MILLAM_MA_S,
        MILLAM_MA_SLI
    }
}
