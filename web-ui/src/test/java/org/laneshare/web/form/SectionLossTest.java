package org.laneshare.web.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneshare.web.form.SectionLoss.ALL_GIRDERS;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.EachGirderFields;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.SegmentFields;
import org.laneshare.bridge.assembly.EachGirder;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.units.Numbers;
import org.laneshare.units.UnitSystem;

class SectionLossTest {
    private static final String PLATED = """
            ,"segments":[{"length":10},{"length":22,"coverPlateWidth":8,"coverPlateThickness":0.5},{"length":10}]""";

    private static BridgeFile bridge(String girders) throws RefusedException {
        return BridgeFile.parse("""
                {"type":"a","spans":42,"deck":{"thickness":7,"strength":3,"roadway":24,"outToOut":26},
                 "girders":{"count":5,"spacing":5.5,"shape":"W24X76\"""" + girders + "}}");
    }

    private static SectionLoss web(double inches) {
        return new SectionLoss(Map.of(SegmentFields.WEB_LOSS, new SectionLoss.Lost(inches + " in", inches)));
    }

    /** As the engine reads them: each length, with c for a cover plate and w for the web's loss. */
    private static String segments(BridgeFile file, int girder) throws RefusedException {
        return EachGirder.inputs(InputReader.bridge(file).inputs(), girder).rows(SegmentFields.ROWS).stream()
                .map(row -> Numbers.trimmed(row.number(SegmentFields.LENGTH, 0), 3)
                        + (row.has(SegmentFields.COVER_WIDTH) ? "c" : "")
                        + (row.has(SegmentFields.WEB_LOSS) ? "w" + row.number(SegmentFields.WEB_LOSS, 0) : ""))
                .collect(Collectors.joining(" "));
    }

    @Test
    void oneGirderTakesThePatchAndKeepsItsCoverPlate() throws RefusedException {
        BridgeFile file = web(0.1).in(bridge(PLATED), 2, 8, 14);
        assertEquals("8 2w0.1 4cw0.1 18c 10", segments(file, 2));
        assertEquals("10 22c 10", segments(file, 1));
    }

    @Test
    void allGirdersIncludeThoseWithSegmentsOrAShapeOfTheirOwn() throws RefusedException {
        BridgeFile file = web(0.1).in(bridge(PLATED + """
                ,"each":[{"girder":1,"shape":"W24X84"},{"girder":2,"segments":[{"length":42}]},{"girder":3,"steel":{"yield":36}}]"""), ALL_GIRDERS, 36, Double.POSITIVE_INFINITY);
        assertEquals("36 6w0.1", segments(file, 1));
        assertEquals("36 6w0.1", segments(file, 2));
        assertEquals("10 22c 4 6w0.1", segments(file, 3));
        assertEquals("10 22c 4 6w0.1", segments(file, 4));
    }

    @Test
    void aGirderLeavesASharedRowWithAllThatTheRowGave() throws RefusedException {
        BridgeFile file = web(0.1).in(bridge(PLATED + ",\"each\":[{\"girder\":[1,5],\"shape\":\"W24X84\"}]"), 5, 0, 6);
        assertEquals("6w0.1 36", segments(file, 5));
        assertEquals("", segments(file, 1));
        Inputs all = InputReader.read(file, new Faults());
        for (int girder : List.of(1, 5)) {
            assertEquals("W24X84", EachGirder.inputs(all, girder).text(GirderFields.SHAPE));
        }
    }

    @Test
    void whereLossesOverlapTheGreaterHoldsAndThatIsSaid() throws RefusedException {
        BridgeFile file = web(0.05).in(web(0.2).in(bridge(""), 2, 0, 6), 2, 8, 10);
        SectionLoss loss = web(0.1);
        file = loss.in(file, ALL_GIRDERS, 4, 12);
        assertEquals("6w0.2 2w0.1 2w0.1 2w0.1 30", segments(file, 2));
        assertEquals("4 8w0.1 30", segments(file, 3));
        assertEquals(1, file.rows(EachGirderFields.EACH).size());
        assertTrue(loss.remarks().contains("greater loss") && loss.remarks().contains("smaller loss"));
    }

    @Test
    void lengthsAreWrittenInTheFilesUnits() throws RefusedException {
        BridgeFile metric = NewBridge.withUnits(bridge(PLATED), UnitSystem.SI);
        assertEquals("10 5c 6cw0.1 11c 10", segments(web(0.1).in(metric, 3, 15, 21), 3));
    }

    @Test
    void coverPlatesInEachSpanKeepTheLosses() throws RefusedException {
        BridgeFile file = web(0.1).in(bridge("").with(BridgeFields.SPANS, "42, 30"), 2, 0, 8);
        file = CoverPlates.in(file, 30, "8", "1/2");
        assertEquals("6w0.1 2cw0.1 28c 6 30c", segments(file, 2));
        assertEquals("6 30c 6 30c", segments(file, 1));
    }

    @Test
    void whatCannotBeWrittenIsRefusedWithItsCause() throws RefusedException {
        assertRefused("ends at 42 ft", bridge(""), 0.1, 1, 40, 43);
        assertRefused("beyond “From”", bridge(""), 0.1, 1, 8, 6);
        assertRefused("no girder 6", bridge(""), 0.1, 6, 0, 6);
        assertRefused("from 10 ft to 10.05 ft", bridge(PLATED), 0.1, 1, 0, 10.05);
        assertRefused("add up to 42 ft", bridge(",\"segments\":[{\"length\":6}]"), 0.1, 1, 0, 6);
        assertRefused("Correct this first", bridge(",\"segments\":[{\"length\":42,\"webLoss\":\"x\"}]"), 0.1, 1, 0, 6);
        // The web of a W24X76 is 0.44 in thick.
        assertRefused("only 0.44 in thick", bridge(""), 0.5, 1, 0, 6);
    }

    private static void assertRefused(String cause, BridgeFile file, double lost, int girder, double from, double to) {
        String message = assertThrows(RefusedException.class, () -> web(lost).in(file, girder, from, to))
                .faults()
                .get(0)
                .message();
        assertTrue(message.contains(cause), message);
    }
}
