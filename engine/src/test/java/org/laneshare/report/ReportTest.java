package org.laneshare.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.laneshare.report.markup.Html.el;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.laneshare.Bridges;
import org.laneshare.Command;
import org.laneshare.LaneShare;
import org.laneshare.RandomBridges;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.LoadFields;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.ReportFields;
import org.laneshare.cli.Main;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.Csv;
import org.laneshare.file.Opener;
import org.laneshare.file.UnitSwitch;
import org.laneshare.report.markup.Node;
import org.laneshare.report.working.Notes;
import org.laneshare.units.UnitSystem;

class ReportTest {
    private static final Pattern BROKEN = Pattern.compile("NaN|Infinity|null|[ML]–|=\"–\"");

    private static String body(String html) {
        return html.substring(html.indexOf("<body>"));
    }

    @Test
    void itHasItsTitleBlockInputsResultsAndReadings() throws RefusedException {
        String html = LaneShare.report(
                Bridges.with(Bridges.FHWA, "report.project=Route-9 report.by=AB girders.spacing=9.123456789"),
                "2030-01-02");
        for (String part : List.of(
                "Route-9",
                "<span>AB</span><small>Calculated by",
                "2030-01-02",
                "10th edition",
                "<dd>9.12346 ft</dd>",
                "Table 4.6.2.2.2b-1",
                "Placing lanes",
                "Relieving axles",
                "counter(page)",
                "<svg",
                "<math")) {
            assertTrue(html.contains(part), part);
        }
        assertFalse(Pattern.compile("<script|<button|<link|src=|url\\(")
                .matcher(html)
                .find());
        assertTrue(LaneShare.report(Bridges.with(Bridges.FHWA, "report.form=full"), "")
                        .length()
                > LaneShare.report(Bridges.FHWA, "").length());
    }

    private static String text(String html) {
        return body(html).replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
    }

    private static String summary(String html) {
        return text(html.substring(0, html.indexOf("Open this file in LaneShare")));
    }

    /** The FHWA example prints 0.796 and 0.973 for its interior girder. */
    @Test
    void theFirstPageStandsAloneAndNeverPassesForARating() throws RefusedException {
        String summary = summary(LaneShare.report(Bridges.FHWA, ""));

        for (String part : List.of(
                "6 at 9′-8″", "110 and 110 ft; skew 20°", "0.796", "0.973", "holds no load rating", "Checked by")) {
            assertTrue(summary.contains(part), part);
        }
    }

    @Test
    void theFirstPageOfARatingHasTheVerdictAndWhatItRestsOn() throws RefusedException {
        BridgeFile weak = Bridges.with(
                Bridges.FHWA,
                "loads.dc1=2 loads.dc2=0.2 loads.dw=0.2 resistance.moment=4500 resistance.negativeMoment=9000 resistance.shear=900");

        for (String form : List.of("short", "full")) {
            String summary = summary(LaneShare.report(weak.with(ReportFields.FORM, form), ""));
            for (String part : List.of(
                    "Post this bridge.",
                    "R12-1",
                    "SU7",
                    "Post at, tons",
                    "Assumed.",
                    "Not checked: Service III",
                    "Signature")) {
                assertTrue(summary.contains(part), form + ": " + part);
            }
        }
    }

    @Test
    void theFirstPageNamesTheShapesAndTheLossAndAloneWhatIsNotChecked() throws RefusedException {
        String steel = """
                {"format": 1, "type": "a", "spans": 42, "loads": {"estimate": true}, "rating": {"yearBuilt": 1958},
                 "deck": {"thickness": 7, "strength": 3, "roadway": 24, "outToOut": 26},
                 "girders": {"count": 5, "spacing": 5.5, "shape": "W24X76", "each": [
                   {"girder": 1, "shape": "W27X94", "segments": [{"length": 42, "bottomFlangeLoss": 0.0625}]}]}}""";
        String html = LaneShare.report(BridgeFile.parse(steel), "");

        assertTrue(summary(html).contains("5 at 5′-6″; W24X76 and W27X94; section loss entered; one span"));
        assertTrue(summary(html).contains("Not checked:"));
        assertEquals(html.indexOf("Not checked:"), html.lastIndexOf("Not checked:"));
        assertFalse(summary(LaneShare.report(BridgeFile.parse(steel.replace("0.0625", "0")), ""))
                .contains("loss entered"));
    }

    @Test
    void theShortFormWorksOnlyWhatGoverns() throws RefusedException {
        String brief = text(LaneShare.report(Bridges.FHWA, ""));
        String full = text(LaneShare.report(Bridges.with(Bridges.FHWA, "report.form=full"), ""));

        assertTrue(brief.contains("Interior moment, two or more lanes") && brief.contains("is larger than 0.542"));
        assertFalse(brief.contains("Interior moment, one lane"));
        assertTrue(full.contains("Interior moment, one lane"));
    }

    @Test
    void noValueIsPrintedAsTheFileOrTheEngineHoldsIt() throws RefusedException {
        for (String form : List.of("short", "full")) {
            BridgeFile file = Bridges.FHWA.with(ReportFields.FORM, form);
            assertTrue(text(LaneShare.report(file, "")).contains("S 9′-8″ "));
            for (BridgeFile one : List.of(file, UnitSwitch.to(UnitSystem.SI, file))) {
                Matcher raw = Pattern.compile("\\b(true|false)\\b|\\d\\.\\d{8}| [\\d]+(\\.\\d+)?e-?\\d")
                        .matcher(text(LaneShare.report(one, "")));
                assertFalse(raw.find(), raw::group);
            }
        }
    }

    /** 35.62 in is 904.75 mm, and 8 in is 203.2 mm. */
    @Test
    void anSiReportPutsSiNumbersIntoStaticsAndMarksAUsEquation() throws RefusedException {
        String text = text(LaneShare.report(UnitSwitch.to(UnitSystem.SI, Bridges.FHWA), ""));

        assertTrue(text.contains("= 904.75 + 0 + 203.2 2 = 1006.3 mm"), text);
        assertTrue(text.contains("Table 4.6.2.2.2b-1 US units"));
        assertTrue(text.contains("110 ft (33.528 m)"));
        assertFalse(text(LaneShare.report(Bridges.FHWA, "")).contains("US units"));
    }

    @Test
    void barsAreListedAsThePlanNamesThemInEitherSystem() throws RefusedException {
        BridgeFile tee = BridgeFile.parse("""
                {"type": "e", "spans": 26, "girders": {"count": 4, "spacing": 6.5, "kg": 98280},
                 "deck": {"thickness": 6, "overhang": 2, "barrierWidth": 1}, "reinforcement": {"stirrups": [{"area": "#5 @ 9"}]},
                 "report": {"forces": false}}""");

        assertTrue(text(LaneShare.report(tee, "")).contains("Bar or area: #5 @ 9 "));
        assertTrue(text(LaneShare.report(UnitSwitch.to(UnitSystem.SI, tee), "")).contains("Bar or area: #5 @ 9 "));
    }

    @Test
    void theTerminalsTablesStartWithTheSummary() {
        StringWriter out = new StringWriter();
        Main.run(new ByteArrayInputStream(Bridges.FHWA_JSON.getBytes(UTF_8)), out, new StringWriter(), "factors", "-");
        String summary = out.toString().substring(0, out.toString().indexOf("Distribution factors, in lanes"));

        assertTrue(summary.contains("6 at 9′-8″"), summary);
        assertTrue(
                Pattern.compile("interior +0.796 +0.796 +0.973")
                        .matcher(summary)
                        .find(),
                summary);
    }

    /** One lane of HL-93 on 80 ft: 1.33 × 1164.9 + 510.3 at 2.33 ft from midspan, and a little more nearer to it. */
    @Test
    void theSummaryOfForcesNamesTheGreatestAndTheLeastRating() {
        String span = Bridges.with(
                        Bridges.PLAIN,
                        "spans=80 loads.dc1=1 loads.dc2=0.2 loads.dw=0.2 resistance.moment=2000 resistance.shear=900")
                .compact();
        StringWriter out = new StringWriter();
        Main.run(new ByteArrayInputStream(span.getBytes(UTF_8)), out, new StringWriter(), "forces", "-");
        String summary = out.toString().substring(0, out.toString().indexOf("Envelopes"));

        assertTrue(
                Pattern.compile("one lane: 20(59|60)\\.\\d kip·ft")
                        .matcher(summary)
                        .find(),
                summary);
        assertTrue(summary.contains("which fails") && summary.contains("inventory rating at strength: 0."), summary);
    }

    @Test
    void namesStayTextAndTheBridgeComesBack() throws RefusedException {
        String name = "<img src=x onerror=alert(1)>\"; } </style>";
        BridgeFile file = Bridges.FHWA
                .with(BridgeFields.NAME, name)
                .with(ReportFields.PROJECT, name)
                .with(BridgeFields.NOTES, name);
        String html = LaneShare.report(file, "");
        assertFalse(html.contains("<img"));
        assertEquals(html.indexOf("</style>"), html.lastIndexOf("</style>"));
        assertEquals(file, Opener.open(html.getBytes(UTF_8)));
        assertEquals(file, Opener.open(html.getBytes(StandardCharsets.UTF_16)));
        assertTrue(assertThrows(RefusedException.class, () -> Opener.open("<html></html>".getBytes(UTF_8)))
                .getMessage()
                .contains("not a LaneShare report"));
    }

    @Test
    void theCommandWritesOneReportOrNothing() {
        BiFunction<String, StringWriter, Integer> run = (input, out) ->
                Main.run(new ByteArrayInputStream(input.getBytes(UTF_8)), out, new StringWriter(), "report", "-");
        StringWriter report = new StringWriter();
        StringWriter nothing = new StringWriter();
        assertEquals(0, run.apply(Bridges.FHWA_JSON, report));
        assertTrue(report.toString().startsWith("<!DOCTYPE html>")
                && report.toString().contains("0.796"));
        assertEquals(1, run.apply("{}", nothing));
        assertEquals(2, run.apply(Bridges.FHWA_JSON + "\n" + Bridges.FHWA_JSON, nothing));
        assertEquals("", nothing.toString());
    }

    @Test
    void anyLoadedBridgeGivesAWholeReportAndWholeTables() {
        RandomBridges bridges = new RandomBridges(11);
        int reported = 0;
        for (int trial = 0; trial < 24; trial++) {
            BridgeFile file = Bridges.with(
                            bridges.next(),
                            "loads.dc1=0.1 loads.estimate=true resistance.moment=90000 resistance.negativeMoment=90000 resistance.shear=3000 refined.truck.gauge=7"
                                    + (trial % 4 == 0 ? " report.form=full" : "")
                                    + (trial % 3 == 0 ? " refined.adopt=true" : ""))
                    .with(
                            LoadFields.VEHICLES,
                            List.of("H20", Map.of("axles", "30; 30", "spacings", "9", "besideTraffic", true)));
            try {
                String html = body(LaneShare.report(trial % 2 == 0 ? file : UnitSwitch.to(UnitSystem.SI, file), ""));
                assertFalse(BROKEN.matcher(html).find(), file.compact());
                assertTrue(LaneShare.json(Command.FORCES, file.compact())
                        .contains(file.text(BridgeFields.TYPE).equals("floorbeam") ? "errors" : "\"ratings\":[{"));
                reported++;
            } catch (RefusedException e) {
                assertEquals(0, trial % 3, e.getMessage());
            }
        }
        assertTrue(reported >= 16);
    }

    @Test
    void aCopiedTableHoldsBareNumbersAndKeepsItsMarks() {
        Node.Element grid = new Grid("numbers", "")
                .head("Name", "Value")
                .row("=1+1", el("span", "−0.50", el("small", "lever rule")))
                .row("b", el("span", "0.9", Notes.typedMark()))
                .node();
        assertEquals(
                "Name\tValue\n'=1+1\t-0.50\nb\t0.9 (typed in)\n",
                String.join("", Grid.cells(grid).stream().map(Csv.TABS::row).toList()));
    }
}
