package org.laneshare.assumption;

import java.util.List;
import java.util.Locale;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.CrossSection;
import org.laneshare.bridge.DeckFields;
import org.laneshare.bridge.DeckMaterial;
import org.laneshare.bridge.Doubts;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.OptionFields;
import org.laneshare.bridge.Place;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Owner;
import org.laneshare.distribution.Owners;
import org.laneshare.formula.Scope;
import org.laneshare.formula.Symbol;
import org.laneshare.formula.Term;
import org.laneshare.support.Texts;
import org.laneshare.units.Numbers;

/** What is supplied for the distribution factors. */
final class FactorDefaults {
    /** The part of its neighbour's factor below which an exterior girder's is suspect. */
    private static final double WEAK_EXTERIOR = 0.6;

    /** In ksi. No concrete is as stiff, and no steel as soft. */
    private static final double STEEL_FROM = 15_000;

    /** In ksi. No structural wood is as stiff. */
    private static final double CONCRETE_FROM = 2100;

    private FactorDefaults() {}

    /** @param refined whether the result rests on the grillage's factors */
    static void record(Distribution distribution, boolean refined, Recorder recorder) {
        for (String line : Texts.split(distribution.bridge().inputs().text(BridgeFields.IMPORT_NOTES), '\n')) {
            if (!line.isBlank()) {
                recorder.warn(BridgeFields.IMPORT_NOTES, Texts.trim(line));
            }
        }
        for (String line : Texts.split(distribution.bridge().inputs().text(Doubts.LAST_UNIT), '\n')) {
            if (!line.isEmpty()) {
                recorder.warn(null, line);
            }
        }
        deckMaterial(distribution.bridge(), recorder);
        if (distribution.bridge() instanceof Bridge.Spanning bridge) {
            recorder.absent(BridgeFields.SKEW, "The supports are square.");
            LaneDefaults.record(bridge, recorder);
            DeckDefaults.ofShape(bridge, recorder);
            TypedFactorGaps.record(bridge, distribution, recorder);
        }
        if (distribution.bridge() instanceof Bridge.Girders bridge) {
            rules(bridge, refined, recorder);
            girder(bridge, refined, recorder);
            exterior(bridge, distribution, recorder);
        }
    }

    private static void deckMaterial(Bridge bridge, Recorder recorder) {
        DeckMaterial ignored = bridge.inputs().choice(DeckFields.IGNORED_MATERIAL, DeckMaterial.CONCRETE);
        if (!ignored.isSlab()) {
            recorder.warn(
                    DeckFields.MATERIAL,
                    "The deck is given as " + ignored.label().toLowerCase(Locale.ROOT)
                            + ", but the tables know this type with a concrete deck only, and these results are for that. Other decks go with steel or wood beams.");
        }
        if (bridge instanceof Bridge.Girders girders
                && girders.section().has(Symbol.KG)
                && bridge.inputs().number(DeckFields.MODULUS, CONCRETE_FROM) >= CONCRETE_FROM) {
            recorder.safe(
                    DeckFields.MATERIAL, "Kg, or what it follows from, is given, which only a concrete deck needs.");
        } else {
            recorder.doubtful(
                    DeckFields.MATERIAL,
                    "The deck's material is not given, so it is taken as concrete. Planks share the load far less.",
                    DeckMaterial.PLANK.id());
        }
    }

    private static void rules(Bridge.Girders bridge, boolean refined, Recorder recorder) {
        Owner owner = Owners.of(bridge.inputs());
        recorder.absent(BridgeFields.RULES, "No owner amends the specification.");
        if (refined) {
            recorder.doubtful(
                    BridgeFields.CROSS_FRAMES,
                    "No cross-frames or diaphragms are stated. They would draw load to the exterior girders, which the refined factors leave out.",
                    "true");
        } else if (!owner.usesRigidSection()) {
            recorder.safe(BridgeFields.CROSS_FRAMES, owner.label() + " does not check the rigid section.");
        } else if (bridge.construction().steel()) {
            recorder.doubtful(
                    BridgeFields.CROSS_FRAMES,
                    "No cross-frames or diaphragms are stated, so the rigid section (4.6.2.2.2d) is not checked. Steel girders nearly always have them.",
                    "true");
        } else {
            recorder.absent(
                    BridgeFields.CROSS_FRAMES,
                    "No diaphragms make the section rigid. Current editions ask for that check of steel girders only.");
        }
        recorder.safe(OptionFields.SKEW_SHEAR, "Every girder's shear is corrected for skew.");
        recorder.safe(OptionFields.REACTIONS, "A reaction takes the shear factor, which suits a single bearing.");
        recorder.safe(
                OptionFields.LEVER_CURBS,
                String.valueOf(owner.leverCurbs()),
                "As the " + owner.label() + " rules say.");
        recorder.safe(
                OptionFields.UNIFORM_FLOOR,
                String.valueOf(owner.atLeastLanesOverGirders()),
                "As the " + owner.label() + " rules say.");
        recorder.safe(OptionFields.STIFFNESS, "The equations take the section itself, as the specification has them.");
        recorder.safe(OptionFields.WHOLE_WIDTH, "Each web takes its own factor.");
        if (owner.treatsSlabBeamsApart() && !bridge.inputs().has(GirderFields.SHAPE)) {
            recorder.doubtful(
                    GirderFields.SLAB_BEAM,
                    "The beams are taken as boxes. " + owner.label() + " has other equations for slab beams.",
                    "true");
        } else {
            recorder.safe(
                    GirderFields.SLAB_BEAM,
                    String.valueOf(bridge.construction().slabBeam()),
                    "It is the catalogue's, or these rules do not ask.");
        }
    }

    private static void girder(Bridge.Girders bridge, boolean refined, Recorder recorder) {
        Inputs inputs = bridge.inputs();
        Scope section = bridge.section();
        if (inputs.has(GirderFields.SHAPE)
                || bridge.construction().slabBeam()
                || (section.has(Symbol.E_GIRDER) && section.value(Symbol.E_GIRDER) < STEEL_FROM)) {
            recorder.safe(GirderFields.MATERIAL, "The section that is given is a concrete one.");
        } else {
            recorder.doubtful(
                    GirderFields.MATERIAL,
                    "The boxes' material is not given, so it is taken as concrete. Steel boxes have an equation of their own.",
                    "steel");
        }
        if (!bridge.construction().severalWebs()) {
            recorder.absent(GirderFields.WEB_OFFSET, "The girder has one web, on its centreline.");
        } else if (refined) {
            recorder.doubtful(
                    GirderFields.WEB_OFFSET,
                    "No outer web offset is given, so the model of the deck shares the load as if each girder had one web.",
                    null);
        } else if (inputs.has(DeckFields.DE)) {
            recorder.doubtful(
                    GirderFields.WEB_OFFSET,
                    "de is taken from the girder's centreline, as no outer web offset is given. The roadway is then too narrow, and may hold a lane too few.",
                    null);
        } else {
            recorder.safe(
                    GirderFields.WEB_OFFSET, "de is measured from the girder's centreline, which gives the most.");
        }
        recorder.absent(DeckFields.HAUNCH, "The deck lies on the girder.");
        recorder.safe(
                GirderFields.POISSON,
                Numbers.unrounded(section.value(Symbol.MU)),
                "The specification's value for the material.");
        if (bridge.construction().steel()) {
            recorder.safe(
                    GirderFields.MODULUS,
                    recorder.number(GirderFields.MODULUS, section.value(Symbol.E_GIRDER)),
                    "That of steel.");
        }
        if (section.find(Symbol.N) instanceof Term.Given) {
            recorder.safe(GirderFields.MODULAR_RATIO, "1", "Girder and deck are one casting.");
        }
        if (inputs.has(GirderFields.STRENGTH) || inputs.has(DeckFields.STRENGTH)) {
            recorder.safe(
                    OptionFields.CONCRETE_MODULUS, "The modulus follows from the strength by the current equation.");
        }
        recorder.absent(GirderFields.UNIT_WEIGHT, "The girder's concrete is of normal weight.");
        recorder.absent(DeckFields.UNIT_WEIGHT, "The deck's concrete is of normal weight.");
        if (bridge.spans().isContinuousPier(2)) {
            recorder.absent(GirderFields.KG_AT_PIERS, "The section over the piers is that of the spans.");
        }
    }

    private static void exterior(Bridge.Girders bridge, Distribution distribution, Recorder recorder) {
        CrossSection section = bridge.crossSection();
        for (int girder : section.count() > 2 ? List.of(1, section.count()) : List.<Integer>of()) {
            for (Effect effect : List.of(Effect.MOMENT, Effect.SHEAR)) {
                double own = distribution
                        .factor(girder, effect, Place.span(1))
                        .design()
                        .value();
                double beside = distribution
                        .factor(section.neighbour(girder), effect, Place.span(1))
                        .design()
                        .value();
                if (Numbers.exceeds(WEAK_EXTERIOR * beside, own)) {
                    recorder.doubtful(
                            OptionFields.EXTERIOR_FLOOR,
                            "Girder " + girder + " takes " + Numbers.factor(own) + " lanes of " + effect.id()
                                    + ", and the girder beside it " + Numbers.factor(beside)
                                    + ". An exterior girder may not be weaker than an interior one (2.5.2.7.1), and a wheel may stray nearer the curb.",
                            "true");
                    return;
                }
            }
        }
        recorder.safe(OptionFields.EXTERIOR_FLOOR, "The exterior girders take the specification's own factors.");
    }
}
