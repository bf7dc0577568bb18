package org.laneshare.capacity.concrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneshare.capacity.concrete.Members.PRESTRESSED;
import static org.laneshare.capacity.concrete.Members.TEE;
import static org.laneshare.capacity.concrete.Members.TEE_MOMENT;
import static org.laneshare.capacity.concrete.Members.TIMBER;
import static org.laneshare.capacity.concrete.Members.forces;
import static org.laneshare.capacity.concrete.Members.moment;
import static org.laneshare.capacity.concrete.Members.rating;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneshare.Bridges;
import org.laneshare.LaneShare;
import org.laneshare.assumption.Notice;
import org.laneshare.bridge.BarNotation;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.RefusedException;
import org.laneshare.demand.Forces;
import org.laneshare.file.BridgeFile;
import org.laneshare.units.UnreadableException;

/** How bars are named, what the year built supplies, and what is refused by name. */
class DescriptionTest {
    private static final BridgeFile SLAB = Bridges.bridge(
            "type=slab spans=22 deck.width=26 deck.barrierWidth=1 deck.thickness=14 deck.strength=3 loads.estimate=true reinforcement.yield=40");

    @ParameterizedTest
    @CsvSource({
        "4 #9, 4, 4, 0",
        "2-#9 + 2 #8, 3.58, 4, 0",
        "#4 @ 12, 0.2, 0, 12",
        "#4 at 12, 0.2, 0, 12",
        "#4@12 in O.C., 0.2, 0, 12",
        "#16 @ 254, 0.31, 0, 10",
        "3 x #11, 4.68, 3, 0"
    })
    void barsAreReadAsAPlanNamesThem(String text, double area, int count, double spacing) throws UnreadableException {
        BarNotation bars = BarNotation.read(text);
        assertEquals(area, bars.area(), 1e-9);
        assertEquals(count, bars.count());
        assertEquals(spacing, bars.spacing(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"4 #12", "#", "0 #9", "4 #9 @", "#4 @ 12 @ 6", "four #9", "#16 @ 12", "4 #9 +"})
    void anythingElseIsRefused(String text) {
        assertThrows(UnreadableException.class, () -> BarNotation.read(text));
    }

    @Test
    void namedBarsResistAsTheirArea() {
        Forces forces = forces(TEE, "reinforcement.bars=area:8#9,depth:34 reinforcement.stirrups=area:#4@6");
        assertEquals(TEE_MOMENT, moment(forces, 2, 0.5), 0.01);
        assertEquals(
                67.06 + 132.64,
                rating(forces, 2, Effect.SHEAR).strength().nominal().value(),
                0.02);
    }

    /** T = 8 × 33 = 264 kip, and a = 264/(0.85 × 2.5 × 84) = 1.479 in. */
    @Test
    void unknownStrengthsFollowFromTheYearAndAreStated() {
        Forces forces = forces(TEE, "deck.strength= reinforcement.yield= rating.yearBuilt=1950");
        assertEquals(22 * (34 - 1.479 / 2), moment(forces, 2, 0.5), 0.01);
        assertTrue(forces.notices().stream()
                .filter(notice -> notice.assumption() != null)
                .map(Notice::key)
                .toList()
                .containsAll(List.of("deck.strength", "girders.strength", "reinforcement.yield")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tee | reinforcement.bars=area:8,depth:38 | reinforcement.bars | outside the section
            tee | reinforcement.bars=area:8,depth:34,from:30,to:10 | reinforcement.bars | must come before
            tee | reinforcement.bars=area:#9@6,depth:34 | reinforcement.bars | Give their number
            tee | reinforcement.stirrups=area:#4@6,to:20/area:#4@9,from:15 | reinforcement.stirrups | overlaps
            tee | reinforcement.bars=area:40#9,depth:34 | reinforcement.bars | no room in one girder
            slab | reinforcement.bars=area:20#5,depth:12.5 | reinforcement.bars | no room in 12 in of slab
            slab | reinforcement.bars=area:41,depth:12.5 | reinforcement.bars | no room in 12 in of slab
            tee | reinforcement.yield= | reinforcement.yield | year built
            tee | reinforcement.yield=80 | reinforcement.yield | over 75
            tee | deck.unitWeight=0.115 | deck.unitWeight | Lightweight
            tee | type=d girders.depth=48 | type | Type the resistances
            tee | prestress.strands=count:10,height:4 | prestress.strands | Post-tensioned
            tee | timber.bending=1.3 | timber.bending | do not fit
            tee | deterioration=girder:6,barLoss:10 | deterioration | does not have
            tee | deterioration=barRow:2,barLoss:10 | deterioration | no bar row 2
            tee | deterioration=girder:2 | deterioration | say what is lost
            prestressed | prestress.system=postTensioned | prestress.system | Post-tensioned
            prestressed | prestress.system=spliced | prestress.system | Spliced
            prestressed | prestress.system=unbonded | prestress.system | Unbonded
            prestressed | girders.strength=16 | girders.strength | over 15
            prestressed | prestress.loss=70 | prestress.loss | half their strength
            prestressed | prestress.strands=count:9,height:2,debond:40 | prestress.strands | reaches the middle
            prestressed | prestress.strands=count:9,height:2,endHeight:55 | prestress.strands | outside the girder
            prestressed | deterioration=lostStrands:25 | deterioration | 24 strands
            timber | girders.width=3.5 | timber.sizeFactor | grading table
            timber | girders.width=2 timber.sizeFactor=1 girders.modulus=1600 timber.unbracedLength=30 | timber.unbracedLength | too slender
            timber | deterioration=widthLoss:8 | deterioration | nothing is left
            """)
    void aRefusalNamesItsFieldAndItsCause(String bridge, String settings, String field, String cause) {
        BridgeFile file = Bridges.with(
                Map.of("slab", SLAB, "tee", TEE, "prestressed", PRESTRESSED, "timber", TIMBER)
                        .get(bridge),
                settings);
        List<Fault> faults =
                assertThrows(RefusedException.class, () -> LaneShare.rate(file)).faults();
        assertTrue(
                faults.stream()
                        .anyMatch(fault ->
                                field.equals(fault.field()) && fault.message().contains(cause)),
                faults.toString());
    }

    @Test
    void barsAtTheSurfaceAreDoubted() {
        assertTrue(forces(TEE, "reinforcement.bars=area:8,depth:36.9")
                .cautions()
                .toString()
                .contains("only 0.1 in inside"));
        assertFalse(forces(TEE, "").cautions().toString().contains("inside the concrete"));
    }

    @Test
    void whatIsRefusedMayStillTakeTypedResistances() {
        Forces forces =
                forces(PRESTRESSED, "prestress.system=postTensioned resistance.moment=5000 resistance.shear=300");
        assertEquals(5000, moment(forces, 2, 0.5));
        assertEquals(
                4000,
                moment(forces(PRESTRESSED, "prestress.system=spliced resistance.along=moment:4000,shear:300"), 2, 0.5));
        assertTrue(forces.cautions().stream().anyMatch(text -> text.contains("bars and strands are not used")));
    }

    /** At 3 d = 4.5 ft the tandem gives 33.75 kip and the lane 3.844; the dead load at d gives 0.85. */
    @Test
    void timberTakesItsOwnRuleForShear() {
        assertEquals(
                (0.75 * 43.52 - 1.25 * 0.85) / (1.75 * 0.5 * (0.3 + 0.4) * 37.594),
                rating(forces(TIMBER, "overrides=effect:shear,value:0.4"), 2, Effect.SHEAR)
                        .factor(),
                1e-4);
    }
}
