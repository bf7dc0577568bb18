package org.laneshare.refined;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneshare.refined.Grillages.SQUARE;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneshare.Bridges;
import org.laneshare.Command;
import org.laneshare.LaneShare;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.OwnValueFields;
import org.laneshare.bridge.Place;
import org.laneshare.bridge.RefusedException;
import org.laneshare.demand.FactorUse;
import org.laneshare.demand.Forces;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Method;
import org.laneshare.distribution.Share;
import org.laneshare.file.BridgeFile;

class AdoptionTest {
    private static final BridgeFile SKEWED = Bridges.with(SQUARE, "spans=100;60 skew=30 refined.adopt=true");

    @Test
    void forcesTakeTheRefinedFactorsWithNoSkewCorrection() throws RefusedException {
        Refinement refinement = LaneShare.refine(SKEWED);
        Forces forces = LaneShare.forces(Bridges.with(SKEWED, "options.skewShear=obtuse"));
        for (RefinedFactor factor : refinement.factors()) {
            Function<FactorUse, Share> share =
                    use -> forces.members().get(factor.girder() - 1).share(use, factor.effect(), factor.at(), 0.3);
            assertEquals(factor.design().value(), share.apply(FactorUse.DESIGN).value(), 1e-12);
            assertEquals(
                    factor.multiLane().value(), share.apply(FactorUse.SEVERAL).value(), 1e-12);
            assertEquals(
                    factor.oneLane().value() / 1.2,
                    share.apply(FactorUse.FATIGUE).value(),
                    1e-12);
            assertEquals(
                    factor.oneLane().value() / 1.2,
                    share.apply(FactorUse.ONE_TRUCK).value(),
                    1e-12);
            assertEquals(Method.REFINED, share.apply(FactorUse.DESIGN).method());
        }
        double first =
                refinement.factor(2, Effect.SHEAR, Place.span(1)).design().value();
        double second =
                refinement.factor(2, Effect.SHEAR, Place.span(2)).design().value();
        List<Double> reactions = List.of(first, Math.max(first, second), second);
        for (int support = 1; support <= 3; support++) {
            assertEquals(
                    reactions.get(support - 1),
                    forces.distribution()
                            .factor(2, Effect.REACTION, Place.atSupport(support))
                            .design()
                            .value(),
                    1e-12);
        }
        assertEquals(
                Method.UNIFORM,
                forces.distribution()
                        .factor(2, Effect.DEFLECTION, Place.span(1))
                        .design()
                        .method());
        assertTrue(forces.cautions().get(0).contains("grillage")
                && forces.cautions().containsAll(refinement.cautions()));
    }

    @Test
    void nothingElseChanges() throws RefusedException {
        BridgeFile off = Bridges.with(SKEWED, "refined.adopt=");
        assertEquals(LaneShare.json(Command.FACTORS, off.json()), LaneShare.json(Command.FACTORS, SKEWED.json()));
        assertEquals(
                Method.EQUATION,
                Bridges.moment(LaneShare.forces(off).distribution(), 2).design().method());
        assertEquals(List.of(), LaneShare.forces(off).cautions());
    }

    @Test
    void theUsersOwnChoicesStillHold() throws RefusedException {
        BridgeFile file = Bridges.with(SKEWED, "options.exteriorAtLeastInterior=true options.reactions=uniform")
                .withRows(
                        OwnValueFields.OVERRIDES,
                        List.of(Bridges.bridge("girder=3 effect=moment column=oneLane value=1.5")));
        Distribution adopted = LaneShare.forces(file).distribution();
        assertEquals(1.5, Bridges.moment(adopted, 3).design().value());
        assertEquals(Method.REFINED, Bridges.moment(adopted, 3).fatigue().method());
        assertEquals(
                Bridges.shear(adopted, 2).multiLane().value(),
                Bridges.shear(adopted, 1).multiLane().value(),
                1e-9);
        assertEquals(
                0.85 * 3 / 5,
                adopted.factor(2, Effect.REACTION, Place.atSupport(1)).design().value(),
                1e-12);
    }

    @Test
    void skewedAdjacentBoxesKeepTheCodesShearAsAFloor() throws IOException, RefusedException {
        BridgeFile file = Bridges.with(Grillages.example("adjacent-box"), "refined.adopt=true refined.model=grillage");
        Distribution adopted = LaneShare.forces(file).distribution();
        assertEquals(
                Bridges.shear(Bridges.factors(file), 2).design().value(),
                Bridges.shear(adopted, 2).design().value());
        assertEquals(Method.REFINED, Bridges.moment(adopted, 2).design().method());
    }

    @Test
    void theGrillageAloneIsSaidToHoldAtOneSection() throws RefusedException {
        String plate = String.join(
                " ",
                LaneShare.forces(Bridges.with(SKEWED, "refined.model=plate")).cautions());
        assertTrue(String.join(" ", LaneShare.forces(SKEWED).cautions()).contains("applied all along the span"));
        assertFalse(plate.contains("applied all along the span"), plate);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0"})
    void crossFramesThatTheModelLacksLeaveTheCodesExteriorFactorAsAFloor(String lines) throws RefusedException {
        BridgeFile file =
                Bridges.with(SQUARE, "crossFrames=true refined.adopt=true diaphragms.intermediate.count=" + lines);
        double code = Bridges.moment(Bridges.factors(file), 1).design().value();
        assertTrue(LaneShare.refine(file)
                        .factor(1, Effect.MOMENT, Place.span(1))
                        .design()
                        .value()
                < code);
        assertEquals(
                code,
                Bridges.moment(LaneShare.forces(file).distribution(), 1)
                        .design()
                        .value());
    }

    @Test
    void forcesAreRefusedRatherThanFallingBackOnTheCode() {
        BridgeFile file = Bridges.with(Bridges.PLAIN, "refined.adopt=true");
        assertTrue(assertThrows(RefusedException.class, () -> LaneShare.forces(file))
                .getMessage()
                .contains("girders.inertia"));
    }
}
