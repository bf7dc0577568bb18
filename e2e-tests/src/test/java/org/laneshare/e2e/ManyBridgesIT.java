package org.laneshare.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Base64;
import org.junit.jupiter.api.Test;

/** Sheets of bridges, and studies. The two rows are the FHWA examples. */
class ManyBridgesIT extends PageTest {
    private static final String HEADER = "Name;Type;L;Nb;Spacing (ft);Kg;ts;Overhang;de;Owner\r\n";
    private static final String ROWS =
            "=1+1;k;110;6;9,6667;2984704;8;3,52;1,83;Café\r\n<img src=x onerror=alert(1)>;a;140;4;12;1810000;9;3,5;2;B\r\nBad;k;110;six;9;2984704;8;3;1;C\r\n";

    @Test
    void aSheetAsExcelSavesItIsComputedSortedFilteredSavedAndOpened() throws IOException {
        tab("Many bridges");
        choose(
                "Choose a file",
                "inventory.csv",
                ("Bridge inventory\r\n\r\n" + HEADER + ROWS).getBytes(StandardCharsets.UTF_16));
        Locator rows = page.locator(".batch tbody tr:not(.remark)");
        assertThat(page.locator("#batch-count")).containsText("3 bridges. 1 with errors");
        assertThat(rows.first()).containsText("0.796");
        assertThat(page.locator(".remark .fails")).containsText("Error. Number of girders");
        assertAccessible();
        String csv = saved("Save the results as CSV");
        assertTrue(csv.contains("4,'=1+1,Café,") && csv.contains(",0.7958"), csv);
        button("interior moment").click();
        button("interior moment ↑").click();
        assertThat(rows.first()).containsText("<img src=x onerror=alert(1)>");
        page.getByLabel("Filter").pressSequentially("café");
        assertThat(rows).hasCount(1);
        assertThat(page.getByLabel("Filter")).hasValue("café");
        button("Open the bridge of line 4").click();
        assertThat(factor("interior-moment-design")).hasText("0.796");
    }

    @Test
    void pastedCellsAndADroppedFileAreRead() {
        drop("bridges.csv", HEADER + ROWS);
        assertThat(page.locator("#batch-count")).containsText("bridges.csv: 3 bridges");
        page.locator("#cells").fill((HEADER + ROWS.substring(0, ROWS.indexOf('\n'))).replace(';', '\t'));
        button("Read the pasted cells").click();
        assertThat(page.locator("#batch-count")).containsText("1 bridge. 0 with errors");
        drop("book.xlsx", "PK\3\4");
        assertThat(page.locator(".toast")).containsText("CSV");
        assertThat(page.locator("#batch-count")).containsText("1 bridge");
    }

    @Test
    void aColumnThatWasNotReadMarksItsRowAndTheBridgeOpenedFromIt() {
        openFile("inventory.txt", """
                name,type,L,# of Girders,S,ts,Kg,de,Skew at pier
                Mill,k,110-110,6,5 spa @ 9'-8",8,2984704,1.83,45
                Total,,220,6,,,,,
                """);
        assertThat(page.locator("#batch-count")).containsText("1 bridge. 0 with errors, 1 with warnings");
        assertThat(page.locator(".remark .outside")).containsText("“45” was not used");
        assertThat(page.locator("#results")).containsText("Line 3 is a total");
        button("Open the bridge of line 2").click();
        assertThat(factor("interior-moment-design")).hasText("0.796");
        assertThat(page.locator(".toast")).containsText("“45” was not used");
    }

    @Test
    void aLongSheetShowsProgressAndCanBeCancelledAndALongerOneIsRefused() {
        String row = ROWS.substring(0, ROWS.indexOf('\n') + 1);
        drop("long.csv", HEADER + row.repeat(50_000));
        assertThat(page.locator("progress[value]")).isVisible();
        button("Cancel").click();
        assertThat(page.locator("#results")).containsText("cancelled");
        drop("longer.csv", HEADER + row.repeat(50_001));
        assertThat(page.locator(".toast")).containsText("more than 50000 rows");
    }

    @Test
    void aStudyIsChartedAndExported() throws IOException {
        tab("Study");
        page.getByLabel("To", new Page.GetByLabelOptions().setExact(true)).fill("18'");
        page.getByLabel("Owners' rules").click();
        assertThat(page.locator("#study-chart").getByText("WSDOT")).hasCount(2);
        assertThat(page.locator("#study-chart").getByText("Governing")).hasCount(2);
        assertThat(page.locator(".numbers tbody tr").first()).containsText("16");
        assertAccessible();
        assertTrue(saved("Save the curves as CSV").lines().anyMatch(line -> line.startsWith("18,")));
        Page picture = context.newPage();
        picture.navigate("data:image/svg+xml;base64,"
                + Base64.getEncoder()
                        .encodeToString(Files.readAllBytes(
                                page.waitForDownload(() -> page.getByText("SVG").click())
                                        .path())));
        assertThat(picture.locator(".curve.governing").first()).hasCSS("stroke", "rgb(11, 92, 173)");
    }
}
