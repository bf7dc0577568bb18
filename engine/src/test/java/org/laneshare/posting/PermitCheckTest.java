package org.laneshare.posting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laneshare.bridge.RefusedException;

/** Three axles of 40 kip, 10 ft apart, give 105 kip at the support. One truck puts (1 + 2/8)/2 of that on the exterior girder. */
class PermitCheckTest {
    private static PermitCheck check(int reserve, int axle, String settings) throws RefusedException {
        return Posted.verdict(reserve, "permit.axles=3@" + axle + " permit.spacings=10;10 " + settings)
                .permit();
    }

    @Test
    void eachRestrictionHasItsOwnFactors() throws RefusedException {
        double[] factors = {1.3 * 0.8 * 1.33, 1.4 * 0.625 * 1.33, 1.2 * 0.625 * 1.33, 1.1 * 0.625 * 1.33, 1.1 * 0.625};
        List<PermitCheck.Option> options = check(110, 40, "").options();
        for (int i = 0; i < factors.length; i++) {
            assertEquals(
                    110 / (105 * factors[i]),
                    options.get(i).rating().factor(),
                    1e-9,
                    options.get(i).restriction().id());
        }
    }

    @Test
    void spacingsThatLookLikeInchesAreDoubtedInTheAnswer() throws RefusedException {
        assertTrue(check(150, 40, "permit.spacings=144;54").sentence().contains("check the unit of its spacings"));
    }

    @Test
    void theAnswerIsTheMildestRestrictionThatPasses() throws RefusedException {
        assertEquals(
                "This truck may cross. Any number of trips, in traffic: RF 1.033.",
                check(150, 40, "").sentence());
        assertEquals(
                PermitCheck.Restriction.MULTIPLE_TRIP,
                check(125, 40, "").mildest().restriction());
        assertEquals(
                "This truck may cross, with a restriction. One trip, in traffic: RF 1.050.",
                check(110, 40, "").sentence());
        assertEquals(
                PermitCheck.Restriction.ESCORTED, check(102, 40, "").mildest().restriction());
        assertEquals(
                PermitCheck.Restriction.WALKING_SPEED,
                check(110, 55, "").mildest().restriction());
        assertEquals(
                "This truck may not cross. Even escorted, alone and at walking speed it rates 0.871.",
                check(110, 70, "").sentence());
    }

    @Test
    void noPermitIsGivenOnAPostedBridgeOrAnIncompleteRating() throws RefusedException {
        PermitCheck posted = check(80, 10, "");
        PermitCheck incomplete = check(150, 10, "resistance.moment=");
        assertEquals("No permit: the bridge does not carry its legal loads.", posted.headline());
        assertEquals("No answer yet: moment is not rated.", incomplete.headline());
        for (PermitCheck check : List.of(posted, incomplete)) {
            assertTrue(
                    check.options().stream().allMatch(option -> option.rating().passes() && !check.allows(option)));
        }
    }

    @Test
    void axlesThatMakeNoTruckAreRefusedByTheirField() throws RefusedException {
        assertNull(Posted.verdict(110, "").permit());
        assertEquals(
                "permit.spacings",
                assertThrows(RefusedException.class, () -> check(110, 40, "permit.spacings=10"))
                        .faults()
                        .get(0)
                        .field());
    }
}
