package org.laneshare.refined;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneshare.refined.Grillages.refine;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneshare.Bridges;
import org.laneshare.LaneShare;
import org.laneshare.bridge.CrossSection;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Place;
import org.laneshare.bridge.RefusedException;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.Json;
import org.laneshare.longitudinal.Vehicles;

/**
 * The design truck on the 3D models that docs/refined.md describes. The bands are the accuracy that the working states,
 * rounded outward, so a change that makes it untrue fails here.
 */
class SolidModelsTest {
    @ParameterizedTest
    @CsvSource({
        "continuous, 2, 13, -3, 3, 0.05",
        "skewed-continuous, 2, 13, -3, 3, 0.05",
        "diaphragms, -1, 13, -2, 2, 0.04",
        "skewed-diaphragms, -1, 13, -2, 2, 0.04",
        "skewed-tees, 0, 15, -1, 3, 0.06",
        "spread-boxes, 2, 6, -7, -2, 0.05",
        "skewed-spread-boxes, 2, 6, -7, -2, 0.05",
        "hinged-tees, 0, 8, -9, 3, 0.05",
        "skewed-hinged-tees, 0, 8, -9, 3, 0.05",
        "hinged-double-tees, 0, 8, -9, 3, 0.05",
        "hinged-boxes, -2, 4, -11, -4, 0.07",
        "overlaid-boxes, -2, 4, -11, -4, 0.07",
        "skewed-hinged-boxes, -2, 4, -3, 25, 0.21"
    })
    void agreesAsStated(String id, int momentLow, int momentHigh, int shearLow, int shearHigh, double anyGirder)
            throws Exception {
        check(id, "grillage", momentLow, momentHigh, shearLow, shearHigh, anyGirder);
    }

    @ParameterizedTest
    @CsvSource({
        "continuous, 0, 3, -2, 2, 0.03",
        "skewed-continuous, 0, 3, -2, 2, 0.03",
        "diaphragms, 0, 11, -2, 2, 0.04",
        "skewed-diaphragms, -3, 0, -2, 2, 0.04",
        "skewed-tees, 0, 7, -1, 2, 0.04",
        "spread-boxes, -3, 1, -6, 0, 0.04",
        "skewed-spread-boxes, -3, 1, -6, 0, 0.04",
        "hinged-tees, 0, 3, -2, 1, 0.03",
        "skewed-hinged-tees, 0, 3, -2, 1, 0.03",
        "hinged-double-tees, 0, 7, 0, 11, 0.07",
        "hinged-boxes, -2, 1, -11, 0, 0.07",
        "overlaid-boxes, -2, 1, -11, 0, 0.07",
        "skewed-hinged-boxes, -1, 3, 0, 20, 0.21"
    })
    void thePlateAgreesAsStated(String id, int momentLow, int momentHigh, int shearLow, int shearHigh, double anyGirder)
            throws Exception {
        check(id, "plate", momentLow, momentHigh, shearLow, shearHigh, anyGirder);
    }

    private static void check(
            String id, String kind, int momentLow, int momentHigh, int shearLow, int shearHigh, double anyGirder)
            throws Exception {
        Map<String, Object> model = Grillages.solidModel("solid-models", id);
        DeckAnalysis analysis = DeckAnalysis.of(LaneShare.bridge(
                Bridges.with(BridgeFile.of(Json.members(model.get("bridge"))), "refined.model=" + kind)));
        for (Object each : (List<?>) model.get("loads")) {
            Map<String, Object> load = Json.members(each);
            String effect = (String) load.get("effect");
            LoadCase loaded = analysis.under(
                    new Truck(Vehicles.TRUCK, 6, number(load.get("across")), number(load.get("along")), true).wheels());
            double[] solid = ((List<?>) load.get("girders"))
                    .stream().mapToDouble(SolidModelsTest::number).toArray();
            int most = 0;
            for (int i = 0; i < solid.length; i++) {
                assertEquals(
                        solid[i],
                        force(loaded, effect, i + 1),
                        anyGirder * Math.abs(Arrays.stream(solid).sum()),
                        load.toString());
                most = Math.abs(solid[i]) > Math.abs(solid[most]) ? i : most;
            }
            double percent = 100 * (force(loaded, effect, most + 1) / solid[most] - 1);
            boolean moment = effect.endsWith("oment");
            assertTrue(
                    percent >= (moment ? momentLow : shearLow) && percent <= (moment ? momentHigh : shearHigh),
                    percent + "% for " + load);
        }
    }

    /** Ma and Millam's measured shares of one truck. */
    @ParameterizedTest
    @CsvSource({"alaska-100th, 0.35, 0.45", "alaska-diamond, 0.32, 0.46"})
    void theAlaskaLoadTests(String name, double interior, double exterior) throws IOException, RefusedException {
        for (String model : List.of(
                "hinged refined.model=grillage",
                "rigid refined.model=grillage",
                "hinged refined.model=plate",
                "rigid refined.model=plate")) {
            Refinement result = refine(Grillages.example(name), "refined.joints=" + model);
            CrossSection section = result.analysis().bridge().crossSection();
            double[] worst = new double[2];
            for (int girder = 1; girder <= section.count(); girder++) {
                int kind = section.isExterior(girder) ? 1 : 0;
                worst[kind] = Math.max(
                        worst[kind],
                        result.factor(girder, Effect.MOMENT, Place.span(1)).fatigue());
            }
            assertEquals(interior, worst[0], 0.15 * interior);
            assertEquals(exterior, worst[1], 0.15 * exterior);
        }
    }

    private static double force(LoadCase loaded, String effect, int girder) {
        return switch (effect) {
            case "moment" -> loaded.force(Gauge.moment(girder, 1));
            case "negativeMoment" -> loaded.force(Gauge.negativeMoment(girder, 2));
            case "shear" -> loaded.force(Gauge.shear(girder, 1, false));
            default -> loaded.force(Gauge.shear(girder, 1, true)) + loaded.force(Gauge.shear(girder, 2, false));
        };
    }

    private static double number(Object value) {
        return ((Number) value).doubleValue();
    }
}
