package org.laneshare.refined;

import static org.laneshare.formula.Symbol.B_BAND;
import static org.laneshare.formula.Symbol.G;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Column;
import org.laneshare.distribution.Share;
import org.laneshare.distribution.Strip;
import org.laneshare.formula.Provision;
import org.laneshare.formula.Rule;

/** A slab's refined moments in the place of the code's strips. */
final class AdoptedStrips {
    private static final Provision PER_FOOT = Provision.of(G, "Lanes on one foot of the band", "", "g0/bband");
    private static final Rule TWISTED = Rule.reading(
            "Refined moments of a skew slab",
            "Beyond a skew of 15°, the code's strip stays as a floor, since the bands leave out what twisting adds.");

    private AdoptedStrips() {}

    /** See {@link Adoption#perFoot}. */
    static @Nullable Share perFoot(RefinedStrip strip, Column column, DeckAnalysis analysis, Share coded) {
        Loading worst = strip.worst(band -> band.loading(column));
        if (worst == null) {
            return null;
        }
        Share band = AdoptedFactors.share(worst, analysis);
        Share share = (column == Column.FATIGUE ? band.withoutPresence() : band)
                .through(
                        PER_FOOT,
                        B_BAND.given(strip.band(), "band " + worst.gauge().girder()))
                .because(ModelRules.BANDS);
        return PlateAccuracy.isTwisted(analysis.bridge()) ? share.atLeast(coded, TWISTED) : share;
    }

    static Strip noted(Strip strip, List<Rule> notes) {
        return new Strip(
                strip.edge(),
                strip.at(),
                strip.oneLane(),
                strip.multiLane(),
                strip.design(),
                strip.computed(),
                strip.fatigue(),
                strip.skew(),
                Stream.concat(strip.notes().stream(), notes.stream()).toList(),
                strip.oneTruck());
    }
}
