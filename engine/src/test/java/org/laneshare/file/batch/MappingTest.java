package org.laneshare.file.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneshare.file.batch.Sheets.assertSays;
import static org.laneshare.file.batch.Sheets.refusal;
import static org.laneshare.file.batch.Sheets.rows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.SteelFields;
import org.laneshare.file.InputReader;
import org.laneshare.units.Dimension;
import org.laneshare.units.UnitSystem;

/** The bridge is the FHWA prestressed example in metres, whose interior moment is 0.796 lanes. */
class MappingTest {
    private static final String SHEET = """
        Inventario de puentes
        Puente;Estructura;Luz (m);Nº vigas;Separación;Losa;Rigidez;Esviaje
        Río Claro;Vigas pretensadas;33,528;6;2946,4;203,2;2984704;0
        Las Peñas;Vigas de acero;20,5;5;2400;200;400000;15
        """;
    private static final String MAPPING = """
        {"format": 1, "mapping": {"columns": [
          {"header": "puente", "field": "name"},
          {"header": "Estructura", "field": "type", "values": {"Vigas pretensadas": "k", "vigas de acero": "a"}},
          {"header": "Luz (m)", "field": "spans"},
          {"header": "Nº vigas", "field": "girders.count"},
          {"header": "Separación", "field": "girders.spacing", "unit": "mm"},
          {"header": "Losa", "field": "deck.thickness", "unit": "mm"},
          {"header": "Rigidez", "field": "girders.kg", "unit": "in4"},
          {"header": "Esviaje", "field": "none"}],
          "all": {"deck.de": "1.83 ft"}}}
        """;

    @TempDir
    Path folder;

    private static SheetFile file(String text) throws RefusedException {
        return new SheetFile(text.getBytes(StandardCharsets.UTF_8), CodePage.Decoder.NONE);
    }

    private Sheets.Call factors(String mapping, String sheet) throws IOException {
        Path path = Files.writeString(folder.resolve("mapping.json"), mapping);
        return Sheets.run(sheet.getBytes(StandardCharsets.UTF_8), "factors", "--mapping", path.toString(), "-");
    }

    private static List<String> guesses(String sheet) throws RefusedException {
        return file(sheet).preview(Mapping.NONE).columns().stream()
                .map(column -> String.join(
                        " ",
                        MappingFile.keys(column.guess()).values().stream()
                                .map(String::valueOf)
                                .toList()))
                .toList();
    }

    @Test
    void aMappingGivesFieldsUnitsWordsAndValuesForAllRows() throws IOException, RefusedException {
        Batch batch = file(SHEET).batch(MappingFile.parse(MAPPING), 10);
        Summary first = batch.compute(0);
        assertEquals(List.of(), first.errors());
        assertEquals(0.796, (double) first.cells().get(batch.columns().indexOf("interiorMoment")), 5e-4);
        assertEquals("a", batch.entry(1).checked().text(BridgeFields.TYPE));
        assertEquals(List.of(), batch.entry(1).cautions());
        Sheets.Call call = factors(MAPPING, SHEET);
        assertEquals(batch.csv(List.of(first, batch.compute(1))), call.out());
        assertSays("deck.de is “1.83 ft”", call.err());
        assertSays("as the mapping says: “Esviaje”", call.err());
    }

    @Test
    void aValueForAllRowsYieldsToARowsOwn() throws RefusedException {
        Batch batch = file("type,L,Nb,S,skew\nk,30,6,2.5,\nk,30,6,2.5,10\n")
                .batch(Mapping.NONE.forAll(BridgeFields.SKEW, "25").forAll(BridgeFields.UNITS, "SI"), 10);
        assertEquals("25", batch.entry(0).file().text(BridgeFields.SKEW));
        assertEquals("10", batch.entry(1).file().text(BridgeFields.SKEW));
        assertEquals(UnitSystem.SI, InputReader.units(batch.entry(1).file()));
    }

    @Test
    void aGuessIsOfferedAndNeverUsedUnasked() throws RefusedException {
        assertEquals(
                List.of(
                        "name",
                        "none",
                        "spans m",
                        "girders.count",
                        "girders.spacing",
                        "deck.thickness",
                        "girders.kg",
                        "skew"),
                guesses(SHEET));
        assertSays("with the command “columns”", refusal(SHEET.getBytes(StandardCharsets.UTF_8)));
        assertEquals(
                List.of(
                        "name",
                        "type",
                        "none",
                        "spans ft",
                        "girders.spacing ft",
                        "deck.thickness in",
                        "deck.overhang 1",
                        "none"),
                guesses(
                        "BR_NO,SUPER,NUM_SPANS,MAIN_SPAN_LEN_FT,GDR_SPA_FT,DK_THK_IN,OVHG_LT,SPAN_MATERIAL\nB1,k,2,110,9,8,3,PSC\n"));
    }

    @Test
    void aForeignHeaderMayHaveTwoRowsAndARowOfUnits() throws RefusedException {
        String sheet = "Brücke;Stützweite;Kragarm;;Plattendicke\n;;links;rechts;\n;m;m;m;cm\nMühle;33,5;1,1;1,2;20\n";
        assertEquals(
                List.of("Brücke", "Stützweite", "Kragarm links", "Kragarm rechts", "Plattendicke"),
                file(sheet).preview(Mapping.NONE).titles());
        assertEquals(
                List.of("name", "spans m", "deck.overhang 1 m", "deck.overhang 2 m", "deck.thickness cm"),
                guesses(sheet));
    }

    @Test
    void theCommandColumnsWritesAMappingThatChangesNothingInASheetThatIsUnderstood() throws IOException {
        String sheet = Template.csv();
        Sheets.Call columns = Sheets.run(sheet.getBytes(StandardCharsets.UTF_8), "columns", "-");
        assertEquals(
                Sheets.run(sheet.getBytes(StandardCharsets.UTF_8), "factors", "-")
                        .out(),
                factors(columns.out(), sheet).out());
        assertSays(
                "A guess, to be checked: “Luz (m)” is spans",
                Sheets.run(SHEET.getBytes(StandardCharsets.UTF_8), "columns", "-")
                        .err());
    }

    @Test
    void aMappingAndAPreviewSurviveBeingWritten() throws RefusedException {
        Mapping mapping = MappingFile.parse(MAPPING)
                .withSheet("Año 2026")
                .withCodePage(CodePage.GREEK)
                .withHeaderLine(2)
                .skippingHidden(true);
        assertEquals(mapping, MappingFile.parse(MappingFile.json(mapping)));
        SheetPreview preview = file(SHEET).preview(Mapping.NONE);
        assertEquals(preview, SheetPreview.parse(preview.json()));
        for (Field field : ColumnUse.FIELDS) {
            boolean measured = field.kind() == Field.Kind.QUANTITY && field.dimension() != Dimension.NUMBER;
            for (UnitSystem system : measured ? List.of(UnitSystem.values()) : List.<UnitSystem>of()) {
                assertTrue(ColumnUse.units(field).contains(field.dimension().unit(system)), field.key());
            }
        }
    }

    @Test
    void aMappingFitsItsSheetHoweverThatIsSpelledOrLaidOut() throws IOException {
        String plain = factors(MAPPING, SHEET).out();
        assertEquals(
                plain,
                factors(MAPPING, SHEET.replace("Separación", "SEPARACIO\u0301N").replace("Luz (m)", "Luz （m）"))
                        .out());
        assertEquals(
                plain,
                factors(MAPPING, SHEET.replace(',', '.').replace("2946.4", "2,946.4"))
                        .out());
        assertEquals(
                plain,
                factors(
                                MAPPING,
                                SHEET.replace("Inventario de puentes\n", "")
                                        .replace("Esviaje\n", "Esviaje\n;;m;-;-;-;-;\n"))
                        .out());
    }

    @Test
    void aRowOfUnitsThatIsNotUnderstoodOrContradictsItsTitleIsNeverPassedOver() throws IOException {
        for (String unit : List.of("varas", "ft")) {
            String sheet = SHEET.replace("Esviaje\n", "Esviaje\n;;" + unit + ";;mm;mm;;\n");
            assertSays(
                    "“" + unit + "” in the row of units",
                    factors(MAPPING, sheet).out());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a | Deck (in) | deck.thickness in
            a | SLAB_MM | deck.thickness mm
            a | Deck | deck.thickness
            a | Deck (ft) | none
            a | Deck area | none
            a | Beam depth (kip) | none
            a | Girder stiffness (ft) | none
            a | Beam no. (ft) | none
            a | f'c | deck.strength
            k | f'c | none
            PSC | f'c | none
            a | Yield strength (ksi) | steel.yield ksi
            """)
    void aGuessFitsTheHeadersUnitAndTheSheetsTypes(String type, String header, String guess) throws RefusedException {
        assertEquals(
                guess, guesses("type,L," + header + "\n" + type + ",42,7\n").get(2));
    }

    @Test
    void aLabelThatWouldStartARatingIsOfferedAndSaysWhyItWaits() throws RefusedException {
        for (Field field : Fields.ALL) {
            if (SteelFields.asksForResistance(field)
                    && HeadingReader.read(0, field.label()).fields().isEmpty()) {
                String sheet = "type,L," + field.label() + "\na,42,9\n";
                assertEquals(field.key(), guesses(sheet).get(2));
                assertSays("or head it " + field.key(), Sheets.notes(sheet));
            }
        }
    }

    @Test
    void aCountyIsNoCount() throws RefusedException {
        assertEquals(List.of("none", "none", "none"), guesses("County,District,Route\n39,5,16\n"));
    }

    @Test
    void aMappedColumnThatTheSheetLacksRefusesIt() throws IOException {
        Sheets.Call call = factors(MAPPING, SHEET.replace("Losa", "Losas"));
        assertEquals(1, call.status());
        assertSays(
                "reads deck.thickness from “Losa”, but the header on line 2 has no such column. Did you mean Losas?",
                call.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "girders.count" | "girders.cont" | the nearest is girders.count
            "in4" | "kip" | not a known unit of girders.kg
            "field": "name" | "field": "name", "part": 2 | part is “2”
            "all" | "every" | has no key “every”
            "format": 1 | "format": 2 | newer LaneShare
            "header": "Losa" | "header": "Rigidez" | is listed twice
            """)
    void aFaultyMappingIsAWrongCall(String right, String wrong, String words) throws IOException {
        Sheets.Call call = factors(MAPPING.replace(right, wrong), SHEET);
        assertEquals(2, call.status());
        assertEquals("", call.out());
        assertSays(words, call.err());
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,windows-1250,Łódź",
        "1251,windows-1251,Мост",
        "shift_jis,windows-31j,表橋",
        "macintosh,x-MacRoman,Peña"
    })
    void aCodePageCanBeChosen(String encoding, String charset, String name) {
        byte[] sheet = ("name,type,L,Nb,S,ts,Kg,de\n" + name + ",k,110,6,9,8,2984704,1.83\n")
                .getBytes(Charset.forName(charset));
        assertFalse(Sheets.run(sheet, "factors", "-").out().contains(name));
        assertSays(
                "2," + name + ",k,",
                Sheets.run(sheet, "factors", "--encoding", encoding, "-").out());
    }

    @Test
    void oneRowOfBarsAndOfStirrupsMayStandInPlainColumns() {
        String bridge =
                "type,L,Nb,S,ts,de,girders.width,girders.depth,rating.yearBuilt,dc1,%s\ne,36,5,6,6,1,16,28,1955,1,%s\n";
        Map<String, Object> listed = Sheets.row(bridge.formatted(
                "reinforcement.bars,reinforcement.stirrups",
                "\"[{\"\"area\"\":\"\"8 #11\"\",\"\"depth\"\":30}]\",\"[{\"\"area\"\":\"\"#4 @ 9\"\"}]\""));
        assertNotNull(listed.get("legalRating"));
        Map<String, Object> plain = Sheets.row(bridge.formatted(
                "reinforcement.bars.area,reinforcement.bars.depth (mm),reinforcement.stirrups.area (in2)",
                "8 #11,762,#4 @ 9"));
        assertEquals((double) listed.get("legalRating"), (double) plain.get("legalRating"), 1e-9);
        assertSays(
                "given twice",
                rows(bridge.formatted("reinforcement.bars.area,reinforcement.bars", "8 #11,[]"))
                        .get(0)
                        .get("errors"));
    }
}
