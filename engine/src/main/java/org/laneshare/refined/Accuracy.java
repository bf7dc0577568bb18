package org.laneshare.refined;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.Spans;
import org.laneshare.bridge.model.DiaphragmSizes;
import org.laneshare.bridge.model.Girder;
import org.laneshare.bridge.model.Trait;
import org.laneshare.formula.Rule;
import org.laneshare.support.Texts;
import org.laneshare.units.Numbers;

/** What is known of the grillage's error against solid models, and where nothing is. docs/refined.md has the method. */
final class Accuracy {
    private static final String SOURCE = "3D solid models";

    private static final Rule BEAM_AND_SLAB = Rule.research(
            SOURCE,
            "On the solid models of steel girders, precast girders and tees, factors for moment were from 3.5% low to 14% high, and those for shear from 7% low to 10% high. Under one truck, the most loaded tee of a 40° skew was 15% high in moment.");
    private static final Rule NONCOMPOSITE = Rule.research(
            SOURCE,
            "On two bridges of noncomposite steel girders, factors for moment were 4 to 13% high, and those for shear from 10% low to 15% high.");
    private static final Rule CONTINUITY = Rule.research(
            SOURCE,
            "On two continuous bridges, under one truck, the most loaded girder was 3 to 12% high in moment and 4 to 13% high in negative moment. Shear at a pier was checked only through the pier's reaction, which was within 3%.");
    private static final Rule DIAPHRAGMS = Rule.research(
            SOURCE,
            "On two bridges with concrete diaphragms, under one truck, the most loaded girder was from 1% low to 12% high in moment, and within 2% in shear.");
    private static final Rule SPREAD_BOXES = Rule.research(
            SOURCE,
            "On two bridges of spread concrete boxes, under one truck, the most loaded box was 2 to 6% high in moment and 2 to 7% low in shear.");
    private static final Rule HINGED_TEES = Rule.research(
            SOURCE,
            "On three bridges of hinged tees and double tees, under one truck, the most loaded beam was 1 to 7% high in moment, and from 8% low to 3% high in shear.");
    private static final Rule ADJACENT_BOXES = Rule.research(
            SOURCE,
            "On three bridges of adjacent boxes, under one truck, the most loaded box was from 1% low to 4% high in moment. On the two square ones it was 4 to 10% low in shear.");

    static final String DOUBTFUL_SHEAR =
            "Do not rely on the refined shear of skewed adjacent boxes. Against a 3D model at 30°, single boxes were off by a fifth of the truck's whole reaction or more.";

    private Accuracy() {}

    static List<Rule> of(Grillage grillage) {
        Construction construction = grillage.bridge().construction();
        Properties properties = grillage.properties();
        List<Rule> rules = new ArrayList<>();
        rules.add(
                construction.has(Trait.SPREAD_BOXES)
                        ? SPREAD_BOXES
                        : construction.has(Trait.ADJACENT_BOXES)
                                ? ADJACENT_BOXES
                                : properties.hinged() ? HINGED_TEES : BEAM_AND_SLAB);
        if (isNoncomposite(grillage.bridge())) {
            rules.add(NONCOMPOSITE);
        }
        if (grillage.bridge().spans().isContinuousPier(2)) {
            rules.add(CONTINUITY);
        }
        if (!properties.diaphragms().isEmpty()) {
            rules.add(DIAPHRAGMS);
        }
        return List.copyOf(rules);
    }

    static boolean isNoncomposite(Bridge.Spanning bridge) {
        return bridge instanceof Bridge.Girders girders
                && girders.girders().stream().anyMatch(Girder::actsAlone)
                && bridge.construction().deck().isSlab();
    }

    static boolean hasDoubtfulShear(Bridge.Spanning bridge) {
        return bridge.construction().has(Trait.ADJACENT_BOXES) && bridge.spans().skewed();
    }

    static List<String> cautions(Grillage grillage) {
        List<String> cautions = new ArrayList<>();
        cautions.add(
                hasDoubtfulShear(grillage.bridge())
                        ? DOUBTFUL_SHEAR
                        : "The grillage's shear has been up to 10% low against 3D models, and nothing is added for that. The plate is nearer.");
        List<String> unchecked = unchecked(grillage.bridge(), grillage.properties());
        if (!unchecked.isEmpty()) {
            cautions.add("No 3D model has checked the grillage for " + Texts.list(unchecked, "or") + ".");
        }
        return cautions;
    }

    /** The same solid models have checked both the grillage and the plate. */
    static List<String> unchecked(Bridge.Girders bridge, Properties properties) {
        Construction construction = bridge.construction();
        Spans spans = bridge.spans();
        boolean beamAndSlab =
                construction.has(Trait.SLAB_ON_BEAMS) && construction.deck().isSlab();
        List<Diaphragm> diaphragms = properties.diaphragms();
        List<String> unchecked = new ArrayList<>();
        BiConsumer<Boolean, String> note = (applies, words) -> {
            if (applies) {
                unchecked.add(words);
            }
        };
        note.accept(
                construction.has(Trait.SPREAD_BOXES) && (construction.steel() || construction.has(Trait.OPEN_TUBS)),
                "tubs and steel boxes, whose distortion it leaves out");
        note.accept(construction.has(Trait.CHANNELS), "channels");
        note.accept(construction.has(Trait.JOINED_TEES) && !properties.hinged(), "tees with rigid joints");
        note.accept(construction.slabBeam(), "slab beams");
        note.accept(construction.has(Trait.BARE_BOXES) && !properties.hinged(), "rigid joints without an overlay");
        note.accept(construction.has(Trait.TOPPED_BOXES) && properties.hinged(), "hinged joints under an overlay");
        note.accept(!beamAndSlab && spans.isContinuousPier(2), "continuous spans of this type");
        note.accept(!beamAndSlab && !diaphragms.isEmpty(), "diaphragms in this type");
        note.accept(
                diaphragms.stream().anyMatch(one -> one.kind() == DiaphragmSizes.Kind.CHANNEL), "channel diaphragms");
        note.accept(
                spans.skewed() && (spans.isContinuousPier(2) || properties.end() != null),
                "shear at a skew pier or end diaphragm");
        note.accept(construction.has(Trait.WOOD) && construction.deck().isSlab(), "a concrete deck on wood");
        note.accept(!construction.deck().isSlab() && spans.skewed(), "a light deck on a skew");
        note.accept(
                isNoncomposite(bridge) && (spans.skewed() || spans.isContinuousPier(2)),
                "noncomposite girders that are skew or continuous");
        note.accept(
                properties.bearings() == Properties.Bearings.POINT
                        && properties.end() == null
                        && construction.deck().isSlab(),
                "point bearings without end diaphragms");
        note.accept(
                properties.steps().size() > 1
                        || bridge.girders().stream()
                                .anyMatch(girder -> girder.segments().size() > 1),
                "girders that change along the span");
        note.accept(bridge.layout().shape().isSplayed() && spans.skewed(), "splayed girders on a skew");
        note.accept(
                spans.skews().stream().anyMatch(skew -> !Numbers.same(skew, spans.skew(1))),
                "supports that are not parallel");
        int checkedSkew = beamAndSlab ? 45 : 30;
        note.accept(
                spans.skews().stream().anyMatch(skew -> Numbers.exceeds(Math.abs(skew), checkedSkew)),
                "a skew over " + checkedSkew + "°");
        return unchecked;
    }
}
