package org.laneshare.refined;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Effect;
import org.laneshare.distribution.Distribution;
import org.laneshare.formula.Rule;
import org.laneshare.support.Internal;
import org.laneshare.support.Texts;
import org.laneshare.units.Numbers;

/** What is said beside forces and ratings that take refined factors. */
@Internal
public final class AdoptionNotes {
    private static final String TITLE = "Refined factors";
    private static final Rule OWN_TRUCK = Rule.reading(
            "Refined factors of other vehicles",
            "A vehicle takes the factors of its own axles and gauge. With a gauge of its own it keeps 2 ft beside its wheels, and several lanes take at least what they give at the usual gauge.");
    private static final String ONE_SECTION =
            "The grillage gives each factor at one section, and it is applied all along the span. Near a support a girder's share of moment can be 40% more, so a rating there may be too high. The plate allows for that.";

    private AdoptionNotes() {}

    static List<Rule> of(DeckAnalysis analysis) {
        List<String> texts = new ArrayList<>(List.of(adopted(analysis)));
        if (!(analysis instanceof Plate)) {
            texts.add(ONE_SECTION);
        }
        texts.addAll(analysis.cautions());
        return Stream.concat(texts.stream().map(text -> Rule.option(TITLE, text)), Stream.of(OWN_TRUCK))
                .toList();
    }

    static List<String> cautions(Distribution distribution) {
        return Stream.concat(
                        distribution.factors().stream().limit(1).flatMap(factor -> factor.notes().stream()),
                        distribution.strips().stream().limit(1).flatMap(strip -> strip.notes().stream()))
                .filter(rule ->
                        rule.basis() == Rule.Basis.OPTION && rule.source().equals(TITLE))
                .map(Rule::text)
                .toList();
    }

    /** What is added to a model's factors and why, in a sentence; empty if nothing is. */
    public static String allowed(DeckAnalysis analysis) {
        if (analysis.allowance(Effect.MOMENT) == 0) {
            return "";
        }
        return "Against 3D models " + analysis.name() + " has been up to "
                + Numbers.trimmed(analysis.allowance(Effect.MOMENT), 0) + "% low on moment"
                + (analysis.bridge() instanceof Bridge.Slab
                        ? ""
                        : " and " + Numbers.trimmed(analysis.allowance(Effect.SHEAR), 0) + "% on shear")
                + ", so forces and ratings add that much to its factors."
                + (analysis.bridge().construction().deck().isWood()
                        ? " Under planks it gave far too little shear to stringers that no wheel can reach, so none takes less than its factor for moment."
                        : "");
    }

    private static String adopted(DeckAnalysis analysis) {
        return Texts.trim(Texts.capitalize(analysis.name()) + "'s factors"
                + (analysis.bridge() instanceof Bridge.Slab ? " for moment" : "")
                + " take the place of the code's, as you chose, with no skew correction on top and whatever the ranges of the equations. Load factor ratings keep the Standard Specifications' factors. "
                + allowed(analysis));
    }
}
