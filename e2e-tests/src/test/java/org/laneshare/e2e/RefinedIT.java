package org.laneshare.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.laneshare.LaneShare;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Place;
import org.laneshare.bridge.RefinedFields;
import org.laneshare.bridge.RefusedException;
import org.laneshare.file.BridgeFile;
import org.laneshare.posting.VerdictWords;
import org.laneshare.units.Numbers;
import org.laneshare.web.state.Examples;

/** The Refined tab. Its numbers must be the JVM's, which the engine's tests hold against 3D models. */
class RefinedIT extends PageTest {
    @Test
    void theFactorsStandBesideTheCodesAndCanBeAdopted() throws RefusedException {
        example("alaska-100th");
        tab("Refined");
        double expected = LaneShare.refine(Examples.named("alaska-100th"))
                .factor(1, Effect.MOMENT, Place.span(1))
                .design()
                .value();
        assertThat(factor("refined-exterior-moment")).hasText(Numbers.factor(expected));
        assertThat(page.locator(".working")).containsText("they balance");
        assertThat(page.locator(".contour").first()).isVisible();
        assertEquals(1, page.workers().size());
        assertAccessible();
        page.locator("#results").getByLabel("Use the refined factors").click();
        assertThat(page.locator("#field-refined-adopt")).isChecked();
        tab("Forces");
        button("One girder").click();
        assertThat(page.locator(".answer .tag")).hasText("refined");
    }

    @Test
    void aTruckDraggedToTheFarSideLoadsTheLastGirder() {
        tab("Refined");
        button("A real truck").click();
        pointAt(page.locator("#truck-plan"), 0.3, 0.85);
        assertThat(field("refined.truck.across")).not().hasValue("");
        settle();
        List<Double> shares = page.locator("#truck-shares table").first().locator("b").allTextContents().stream()
                .map(text -> Double.valueOf(text.replace('−', '-')))
                .toList();
        assertEquals(1, shares.stream().mapToDouble(share -> share).sum(), 0.004);
        assertEquals(5, shares.indexOf(Collections.max(shares)));
        field("refined.truck.measuredMoments").fill("0, 0, 0, 0.1, 0.3, 0.6");
        assertThat(page.locator(".bar.measured")).hasCount(6);
        assertAccessible();
    }

    @Test
    void aTypeOrASizeThatCannotBeModelledIsToldPlainly() {
        example("multicell");
        tab("Refined");
        assertThat(page.locator(".invitation")).containsText("there is no model of this type");
        example("fhwa-steel");
        field("girders.count").fill("100");
        field("spans").fill("50 @ 100");
        assertThat(page.locator("#faults")).containsText("too large");
    }

    @Test
    void aSlabShowsItsStripsAndTheTwoModelsOfGirdersCanBeCompared() throws RefusedException {
        tab("Refined");
        button("Grillage").click();
        double grillage =
                LaneShare.refine(Examples.named(Examples.FIRST).with(RefinedFields.MODEL, "grillage"))
                        .factors()
                        .stream()
                        .filter(one -> one.effect() == Effect.MOMENT && one.girder() == 1)
                        .mapToDouble(one -> one.design().value())
                        .max()
                        .orElseThrow();
        assertThat(factor("refined-exterior-moment")).hasText(Numbers.factor(grillage));
        example("slab");
        tab("Refined");
        assertThat(page.locator("#refined-strips")).containsText("Interior, moment at span 1");
        assertThat(page.locator(".working")).containsText("they balance");
        assertAccessible();
    }

    @Test
    void aPostingIsRatedAgainOnThePlateInOneClickAndCanBeAdopted() throws RefusedException {
        BridgeFile widened = Examples.named("widened");
        String code = new VerdictWords(LaneShare.rate(widened)).headline();
        String refined = new VerdictWords(LaneShare.rate(widened.with(RefinedFields.ADOPT, true))).headline();
        assertNotEquals(code, refined);
        example("widened");
        tab("Rating");
        button("Can the posting be lifted?").click();
        assertThat(page.locator("#opinion .headline")).hasText(new String[] {code, refined});
        assertThat(page.locator("#opinion-error")).containsText("3% low on moment and 6% on shear");
        assertAccessible();
        button("Adopt the refined factors").click();
        assertThat(page.locator("#verdict .headline b")).hasText(refined);
        assertThat(page.locator("#verdict .headline b")).isInViewport();
        assertThat(page.locator("#headline")).containsText("On refined factors");
        button("Go back to the code's").click();
        assertThat(page.locator("#verdict .headline b")).hasText(code);
    }
}
