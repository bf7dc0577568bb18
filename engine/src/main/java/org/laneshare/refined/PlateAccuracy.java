package org.laneshare.refined;

import java.util.ArrayList;
import java.util.List;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Spans;
import org.laneshare.formula.Rule;
import org.laneshare.support.Texts;
import org.laneshare.units.Numbers;

/** What is known of the plate's error against solid models, and what is allowed for it. docs/refined.md has the method. */
final class PlateAccuracy {
    private static final String SOURCE = "3D solid models";
    private static final Rule GIRDERS = Rule.research(
            SOURCE,
            "On 24 bridges of steel girders, precast girders, tees and spread boxes, factors for moment were from 2.5% low to 2.4% high, and those for shear from 5.1% low to 2.7% high.");
    private static final Rule NONCOMPOSITE = Rule.research(
            SOURCE,
            "On two bridges of noncomposite steel girders, factors for moment were 5 to 12% high, since they include what the deck bends by itself. Those for shear were from 5% low to 8% high.");
    private static final Rule ADJACENT = Rule.research(
            SOURCE,
            "On five bridges of beams side by side, under one truck, the most loaded beam was from 1% low to 7% high in moment, and from 11% low to 10% high in shear.");
    private static final Rule SLABS =
            Rule.research(SOURCE, "On four slab bridges, the moment in a band was from 2.8% low to 2.4% high.");
    private static final Rule LIGHT_DECKS = Rule.research(
            SOURCE,
            "On three bridges with decks of glulam, stress-laminated wood and open steel, factors for moment were from 0.1% low to 3.7% high, and those for shear within 1.5%. On one of planks, the most loaded stringers were 7 to 8% high in moment and 13 to 18% in shear, but one that no wheel can reach had up to 0.08 lanes too little shear.");

    /** In degrees: beyond it, twisting adds too much to what a slab's bars along the traffic must carry. */
    private static final double SLAB_SKEW = 15;

    private PlateAccuracy() {}

    /** The greatest error on the unsafe side that was found for its kind, rounded up. */
    static double allowance(Plate plate, Effect effect) {
        if (!effect.isMoment()) {
            return plate.bridge().construction().adjacent() ? 12 : 6;
        }
        // The one solid model of this kind was 2.5% above the plate, and may itself be 4% short.
        Properties properties = plate.properties();
        Diaphragm within = properties == null ? null : properties.intermediate();
        return within != null && within.isCast() && plate.bridge().spans().skewed() ? 7 : 3;
    }

    static List<Rule> of(Plate plate) {
        Construction construction = plate.bridge().construction();
        if (plate.bridge() instanceof Bridge.Slab) {
            return List.of(SLABS);
        } else if (!construction.deck().isSlab()) {
            return List.of(LIGHT_DECKS);
        } else if (construction.adjacent()) {
            return List.of(ADJACENT);
        }
        return Accuracy.isNoncomposite(plate.bridge()) ? List.of(GIRDERS, NONCOMPOSITE) : List.of(GIRDERS);
    }

    static boolean isTwisted(Bridge.Spanning bridge) {
        return bridge instanceof Bridge.Slab
                && bridge.spans().skews().stream().anyMatch(skew -> Numbers.exceeds(Math.abs(skew), SLAB_SKEW));
    }

    static List<String> cautions(Plate plate) {
        Bridge.Spanning bridge = plate.bridge();
        Spans spans = bridge.spans();
        List<String> cautions = new ArrayList<>();
        if (Accuracy.hasDoubtfulShear(bridge)) {
            cautions.add(Accuracy.DOUBTFUL_SHEAR);
        }
        if (isTwisted(bridge)) {
            cautions.add(
                    "Beyond a skew of 15°, twisting loads a slab's bars too. These moments leave it out, so a rating keeps the code's as a floor.");
        }
        if (!bridge.construction().deck().isSlab()) {
            cautions.add(
                    "The deck is taken to be sound, fastened down and unbroken from edge to edge. Loose or butted pieces share less.");
        }
        Properties properties = plate.properties();
        List<String> unchecked = bridge instanceof Bridge.Girders girders && properties != null
                ? Accuracy.unchecked(girders, properties)
                : spans.skews().stream().anyMatch(skew -> Numbers.exceeds(Math.abs(skew), 30))
                        ? List.of("a skew over 30°")
                        : List.of();
        if (!unchecked.isEmpty()) {
            cautions.add("No 3D model has checked the plate for " + Texts.list(unchecked, "or") + ".");
        }
        return cautions;
    }
}
