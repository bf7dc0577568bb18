package org.laneshare.refined;

import static org.laneshare.formula.Symbol.G;
import static org.laneshare.formula.Symbol.MODEL_ERROR;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Column;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.Place;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Factor;
import org.laneshare.distribution.FactorPipeline;
import org.laneshare.distribution.FactorSource;
import org.laneshare.distribution.Method;
import org.laneshare.distribution.Share;
import org.laneshare.formula.Provision;
import org.laneshare.formula.Rule;
import org.laneshare.formula.Term;

/** One vehicle's refined factors in the place of the code's, with the allowance for the model's error and the floors that stay. */
final class AdoptedFactors {
    private static final Provision ALLOWED =
            Provision.of(G, "With the allowance for the model's error", "", "g0 (1 + epsmod/100)");

    private static final Rule DESIGN_VALUE = Rule.reading(
            "Refined design value",
            "The design factor is the larger of the refined values for one lane and for several. Fatigue takes the one for one lane, divided by 1.2.");
    private static final Rule REACTION = Rule.reading(
            "Refined reactions",
            "A reaction takes the refined shear factor, and at a pier the larger of those of the two spans.");
    private static final Rule CODE_FLOOR = Rule.reading(
            "Refined shear of skewed adjacent boxes",
            "The model does not share the shear of skewed adjacent boxes as a 3D model does, so the code's factor stays as a floor.");
    private static final Rule UNMODELLED_FRAMES = Rule.reading(
            "Refined factors without the cross-frames",
            "Cross-frames draw load to an exterior girder. Until the number of their lines is given, the model has none, so the code's exterior factor stays as a floor.");

    private final Distribution code;
    private final Refinement refinement;
    private final Bridge.Girders bridge;
    private final List<Rule> notes;
    private final boolean unmodelledFrames;

    AdoptedFactors(Distribution code, Bridge.Girders bridge, Refinement refinement, List<Rule> notes) {
        this.code = code;
        this.refinement = refinement;
        this.bridge = bridge;
        this.notes = notes;
        Integer lines = bridge.deckOptions(new Faults()).lines();
        this.unmodelledFrames = bridge.options().crossFrames() && (lines == null || lines == 0);
    }

    List<Factor> factors() {
        return new FactorPipeline(bridge, this::columns).factors();
    }

    /** A loading's value, raised by what is allowed for the model's error. */
    static Share share(Loading loading, DeckAnalysis analysis) {
        Share share = new Share.Equation(loading.term(), Method.REFINED, loading.lanes() == 1);
        double allowance = analysis.allowance(loading.gauge().effect());
        Term error = MODEL_ERROR.given(allowance, "the most by which it was low against 3D models");
        return allowance == 0 ? share : share.through(ALLOWED, error);
    }

    private FactorSource.Columns columns(int girder, Effect effect, Place at) {
        Factor old = code.factor(girder, effect, at);
        List<Rule> rules = new ArrayList<>(notes);
        rules.add(refinement.rule(effect));
        if (effect == Effect.REACTION) {
            rules.add(REACTION);
        }
        return new FactorSource.Columns(
                Objects.requireNonNull(floored(old, Column.ONE_LANE)),
                floored(old, Column.MULTI_LANE),
                null,
                List.copyOf(rules),
                List.of(),
                (one, several) -> several.atLeast(one, DESIGN_VALUE));
    }

    /** On a flared deck, the model and the code may take sections with different numbers of lanes. */
    private @Nullable Share floored(Factor old, Column column) {
        Share share = refined(old, column);
        Share floor = old.share(column);
        while (floor instanceof Share.Typed typed) {
            floor = typed.computed();
        }
        if (share == null || floor == null) {
            return share;
        }
        if (!old.effect().isMoment() && Accuracy.hasDoubtfulShear(bridge)) {
            share = share.atLeast(floor, CODE_FLOOR);
        }
        return unmodelledFrames && bridge.crossSection().isExterior(old.girder())
                ? share.atLeast(floor, UNMODELLED_FRAMES)
                : share;
    }

    private @Nullable Share refined(Factor old, Column column) {
        if (old.effect() != Effect.REACTION) {
            return share(old.girder(), old.effect(), old.at(), column);
        }
        int before = Math.max(1, old.at().number() - 1);
        int after = Math.min(bridge.spans().count(), old.at().number());
        Share first = share(old.girder(), Effect.SHEAR, Place.span(before), column);
        Share second = before == after ? null : share(old.girder(), Effect.SHEAR, Place.span(after), column);
        return first == null ? second : second == null ? first : first.atLeast(second, REACTION);
    }

    private @Nullable Share share(int girder, Effect effect, Place at, Column column) {
        Loading loading = refinement.factor(girder, effect, at).loading(column);
        return loading == null ? null : share(loading, refinement.analysis());
    }
}
