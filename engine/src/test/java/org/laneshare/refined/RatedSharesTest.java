package org.laneshare.refined;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneshare.Bridges;
import org.laneshare.LaneShare;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Place;
import org.laneshare.demand.FactorUse;
import org.laneshare.demand.Forces;
import org.laneshare.demand.Member;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.Json;

/** The shares that a rating takes from the plate, allowance included, against 3D models: none is lower, or higher than stated. */
class RatedSharesTest {
    @ParameterizedTest
    @CsvSource({
        "rolled-beams, 12",
        "tees, 12",
        "k-frames, 12",
        "bulb-tees, 12",
        "noncomposite-38, 16",
        "noncomposite-60, 16"
    })
    void noneIsBelowTheSolidModels(String id, int mostPercent) throws Exception {
        Map<String, Object> model = Grillages.solidModel("rated-shares", id);
        Forces forces = LaneShare.forces(Bridges.with(
                BridgeFile.of(Json.members(model.get("bridge"))), "refined.model=plate refined.adopt=true"));
        DoubleSummaryStatistics percent = new DoubleSummaryStatistics();
        for (Object each : (List<?>) model.get("rows")) {
            List<?> row = (List<?>) each;
            Member girder = forces.members().get((int) number(row, 0) - 1);
            Effect effect = row.get(1).equals("shear") ? Effect.SHEAR : Effect.MOMENT;
            for (FactorUse use : List.of(FactorUse.ONE_LANE, FactorUse.SEVERAL)) {
                double solid = number(row, use == FactorUse.ONE_LANE ? 3 : 4);
                percent.accept(100
                        * (girder.share(use, effect, Place.span(1), number(row, 2))
                                                .value()
                                        / solid
                                - 1));
            }
        }
        assertTrue(percent.getMin() >= 0 && percent.getMax() <= mostPercent, percent.toString());
    }

    private static double number(List<?> row, int column) {
        return ((Number) row.get(column)).doubleValue();
    }
}
