package org.laneshare.bridge;

import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneshare.Bridges.assertLanes;
import static org.laneshare.Bridges.bridge;
import static org.laneshare.Bridges.factors;
import static org.laneshare.Bridges.moment;
import static org.laneshare.Bridges.refusedFields;
import static org.laneshare.Bridges.warned;
import static org.laneshare.Bridges.with;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneshare.Bridges;
import org.laneshare.distribution.Distribution;
import org.laneshare.file.BridgeFile;
import org.laneshare.units.UnitSystem;

class CrossSectionTest {
    private static final BridgeFile BOXES = with(Bridges.PLAIN, "type=b girders.depth=54");

    @ParameterizedTest
    @CsvSource({
        "10,,1,10",
        "19.9,,1,12",
        "20,,2,10",
        "23,,2,11.5",
        "35.9,,2,12",
        "36,,3,12",
        "47.9999999,,4,12",
        "33,3,3,11",
        "48,2,2,12"
    })
    void designLanes(String roadway, String given, int count, double width) {
        BridgeFile slab = bridge("type=slab spans=30 deck.barrierWidth=0 deck.width=" + roadway)
                .with(BridgeFields.LANES, given);
        DesignLanes lanes =
                ((Bridge.Slab) factors(slab).bridge()).crossSection().lanes();
        assertEquals(count, lanes.count());
        assertEquals(width, lanes.width(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "lanes=5,lanes",
        "girders.count=2 girders.spacing=1.9,deck.barrierWidth",
        "girders.spacing=9;10,girders.spacing",
        "skew=1;2;3,skew",
        "skew=70;-70,skew",
        "deck.de=1,deck.de",
        "deck.barrierWidth= deck.de=4,deck.de",
        "girders.webOffset=4,girders.webOffset",
        "deck.overhang=,deck.overhang",
        "type=j,connection",
        "type=l deck.material=openGrid,deck.material",
        "rules=wsdot deck.overhang= deck.de=2,deck.overhang"
    })
    void whatCannotBeBuiltNamesItsField(String settings, String field) {
        assertEquals(List.of(field), refusedFields(Bridges.PLAIN, settings));
    }

    @Test
    void deIsMeasuredFromTheWebAndWheelsFromTheCentreline() {
        Distribution result = factors(BOXES, "girders.webOffset=1.5");
        double interior = pow(10 / 6.3, 0.6) * pow(10 * 54 / (12.0 * 100 * 100), 0.125);
        assertLanes(1.2 * (10 + 2 - 5) / 10, (0.97 + (3 - 1 - 1.5) / 28.5) * interior, moment(result, 1));
        assertEquals(Set.of(), warned(result));
    }

    @Test
    void aBoxWithoutAWebOffsetIsWarnedOf() {
        Distribution result = factors(BOXES);
        assertEquals(Set.of("xweb"), warned(result));
        assertTrue(moment(result, 1).inRange());
        assertTrue(result.warnings()
                .get(0)
                .message(UnitSystem.US)
                .contains("is 0 ft. None was given, so de was measured from the girder's centreline"));
        assertEquals(Set.of("xweb"), warned(factors(BOXES, "deck.barrierWidth= deck.de=2 options.outOfRange=refuse")));
        assertEquals(Set.of(), warned(factors(BOXES, "girders.webOffset=0")));
        assertEquals(Set.of(), warned(factors(BOXES, "girders.material=steel")));
        assertEquals(Set.of(), warned(factors(Bridges.PLAIN)));
    }
}
