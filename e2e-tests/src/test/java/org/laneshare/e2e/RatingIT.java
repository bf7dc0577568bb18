package org.laneshare.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.laneshare.web.form.Form;

/** The verdict, the permit check and the policy file. */
class RatingIT extends PageTest {
    /** Shear at the support governs, with 72 kip of dead load. One lane of SU7 gives 64.9375 kip, and 100.19 with its factors. */
    private static String span(int shear) {
        return """
            {"type": "a", "spans": 80, "crossFrames": false, "girders": {"count": 5, "spacing": 8, "kg": 400000},
             "deck": {"thickness": 8, "overhang": 3.5, "barrierWidth": 1.5}, "overrides": [{"effect": "shear", "value": 0.8}],
             "loads": {"dc1": 1, "dc2": 0.2, "dw": 0.2}, "resistance": {"moment": 9000, "shear": %d}}""".formatted(shear);
    }

    private Locator verdict() {
        return page.locator("#verdict");
    }

    private Locator sign(String words) {
        return page.locator("#signs svg[aria-label='" + words + "']");
    }

    @Test
    void theVerdictFollowsTheResistanceAndNeverReadsAsCleanWithoutIt() {
        openFile("span.json", span(182));
        tab("Rating");
        assertThat(verdict()).containsText("No posting is needed.");
        assertThat(page.locator(".assumed[data-key='rating.condition']"))
                .containsText("0.825, not 1.098, and the bridge must then be posted");
        field("resistance.shear").fill("152");
        assertThat(page.locator("#governs")).containsText("at support 1: SU7, RF 0.799");
        assertThat(sign("R12-1: gross 27 tons")).isVisible();
        assertAccessible();
        // Type 3 gives 45.35 kip.
        page.locator("#each-truck .pick").first().click();
        assertThat(page.locator("#along .answer")).containsText("RF 1.143");
        page.getByLabel("Section", new Page.GetByLabelOptions().setExact(true)).press("ArrowRight");
        assertThat(page.locator("#section-place")).hasText("4 ft into span 1");
        pointAt(page.locator("#rating-chart"), 0.99, 0.5);
        assertThat(page.locator("#section-place")).hasText("at support 2");
        field("resistance.shear").fill("90");
        assertThat(verdict()).containsText("Close this bridge.");
        field("resistance.shear").fill("");
        assertThat(verdict()).containsText("Incomplete rating: shear is not rated.");
    }

    @Test
    void aSectionLossTypedIntoAnExampleChangesItsVerdict() {
        example("mbe-a1");
        tab("Rating");
        assertThat(verdict()).containsText("No posting is needed.");
        button("Enter section loss").click();
        assertThat(page.locator("#loss-more")).isFocused();
        // Half of the steel at the bottom of one girder.
        page.locator("#loss select").selectOption("2");
        page.locator("#loss-from").fill("30");
        page.locator("#loss-to").fill("36");
        page.locator("#loss-bottom").fill("3/4");
        assertAccessible();
        button("Add the loss").click();
        assertThat(verdict()).containsText("Post this bridge.");
        assertThat(page.locator("#governs")).containsText("Girder 2 (interior), moment at Service II");
        assertThat(page.locator("#signs [data-sign='R12-1']")).isVisible();
        button("Undo").click();
        assertThat(verdict()).containsText("No posting is needed.");
    }

    /** The flange of a W24X84 is 0.77 in thick. */
    @Test
    void theCountyBridgesSignFollowsTheLossOfOneGirder() {
        example("county-steel");
        tab("Rating");
        assertThat(page.locator("#governs")).containsText("Girder 2 (interior), moment at Service II");
        assertThat(verdict()).containsText("The steel's resistance follows the 9th edition");
        Locator loss = page.locator("#" + Form.id("girders.each") + "-1-segments-3-bottomFlangeLoss");
        loss.fill("0.7");
        assertThat(verdict()).containsText("Close this bridge.");
        loss.fill("1");
        assertThat(page.locator(".sheet.stale")).isVisible();
        assertThat(page.locator("#results")).containsText("the plate is only 0.77 in thick");
        loss.fill("0");
        assertThat(verdict()).containsText("Post this bridge.");
        assertThat(page.locator("#governs")).containsText(Pattern.compile("RF 0\\.[89]"));
    }

    /** Three axles of 55 kip give 144.375 kip, of which the exterior girder takes 0.625: 110/(1.1 × 90.23) without impact. */
    @Test
    void aPastedTruckIsCheckedAndKeptWithTheBridge() throws IOException {
        openFile("span.json", span(182));
        tab("Rating");
        button("Permit check").click();
        Locator box = page.locator("#permit-text");
        box.fill("Axle\tWeight (lb)\tSpacing\n1\t55,000\t10'-0\"\n2\t55,000\t10'-0\"\n3\t55,000");
        assertThat(page.locator("#permit-answer")).containsText("escorted, alone and at walking speed: RF 1.108");
        assertAccessible();
        assertTrue(saved("Save").contains("55000 lb"));
        box.fill("Weights 40 40 40\nSpacings 10");
        assertThat(page.locator("#permit-text-fault")).containsText("3 weights and 1 spacing");
        assertThat(page.locator("#permit-answer")).hasCount(0);
        assertFalse(saved("Save").contains("55000 lb"));
        box.press("Control+End");
        box.pressSequentially(" 10");
        assertThat(page.locator("#permit-answer")).containsText("One trip, in traffic: RF 1.050");
    }

    /** At their ratings, the least truck is SU5 with 28.8 tons. */
    @Test
    void aPolicyIsSavedAndAppliedToAnotherBridgeAndToASheet() throws IOException {
        openFile("span.json", span(182));
        tab("Rating");
        button("Owner's rating policy").click();
        field("rating.policy.name").fill("County");
        field("rating.policy.posting").selectOption("rating");
        byte[] policy = saved("Save the policy").getBytes(StandardCharsets.UTF_8);

        openFile("other.json", span(152));
        assertThat(sign("R12-1: gross 27 tons")).isVisible();
        choose("Open", "county.json", policy);
        assertThat(sign("R12-1: gross 28 tons")).isVisible();
        assertThat(verdict()).containsText("the policy “County”");
        openFile("bad.json", "{\"policy\": {\"roundTo\": 500}}");
        assertThat(page.getByText("“bad.json” was not applied")).isVisible();
        assertThat(verdict()).containsText("the policy “County”");

        openFile(
                "sheet.csv",
                "name,type,L,Nb,S,ts,Kg,de,dc1,dc2,dw,resistance.moment,resistance.shear\nWeak,a,80,5,8,8,400000,2,1,0.2,0.2,9000,152");
        assertThat(page.getByText("R12-1: gross 26 tons")).isVisible();
        choose("Apply a policy file", "county.json", policy);
        assertThat(page.getByText("R12-1: gross 28 tons")).isVisible();
    }
}
