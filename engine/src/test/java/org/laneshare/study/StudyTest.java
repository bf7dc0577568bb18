package org.laneshare.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.laneshare.Bridges;
import org.laneshare.LaneShare;
import org.laneshare.RandomBridges;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Column;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.GirderFields;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.Csv;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.report.study.StudyChart;
import org.laneshare.units.UnreadableException;

class StudyTest {
    private static Study study(
            BridgeFile file, Field field, String from, String to, Effect effect, Question.Overlay... overlays)
            throws Exception {
        Bridge bridge = LaneShare.bridge(file);
        return new Study(
                file,
                bridge,
                Question.of(field, from, to, bridge.units(), effect, Column.DESIGN, Set.of(overlays)),
                (done, all) -> {});
    }

    @Test
    void theUsualRangeStopsWhereTheBridgeWouldBeRefused() throws Exception {
        assertEquals(
                List.of("4", "20"),
                UsualRange.of(Bridges.PLAIN, LaneShare.bridge(Bridges.PLAIN), GirderFields.SPACING));
        BridgeFile file = Bridges.with(Bridges.PLAIN, "lanes=3");
        List<String> ends = UsualRange.of(file, LaneShare.bridge(file), GirderFields.SPACING);
        String further = String.valueOf(Double.parseDouble(ends.get(0)) - 1);

        assertEquals(
                List.of(),
                study(file, GirderFields.SPACING, ends.get(0), ends.get(1), Effect.MOMENT)
                        .gaps());
        assertFalse(study(file, GirderFields.SPACING, further, ends.get(1), Effect.MOMENT)
                .gaps()
                .isEmpty());
    }

    @Test
    void theCurvesAreTheEquationsAndTheTurnsAreWhereTheyCross() throws Exception {
        Study study = study(
                Bridges.with(Bridges.PLAIN, "girders.count=9"),
                GirderFields.SPACING,
                "3",
                "18",
                Effect.SHEAR,
                Question.Overlay.CANDIDATES,
                Question.Overlay.STANDARD);
        for (Study.Point point : study.points()) {
            double s = point.at();
            assertEquals(0.36 + s / 25, point.interior().values().get("Equation, 1 lane"), 1e-9);
            assertEquals(0.2 + s / 12 - s * s / 1225, point.interior().values().get("Equation, 2+ lanes"), 1e-9);
            assertTrue(s > 16 || point.interior().inRange() == s >= 3.5 - 1e-7, "at " + s);
        }
        // 0.36 + S/25 = 0.2 + S/12 − S²/1225 at S = 3.9926, and the lever rule takes over beyond 16 ft.
        List<Study.Change> changes = study.changes(false);
        assertEquals(3.9926, changes.get(0).at(), 0.001);
        assertEquals(16, changes.get(1).at(), 0.001);
        assertEquals("Lever rule, 2+ lanes", changes.get(1).after());
        assertTrue(
                Csv.COMMAS.text(study.table()).startsWith((char) 0xFEFF + "girders.spacing (ft),Interior: Governing,"));
    }

    @Test
    void otherRulesAreLaidOverAndRefusalsLeaveAGapThatIsTold() throws Exception {
        Study study = study(
                Bridges.with(
                        Bridges.PLAIN,
                        "units=SI spans=30 girders.spacing=3 girders.kg=2.5e11 deck.thickness=200 deck.overhang=0.7 deck.barrierWidth=0.3"),
                GirderFields.SPACING,
                "0.2",
                "3.2",
                Effect.MOMENT,
                Question.Overlay.STANDARD,
                Question.Overlay.OWNERS);
        assertNull(study.points().get(0).interior());
        assertTrue(
                study.gaps().get(0).startsWith("The bridge is refused at 0.2 m. The roadway"),
                study.gaps().toString());
        Study.Point last = study.points().get(study.points().size() - 1);
        assertEquals(3.2 / 0.3048 / 11, last.interior().values().get(Sample.STANDARD), 1e-9);
        assertEquals(
                List.of("Governing", "Standard Spec.", "TxDOT", "WSDOT"),
                study.curves(true).stream().sorted().toList());
    }

    @Test
    void everyInputOfAnyBridgeCanBeVariedAndDrawn() throws Exception {
        RandomBridges bridges = new RandomBridges(7);
        Random random = new Random(7);
        int drawn = 0;
        for (int trial = 0; trial < 60; trial++) {
            BridgeFile file = bridges.next();
            Bridge bridge = LaneShare.bridge(file);
            List<Field> fields = Question.fields(bridge);
            Field field = fields.get(random.nextInt(fields.size()));
            Question question = new Question(
                    field,
                    field.min(),
                    Math.min(field.max(), Math.max(12, 20 * field.min())),
                    Effect.MOMENT,
                    Column.DESIGN,
                    Set.of(Question.Overlay.CANDIDATES));
            Node figure = new StudyChart(
                            new Study(file, bridge, question, (done, all) -> {}), Sheet.of(bridge.units(), 700))
                    .figure();
            drawn += figure == null ? 0 : 1;
            assertFalse(
                    figure != null
                            && Pattern.compile("NaN|Infinity|[ML]–")
                                    .matcher(figure.html())
                                    .find(),
                    field + " of " + file);
        }
        assertTrue(drawn > 30);
    }

    @Test
    void aBadRangeIsToldInWords() {
        assertEquals(
                "The range must end above where it starts.",
                assertThrows(
                                UnreadableException.class,
                                () -> study(Bridges.PLAIN, GirderFields.SPACING, "9", "9", Effect.MOMENT))
                        .getMessage());
        assertTrue(assertThrows(
                        UnreadableException.class,
                        () -> study(Bridges.PLAIN, GirderFields.SPACING, "4", "900", Effect.MOMENT))
                .getMessage()
                .startsWith("To: girder spacing must be"));
    }

    /** The roadway and the flare grow with the spacing, so S at three quarters of the span is 1.1125 times that at its start. */
    @Test
    void aMeasuredAndFlaredDeckGrowsWithItsSpacing() throws Exception {
        Study study = study(
                Bridges.with(Bridges.PLAIN, "deck.overhang= deck.roadway=44 girders.spacingAtEnd=11.5"),
                GirderFields.SPACING,
                "7",
                "12",
                Effect.MOMENT,
                Question.Overlay.CANDIDATES);
        assertEquals(List.of(), study.gaps());
        for (Study.Point point : study.points()) {
            double s = 1.1125 * point.at();
            assertEquals(
                    0.06 + Math.pow(s / 14, 0.4) * Math.pow(s / 100, 0.3),
                    point.interior().values().get("Equation, 1 lane"),
                    1e-6);
        }
    }
}
