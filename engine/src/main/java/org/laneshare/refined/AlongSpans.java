package org.laneshare.refined;

import static org.laneshare.formula.Symbol.G;
import static org.laneshare.formula.Symbol.K_ALONG;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Column;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Place;
import org.laneshare.bridge.Spans;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Method;
import org.laneshare.distribution.Share;
import org.laneshare.formula.Provision;
import org.laneshare.formula.Rule;
import org.laneshare.longitudinal.Vehicles;
import org.laneshare.refined.deck.Deck;
import org.laneshare.support.Internal;

/**
 * How the plate's factors for moment change along a span. Near a support, and between two diaphragms, a girder passes on less of a
 * load than it does at its usual section. Each tenth point is read on a coarser plate, against that plate's own usual section.
 */
@Internal
public final class AlongSpans {
    private static final Provision ALONG = Provision.of(G, "At this section of the span", "", "g0 kx");
    private static final Rule ALONG_SPAN = Rule.reading(
            "Refined factors along the span",
            "Where the plate gives the design truck a greater share of moment at a tenth point than at the usual section, the factor rises in that proportion. Away from the bearings a shear factor rises to that for moment, which it reaches at the quarter points, or under a wood deck at once.");

    private static final int TENTHS = 10;

    /** Stands for the usual section among the tenth points. */
    private static final int USUAL = 0;

    private record Member(int number, Column column, int span) {}

    private final Plate plate;
    private final Distribution code;
    private final Bridge.Spanning bridge;
    private final Map<Integer, Optional<Deck>> decks;
    private final Map<Integer, Optional<Refinement>> moments = new HashMap<>();
    private final Map<Member, double[]> ratios = new HashMap<>();

    AlongSpans(Plate plate, Distribution code) {
        this(plate, code, new HashMap<>());
    }

    private AlongSpans(Plate plate, Distribution code, Map<Integer, Optional<Deck>> decks) {
        this.plate = plate;
        this.code = code;
        this.bridge = (Bridge.Spanning) code.bridge();
        this.decks = decks;
    }

    /** For other lanes on the same deck. */
    AlongSpans under(Distribution other) {
        return new AlongSpans(plate, other, decks);
    }

    /**
     * A share of moment, as it is at a fraction of its span.
     *
     * @param number of the girder; for a slab, 1 at the edge and 2 inside
     */
    public Share moment(Share share, int number, Column column, Place span, double fraction) {
        if (share.method() == Method.USER) {
            return share;
        }
        double[] known = ratios.computeIfAbsent(
                new Member(number, column, span.number()),
                key -> ratios(span.number(), there -> {
                    Loading loading = bridge instanceof Bridge.Slab
                            ? RefinedStrip.of(there, code, number == 1, Effect.MOMENT, span)
                                    .worst(band -> band.loading(column))
                            : there.factor(number, Effect.MOMENT, span).loading(column);
                    return loading == null ? 0 : loading.value();
                }));
        return raised(share, between(known, fraction));
    }

    /** A share of shear, as it is at a fraction of its span, given that of moment. */
    public Share shear(Share share, @Nullable Share moment, double fraction) {
        if (moment == null || share.method() == Method.USER || moment.method() == Method.USER) {
            return share;
        }
        if (share.value() <= 0) {
            return share.atLeast(moment, ALONG_SPAN);
        }
        double away = bridge.construction().deck().isWood() ? 1 : Math.min(1, 4 * Math.min(fraction, 1 - fraction));
        return raised(share, 1 + away * (moment.value() / share.value() - 1));
    }

    private static Share raised(Share share, double ratio) {
        return ratio > 1 + 1e-9
                ? share.through(ALONG, K_ALONG.given(ratio, "from the plate")).because(ALONG_SPAN)
                : share;
    }

    /** A factor at the tenth points from 0 to 10 over its usual value, and at least 1. One that cannot be read takes its neighbour's. */
    private double[] ratios(int span, ToDoubleFunction<Refinement> factor) {
        Spans spans = plate.bridge().spans();
        // Beside a pier the line beam hardly sags, so a share of that says nothing.
        int first = spans.isContinuousPier(span) ? 2 : 1;
        int last = TENTHS - (spans.isContinuousPier(span + 1) ? 2 : 1);
        Refinement usual = at(USUAL);
        double[] found = new double[TENTHS + 1];
        for (int way = -1; way <= 1; way += 2) {
            double ratio = 1;
            for (int tenth = TENTHS / 2; tenth >= 0 && tenth <= TENTHS; tenth += way) {
                Refinement there = tenth < first || tenth > last ? null : at(tenth);
                if (there != null && usual != null && factor.applyAsDouble(usual) > 0) {
                    ratio = Math.max(1, factor.applyAsDouble(there) / factor.applyAsDouble(usual));
                }
                found[tenth] = ratio;
            }
        }
        return found;
    }

    private static double between(double[] ratios, double fraction) {
        int tenth = Math.min(TENTHS - 1, (int) (TENTHS * fraction));
        return ratios[tenth] + (TENTHS * fraction - tenth) * (ratios[tenth + 1] - ratios[tenth]);
    }

    private @Nullable Refinement at(int tenth) {
        return moments.computeIfAbsent(
                        tenth,
                        key -> deck(tenth)
                                .map(deck -> new Refinement(
                                        plate, new FactorSearch(deck, bridge.layout(), Vehicles.TRUCK).moments())))
                .orElse(null);
    }

    private Optional<Deck> deck(int tenth) {
        return decks.computeIfAbsent(
                tenth,
                key -> Optional.ofNullable(plate.coarse(
                        tenth == USUAL ? plate.plan() : plate.plan().readAt((double) tenth / TENTHS))));
    }
}
