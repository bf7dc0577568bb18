package org.laneshare.capacity.steel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneshare.bridge.Effect.MOMENT;
import static org.laneshare.bridge.Effect.NEGATIVE_MOMENT;
import static org.laneshare.bridge.Effect.SHEAR;
import static org.laneshare.capacity.Limit.LOAD_FACTOR;
import static org.laneshare.capacity.Limit.OVERLOAD;
import static org.laneshare.capacity.Limit.SERVICE_II;
import static org.laneshare.capacity.Limit.STRENGTH_I;
import static org.laneshare.capacity.steel.Rated.nominal;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.laneshare.Bridges;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.EachGirderFields;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Place;
import org.laneshare.bridge.model.Girder;
import org.laneshare.capacity.Strength;
import org.laneshare.demand.Demand;
import org.laneshare.demand.Forces;
import org.laneshare.demand.LimitState;
import org.laneshare.demand.RatedLoad;
import org.laneshare.demand.Rating;
import org.laneshare.demand.RatingMethod;
import org.laneshare.file.BridgeFile;
import org.laneshare.formula.Symbol;
import org.laneshare.longitudinal.Beam;
import org.laneshare.longitudinal.Force;
import org.laneshare.longitudinal.Section;
import org.laneshare.longitudinal.Sense;

/** What the reference cases leave out, by arithmetic. */
class SteelTest {
    /** Flanges 12 × 1 and a web 30 × ½, in 36 ksi steel. */
    private static final String STOCKY = "spans=50 steel.yield=36" + Rated.plates(12, 1, 30, 0.5, 12, 1);

    private static final double INERTIA = 0.5 * 27_000 / 12 + 2 * (1 + 12 * 15.5 * 15.5), MODULUS = INERTIA / 16;
    private static final double PLASTIC = 36 * (12 * 31 + 0.5 * 900 / 4) / 12;

    /** Flanges 16 × 1 and a web 60 × ½, in 50 ksi steel. */
    private static final String DEEP = "spans=100 steel.yield=50" + Rated.plates(16, 1, 60, 0.5, 16, 1);

    private static final double DEEP_MODULUS = (0.5 * 216_000 / 12 + 2 * (16.0 / 12 + 16 * 30.5 * 30.5)) / 31;

    private static final String UNBRACED = "steel.topFlangeBraced=false steel.unbracedLength=";

    @Test
    void aCompactBeamReachesItsPlasticMomentByBothMethodsAndFourFifthsOfYieldAtService() {
        assertEquals(PLASTIC, nominal(STOCKY, STRENGTH_I, MOMENT, 0.5), 1e-9);
        assertEquals(PLASTIC, nominal(STOCKY, LOAD_FACTOR, MOMENT, 0.5), 1e-9);
        assertEquals(0.8 * 36 * MODULUS / 12, nominal(STOCKY, SERVICE_II, MOMENT, 0.5), 1e-9);
        assertEquals(0.8 * 36 * MODULUS / 12, nominal(STOCKY, OVERLOAD, MOMENT, 0.5), 1e-9);
    }

    @Test
    void byLoadFactorsABeamFallsToYieldAndThenBucklesAsItsBracesPart() {
        // ry = √(288/39) = 2.717, so it is compact to 1.4e6 ry/36000 = 8.8 ft, and braced to 2e7 × 12/(36000 × 32) =
        // 17.4 ft.
        assertEquals(PLASTIC, nominal(STOCKY + UNBRACED + 8.7, LOAD_FACTOR, MOMENT, 0.5), 1e-9);
        assertEquals(36 * MODULUS / 12, nominal(STOCKY + UNBRACED + 8.9, LOAD_FACTOR, MOMENT, 0.5), 1e-9);
        double torsion = (24 + 30 * 0.125) / 3;
        double pounds = 91e6 * (144 / 480.0) * Math.sqrt(0.772 * torsion / 144 + 9.87 * Math.pow(32 / 480.0, 2));
        assertEquals(pounds / 12_000, nominal(STOCKY + UNBRACED + 40, LOAD_FACTOR, MOMENT, 0.5), 1e-9);
    }

    @Test
    void byLoadFactorsAWideFlangeBucklesLocallyAndADeepWebShedsLoad() {
        // b/t = 24, so Fcr = (4400/24)² psi; I = 1125 + 2 (1/8 + 6 × 15.25²).
        assertEquals(
                Math.pow(4400 / 24.0, 2) / 1000 * (1125 + 2 * (0.125 + 6 * 15.25 * 15.25)) / 15.5 / 12,
                nominal(
                        STOCKY + "girders.topFlangeThickness=0.5 girders.bottomFlangeThickness=0.5",
                        LOAD_FACTOR,
                        MOMENT,
                        0.5),
                1e-9);
        double modulus = (0.4 * 216_000 / 12 + 2 * (16.0 / 12 + 16 * 30.5 * 30.5)) / 31;
        double shedding = 1 - 0.002 * (30 * 0.4 / 16) * (75 - 15_400 / Math.sqrt(50_000));
        assertEquals(
                shedding * 50 * modulus / 12,
                nominal(DEEP + "girders.webThickness=0.4", LOAD_FACTOR, MOMENT, 0.5),
                1e-9);
        double elastic = Math.sqrt(572e6 * (4096 / 12.0) * 62 / (50_000 * modulus));
        assertEquals(
                25 * Math.pow(elastic / 480, 2) * modulus / 12,
                nominal(DEEP + "girders.webThickness=0.4 " + UNBRACED + 40, LOAD_FACTOR, MOMENT, 0.5),
                1e-9);
    }

    @Test
    void theManualsFirstExampleHasItsOwnStrengthByLoadFactors() {
        String a1 =
                "spans=65 girders.spacing=7.3333 girders.shape=W33X130 girders.modularRatio=9.2 deck.thickness=7.25 deck.strength=3 steel.yield=36"
                        + " steel.composite=true girders.segments=length:13.5/length:38,coverPlateWidth:10.5,coverPlateThickness:0.625/length:13.5";
        // Mp = 3029, SST = 793.2, Dp = 7.13 and D′ = 0.9 × 40.975/7.5.
        assertEquals(
                3029 - (3029 - 0.85 * 36 * 793.2 / 12) * (7.13 / 4.917 - 1) / 4,
                nominal(a1, LOAD_FACTOR, MOMENT, 0.5),
                1);
        // DC1 is 528.1 kip·ft on 564.5 in³, and DC2 105.6 on 724.1.
        assertEquals(
                633.75 + 793.2 * (0.95 * 36 / 12 - 528.125 / 564.5 - 105.625 / 724.1),
                nominal(a1, OVERLOAD, MOMENT, 0.5),
                1);
    }

    @Test
    void byLoadFactorsACompositeSpanBesideANoncompactPierStopsAtYield() {
        String continuous = STOCKY + "spans=50;50 steel.composite=true steel.unbracedLength=";
        assertEquals(
                nominal(STOCKY + "steel.composite=true", LOAD_FACTOR, MOMENT, 0),
                nominal(continuous + 8, LOAD_FACTOR, MOMENT, 0),
                1e-9);
        // No dead load at the abutment. The deck is 96 in², 20 in above the girder's centroid.
        double inertia = INERTIA + 96 * 64 / 12.0 + 39 * 96 / 135.0 * 400;
        assertEquals(
                36 * inertia / (16 + 20 * 96 / 135.0) / 12, nominal(continuous + 12, LOAD_FACTOR, MOMENT, 0), 1e-9);
    }

    @Test
    void byLoadFactorsATensionFieldFallsWithTheMoment() {
        double plastic = 0.58 * 50 * 30;
        assertEquals(plastic * 4.5e7 * 5 / (120 * 120 * 50_000.0), nominal(DEEP, LOAD_FACTOR, SHEAR, 0), 1e-9);
        double buckling = 4.5e7 * 10 / (120 * 120 * 50_000.0);
        double field = plastic * (buckling + 0.87 * (1 - buckling) / Math.sqrt(2));
        Forces forces = Rated.forces(DEEP + "steel.stiffenerSpacing=60");
        assertEquals(
                plastic * buckling,
                Rated.strength(forces, LOAD_FACTOR, SHEAR, 0).nominal().value(),
                1e-9);
        assertEquals(
                field, Rated.strength(forces, LOAD_FACTOR, SHEAR, 0.1).nominal().value(), 1e-9);
        double moment = Demand.of(
                        forces,
                        forces.members().get(1),
                        LimitState.STRENGTH_I,
                        new Section(Force.MOMENT, 1, 0.3),
                        Sense.MAX)
                .value();
        double left = 2.2 - 1.6 * moment / (50 * DEEP_MODULUS / 12);
        assertTrue(left < 1 && field * left > plastic * buckling);
        assertEquals(
                field * left,
                Rated.strength(forces, LOAD_FACTOR, SHEAR, 0.3).nominal().value(),
                1e-9);
    }

    @Test
    void theTenthEditionLengthensLpAndLowersTheFirstYieldOfAWeldedGirder() {
        double radius = Math.sqrt(4096 / 12.0 / (16 + 30 * 0.5 / 3));
        for (int edition = 9; edition <= 10; edition++) {
            double first = edition == 9 ? 35 : 25;
            double compact = (edition == 9 ? 1 : 1.1) * radius * Math.sqrt(29_000 / 50.0);
            double elastic = Math.PI * radius * Math.sqrt(29_000 / first);
            Strength strength = Rated.strength(
                    Rated.forces(DEEP + UNBRACED + "20 steel.appendixA6=false steel.edition=" + edition),
                    STRENGTH_I,
                    MOMENT,
                    0.5);
            assertEquals(
                    (50 - (50 - first) * (240 - compact) / (elastic - compact)) * DEEP_MODULUS / 12,
                    strength.nominal().value(),
                    1e-9);
            assertTrue(strength.rules().get(0).text().contains(edition + "th edition"));
        }
    }

    @Test
    void theYieldFollowsTheYearAndIsToldAsAnAssumption() {
        Map.of(1904, 26, 1905, 30, 1936, 30, 1937, 33, 1963, 33, 1964, 36).forEach((year, strength) -> {
            Forces forces = Rated.forces(STOCKY + "steel.yield= rating.yearBuilt=" + year);
            assertEquals(
                    0.58 * strength * 15,
                    Rated.strength(forces, STRENGTH_I, SHEAR, 0).nominal().value(),
                    1e-9);
            assertTrue(Rated.warns(forces, "taken as " + strength + " ksi"));
        });
    }

    @Test
    void oneGirderHasItsOwnLossesAndBothSidesOfAJointAreRated() {
        BridgeFile file = Bridges.bridge(Rated.DECK + STOCKY)
                .withRows(
                        EachGirderFields.EACH,
                        List.of(Bridges.bridge("girder=2 segments=length:3.3/length:2,webLoss:0.25/length:44.7")));
        Forces forces = Rated.forces(file);
        RatedLoad load = RatedLoad.all(forces, RatingMethod.LRFR).get(0);
        Rating corroded = Rating.of(forces, forces.members().get(1), load).get(1);
        double slenderness = 120 / Math.sqrt(29_000 * 5 / 36.0);
        assertEquals(
                0.58 * 36 * 7.5 * 1.57 / (slenderness * slenderness),
                corroded.strength().nominal().value(),
                1e-9);
        assertEquals(3.3 / 50, corroded.live().extreme().section().fraction(), 1e-9);
        assertEquals(
                0.58 * 36 * 15,
                Rating.of(forces, forces.members().get(2), load)
                        .get(1)
                        .strength()
                        .nominal()
                        .value(),
                1e-9);
    }

    @Test
    void stiffnessKgAndWeightFollowTheSegments() {
        String stepped = STOCKY + "spans=50;50 steel.unbracedLength=10 loads.dc1= loads.estimate=true"
                + " girders.segments=length:40/length:20,topFlangeThickness:2,bottomFlangeThickness:2,webLoss:0.1/length:40";
        double heavy = 0.4 * 27_000 / 12 + 2 * (8 + 24 * 256);
        Forces forces = Rated.forces(stepped);
        assertEquals(
                List.of(40.0, 20.0, 40.0),
                forces.stiffness().steps().stream().map(Beam.Step::length).toList());
        assertEquals(29_000 * INERTIA / 144, forces.stiffness().steps().get(0).ei(), 1e-6);
        assertEquals(29_000 * heavy / 144, forces.stiffness().steps().get(1).ei(), 1e-6);
        // The deck is 38 ft wide on five girders: 91.2 in² transformed.
        assertEquals(
                29_000 * (INERTIA + 91.2 * 64 / 12 + 39 * 91.2 / 130.2 * 400) / 144,
                Rated.forces(stepped + " steel.composite=true")
                        .stiffness()
                        .steps()
                        .get(0)
                        .ei(),
                1e-6);
        Girder girder = ((Bridge.Girders) forces.bridge()).girder(2);
        assertEquals(
                8 * (INERTIA + 39 * 400),
                girder.sectionAt(Place.span(1), forces.bridge().spans()).value(Symbol.KG),
                1e-6);
        assertEquals(
                8 * (heavy + 60 * 441),
                girder.sectionAt(Place.atSupport(2), forces.bridge().spans()).value(Symbol.KG),
                1e-6);
        assertEquals(
                0.49 * (0.8 * 39 + 0.2 * 63) / 144 + 0.15 * 8 * 8 / 12,
                forces.members().get(1).dead().dc1().value(),
                1e-9);
    }

    @Test
    void aSlopedFlangeTakesHalfTheCataloguesLateralInertia() {
        // S12X31.8: 5.00 × 0.544 flanges, a 0.350 web, Iy = 9.33 and Ix = 217.
        double radius = Math.sqrt(9.33 / 2 / (5 * 0.544 + (6 - 0.544) * 0.35 / 3));
        assertEquals(
                Math.PI * Math.PI * 29_000 / Math.pow(240 / radius, 2) * (217 / 6.0) / 12,
                nominal(
                        "spans=20 girders.shape=S12X31.8 steel.yield=36 steel.appendixA6=false " + UNBRACED + 20,
                        STRENGTH_I,
                        MOMENT,
                        0.5),
                1e-9);
    }

    @Test
    void aTypedResistanceReplacesItsEffectOrItsLengthAloneAndNeverTheServiceLimit() {
        assertEquals(900, nominal(STOCKY + "resistance.moment=900", STRENGTH_I, MOMENT, 0.5));
        assertEquals(0.58 * 36 * 15, nominal(STOCKY + "resistance.moment=900", STRENGTH_I, SHEAR, 0.5), 1e-9);
        String spliced = STOCKY + "resistance.along=girder:2,from:11,to:12,moment:500/from:10,to:20,moment:1300";
        assertEquals(PLASTIC, nominal(spliced, STRENGTH_I, MOMENT, 0.5), 1e-9);
        assertEquals(1300, nominal(spliced, STRENGTH_I, MOMENT, 0.4));
        assertEquals(0.8 * 36 * MODULUS / 12, nominal(spliced, SERVICE_II, MOMENT, 0.23), 1e-9);
        Forces forces = Rated.forces(spliced);
        Rating least = Rating.governing(
                        forces, RatedLoad.all(forces, RatingMethod.LRFR).get(0))
                .get(0);
        assertEquals(
                List.of(2, 500.0),
                List.of(least.member().number(), least.strength().nominal().value()));
        assertEquals(12 / 50.0, least.live().extreme().section().fraction(), 1e-9);
    }

    @Test
    void typedLengthsMustCoverAMemberThatHasNoOtherResistance() {
        String typed = "spans=50 girders.kg=200000 resistance.along=to:20,moment:900/from:";
        assertEquals(List.of("resistance.along"), Rated.faults(typed + "21,moment:1200"));
        assertEquals(900, nominal(typed + "20,moment:1200", STRENGTH_I, MOMENT, 0.4));
        assertEquals(1200, nominal(typed + "20,moment:1200", STRENGTH_I, MOMENT, 0.5));
        assertEquals(List.of("resistance.along"), Rated.faults(typed + "20,to:60,moment:1200"));
        assertEquals(List.of("resistance.along"), Rated.faults(typed + "20,moment:1200/girder:6,moment:1"));
    }

    @Test
    void whatIsNotCoveredIsRefusedByItsField() {
        Map.of(
                        "steel.yield=110", "steel.yield",
                        "steel.webYield=50", "steel.webYield",
                        "girders.webThickness=0.19", "girders.webThickness",
                        "girders.segments=length:50,webLoss:0.35", "girders.segments",
                        "girders.segments=length:50,topFlangeLoss:1", "girders.segments",
                        "girders.segments=length:50,coverPlateWidth:10", "girders.segments",
                        "deck.material=plank steel.composite=true", "steel.composite",
                        "deck.material=plank", "steel.unbracedLength",
                        "steel.composite=true deck.strength=", "deck.strength",
                        "steel.composite=true deck.rebarArea=1 deck.rebarDepth=4", "deck.rebarYield")
                .forEach((change, field) -> assertEquals(List.of(field), Rated.faults(STOCKY + change), change));
        assertEquals(List.of("girders.shape"), Rated.faults("spans=50 girders.kg=200000 steel.yield=36"));
        assertEquals(
                List.of("girders.segments"),
                Rated.faults("spans=50 girders.shape=W24X84 girders.segments=length:50,webThickness:0.4"));
    }

    @Test
    void typedResistancesAreTheWayOnAndThenServiceIsNamedAsUnrated() {
        Forces typed = Rated.forces(STOCKY + "girders.webThickness=0.19 resistance.moment=900 resistance.shear=100");
        assertTrue(Rated.warns(typed, "Service II is not rated"));
        assertTrue(Rated.warns(typed, "Not checked: Service II"));
        Forces pier = Rated.forces(STOCKY + "spans=50;50 resistance.negativeMoment=1000");
        assertEquals(
                1000,
                Rated.strength(pier, STRENGTH_I, NEGATIVE_MOMENT, 1).nominal().value());
        assertEquals(
                0.8 * 36 * MODULUS / 12,
                Rated.strength(pier, SERVICE_II, NEGATIVE_MOMENT, 1).nominal().value(),
                1e-9);
    }

    @Test
    void unusualSectionsAreWarnedOf() {
        Forces plain = Rated.forces(STOCKY);
        Map.of(
                        "skew=25",
                        "bars Appendix A6",
                        "girders.segments=length:50,topFlangeLoss:0.52",
                        "more than 24 times",
                        "girders.segments=length:2,webLoss:0.1/length:48",
                        "crippling over the bearing",
                        "girders.segments=length:50,coverPlateWidth:10,coverPlateThickness:1",
                        "fatigue detail",
                        "steel.composite=true deck.effectiveWidth=0.5",
                        "deeper than 0.42",
                        "steel.stiffenerSpacing=100",
                        "counts as unstiffened",
                        "girders.segments=length:22/length:6,bottomFlangeLoss:0.1/length:22",
                        "thinned section at midspan",
                        "rating.condition=poor",
                        "no section loss is given",
                        UNBRACED + "10 steel.cb=1.2 girders.segments=length:20/length:30,topFlangeWidth:14",
                        "takes Cb = 1")
                .forEach((change, words) -> {
                    assertTrue(Rated.warns(Rated.forces(STOCKY + change), words), change);
                    assertFalse(Rated.warns(plain, words), words);
                });
    }

    @Test
    void thePlasticDiagramBalancesAndGivesThePlasticMoment() {
        String covered = STOCKY
                + "spans=50;50 steel.composite=true steel.unbracedLength=10 deck.rebarArea=1 deck.rebarDepth=4 deck.rebarYield=60 deck.haunch=1"
                + " girders.segments=length:100,coverPlateWidth:10,coverPlateThickness:1,topCoverPlateWidth:10,topCoverPlateThickness:0.75 deck.effectiveWidth=";
        for (double width : new double[] {1, 4, 5.5, 7, 8, 12}) {
            for (Effect effect : List.of(MOMENT, NEGATIVE_MOMENT)) {
                SteelFigure figure =
                        (SteelFigure) Rated.strength(Rated.forces(covered + width), STRENGTH_I, effect, 0.5)
                                .figure();
                double force = 0;
                double moment = 0;
                for (SteelFigure.Part part : figure.parts()) {
                    int slices = 2000;
                    for (int slice = 0; slice < slices; slice++) {
                        double arm = figure.plasticAxis()
                                - part.top()
                                - (slice + 0.5) * (part.bottom() - part.top()) / slices;
                        double area = (part.kind() == SteelFigure.Kind.BARS
                                        ? width
                                        : part.width() * (part.bottom() - part.top()))
                                / slices;
                        double push = arm < 0 && part.kind() == SteelFigure.Kind.DECK
                                ? 0
                                : Math.signum(arm) * part.strength() * area;
                        force += push;
                        moment += push * arm / 12;
                    }
                }
                assertEquals(0, force, 1);
                assertEquals(moment, figure.plasticMoment(), 0.01);
            }
        }
    }
}
