package org.laneshare.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.laneshare.Command;
import org.laneshare.LaneShare;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.RefusedException;
import org.laneshare.file.BridgeFile;
import org.laneshare.web.state.Examples;

/** Bridges with sidewalks and with girders that differ, through the form. */
class TownBridgeIT extends PageTest {
    @Test
    void theTownBridgeIsBuiltFromNew() throws IOException, RefusedException {
        button("New").click();
        page.getByLabel("(type a)").check();
        type(
                "spans",
                "62",
                "girders.count",
                "7",
                "girders.spacing",
                "6'-6\"",
                "deck.thickness",
                "8",
                "deck.roadway",
                "30");
        unfold("deck");
        type("deck.barrierWidth", "1");
        field("girders.shape").selectOption("W36X160");
        type("deck.strength", "4");
        unfold("sidewalks");
        assertThat(field("deck.sidewalkProtected")).hasCount(0);
        type("deck.sidewalk", "6, 5", "deck.sidewalkThickness", "7");
        field("deck.sidewalkProtected").selectOption("Right only");
        type("deck.innerBarrierWidth", "0, 1.25");

        // The deck is 1 + 6 + 30 + 1.25 + 5 + 1 = 44.25 ft wide, over 39 ft of girders.
        assertThat(field("deck.overhang")).hasAttribute("placeholder", "2.625");
        button("Keep overhang at 2.625 ft: Overhang").click();
        // Two trucks from the left barrier, 16.125 and 4.125 ft off centre, on a rigid section: 2/7 + 19.5 ×
        // 20.25/1183.
        assertThat(factor("exterior-moment-design")).hasText("0.620");
        assertThat(page.locator("#figure")).containsText("trucks also on the sidewalk");
        assertThat(page.locator("#figure path.person")).hasCount(1);
        // From the curb they are 6 ft further in: 2/7 + 19.5 × 8.25/1183.
        page.locator(".tried").first().getByText("0.422").click();
        assertThat(page.locator("#figure")).containsText("trucks between the curbs");
        assertThat(page.locator("#figure path.person")).hasCount(2);
        assertAccessible();

        tab("Forces");
        assertThat(field("loads.estimate")).isChecked();
        unfold("staging");
        type("loads.barrier", "0.35, 0.1", "loads.innerBarrier", "0.4", "loads.surfacing", "0.03");
        field("loads.sharing").selectOption("nearest");
        type("loads.sharingGirders", "3");
        type("steel.yield", "50");
        field("steel.composite").check();
        unfold("placed-loads");
        field("loads.lines").click();
        type("loads.lines.1.offset", "16.25", "loads.lines.1.load", "0.11");
        field("loads.lines.1.kind").selectOption("dw");
        settle();
        assertThat(page.locator("#faults li")).hasCount(0);
        assertAccessible();

        BridgeFile built = BridgeFile.parse(saved("Save"));
        BridgeFile example = Examples.named("town").with(BridgeFields.NAME, null);
        assertEquals(LaneShare.json(Command.FORCES, example), LaneShare.json(Command.FORCES, built));
    }

    @Test
    void aWidenedBridgeIsPointedToTheGrillage() {
        example("widened");
        assertThat(page.locator("#figure")).containsText("7: W36X135");
        button("Open the Refined tab").click();
        settle();
        assertThat(page.locator("#tab-refined table").first()).isVisible();
    }
}
