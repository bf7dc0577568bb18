package org.laneshare.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneshare.Command;
import org.laneshare.LaneShare;
import org.laneshare.bridge.DeckFields;
import org.laneshare.bridge.GirderFields;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;

/** Numbers that can be read in two ways. */
class DoubtfulNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        "spans": "20, 25, 20 m" | true
        "spans": [20, 25, "20 m"] | true
        "spans": "20 m, 25 m, 20 m" | false
        "spans": "60, 75, 60 ft" | false
        "spans": "60, 75, 60'-6\\"" | false
        "spans": 80, "permit": {"axles": "7, 23, 23 tons", "spacings": "12, 4.5"} | true
        "spans": 80, "loads": {"vehicles": [{"name": "a", "axles": "7, 23, 23 tons", "spacings": "12, 4.5"}]} | true
        """)
    void aUnitOnTheLastValueAloneIsWarnedOf(String keys, boolean warned) {
        String results = LaneShare.json(
                Command.FACTORS,
                "{\"type\": \"a\", " + keys + ", \"girders\": {\"count\": 5, \"spacing\": 8, \"kg\": 400000},"
                        + " \"deck\": {\"thickness\": 8, \"de\": 2}}");
        assertEquals(
                List.of(true, warned),
                List.of(results.startsWith("{\"factors"), results.contains("Only its last value")));
    }

    @Test
    void aCommaPartsThousandsWhereItCannotBeADecimalOne() throws UnreadableException {
        assertEquals(List.of(3.0), ValueReader.read(DeckFields.STRENGTH, "3,000 psi", UnitSystem.US));
        assertEquals(List.of(3600.0), ValueReader.read(DeckFields.MODULUS, "3,600", UnitSystem.US));
        assertThrows(UnreadableException.class, () -> ValueReader.read(GirderFields.INERTIA, "260,730", UnitSystem.US));
    }
}
