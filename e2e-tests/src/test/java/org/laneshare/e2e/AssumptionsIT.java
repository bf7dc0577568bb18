package org.laneshare.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What the page supplies, what it says of that, and how it is settled. */
class AssumptionsIT extends PageTest {
    private static final String STEEL = """
            {"type":"a","spans":120,"girders":{"count":5,"spacing":8,"kg":900000},"deck":{"thickness":8,"overhang":2,"barrierWidth":1.5}""";

    @Test
    void anAssumptionShowsTheOtherChoiceAndAButtonSettlesIt() {
        openFile("steel.json", STEEL + "}");
        // Two lanes on the rigid section: 2/5 + 16 × (11.5 − 0.5)/640.
        assertThat(assumed("crossFrames")).containsText("0.675");
        assertAccessible();
        button("Turn it on: Diaphragms or cross-frames").click();
        assertThat(factor("exterior-moment-design")).hasText("0.675");
        assertThat(assumed("crossFrames")).hasCount(0);
    }

    @Test
    void checksOpenOnTheWorstGirderAndTheirAssumptionsAreSettledFromThere() {
        openFile("weak.json", STEEL + """
                ,"crossFrames":true,"loads":{"dc1":1},"resistance":{"moment":{"interior":9000,"exterior":4000}}}""");
        tab("Forces");
        button("Checks").click();
        assertThat(page.locator("#worst-check"))
                .containsText("fails a strength check. The worst is moment in girder 1");
        assertThat(page.locator("#checks .caption").first()).containsText("Girder 1");
        assertAccessible();
        button("Keep barriers at 0 kip/ft: Barriers").click();
        assertThat(field("loads.dc2")).hasValue("0");
        button("Go to the field: Condition").click();
        assertThat(field("rating.condition")).isFocused();
    }

    @Test
    void aNewBridgeStatesTheSafeChoicesOfItsType() throws IOException {
        button("New").click();
        button("SI").click();
        chooseType("k");
        String precast = saved("Save");
        assertTrue(
                precast.contains("\"metricLanes\": true") && precast.contains("\"dc1OnSimpleSpans\": true"), precast);
        chooseType("a");
        assertThat(field("crossFrames")).isChecked();
        assertFalse(saved("Save").contains("dc1OnSimpleSpans"));
        chooseType("l");
        assertThat(field("deck.material")).hasValue("plank");
        button("New").click();
        page.locator("label.type[title='Slab bridge']").click();
        assertTrue(saved("Save").contains("\"estimate\": true"));
    }

    @Test
    void switchingUnitsKeepsTheLanesOfABridgeThatHasItsSizes() {
        // 35.5 ft is 10.82 m: two US lanes, but three metric ones.
        openFile("steel.json", STEEL.replace("\"overhang\":2", "\"overhang\":3.25") + ",\"crossFrames\":true}");
        String before = factor("exterior-moment-design").textContent();
        button("SI").click();
        assertThat(assumed("options.metricLanes")).isVisible();
        assertThat(factor("exterior-moment-design")).hasText(before);
    }

    private Locator assumed(String key) {
        return page.locator(".assumed[data-key='" + key + "']");
    }
}
