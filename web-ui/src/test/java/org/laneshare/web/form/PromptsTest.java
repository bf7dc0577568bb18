package org.laneshare.web.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Catalogue;
import org.laneshare.bridge.DeckFields;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.LoadFields;
import org.laneshare.bridge.SectionType;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.web.state.Editor;

class PromptsTest {
    private static final Map<String, String> ANSWERS = Map.ofEntries(
            Map.entry("connection", "unit"),
            Map.entry("spans", "60"),
            Map.entry("floorBeams.spacing", "5"),
            Map.entry("deck.roadway", "28"),
            Map.entry("deck.outToOut", "31"),
            Map.entry("deck.width", "31"),
            Map.entry("deck.thickness", "8"),
            Map.entry("deck.strength", "4"),
            Map.entry("girders.count", "5"),
            Map.entry("girders.spacing", "6"),
            Map.entry("girders.width", "48"),
            Map.entry("girders.depth", "33"),
            Map.entry("girders.strength", "6"),
            Map.entry("girders.area", "700"),
            Map.entry("girders.inertia", "110000"),
            Map.entry("girders.torsion", "200000"),
            Map.entry("girders.centroidFromTop", "16"));

    private static Prompts prompts(BridgeFile file) {
        return Prompts.of(
                new Editor(file, changed -> {}).faults(),
                file,
                () -> BridgeGroups.of(InputReader.construction(file)).stream()
                        .flatMap(group -> group.fields().stream())
                        .toList());
    }

    /** None is an overhang, a barrier's width, de, Kg or a modulus. */
    @ParameterizedTest
    @EnumSource(SectionType.class)
    void answeringEachInTurnLeadsToResultsWithoutAFault(SectionType type) {
        BridgeFile file = BridgeFile.empty().with(BridgeFields.TYPE, type.id());
        for (Prompts left = prompts(file); !left.isEmpty(); left = prompts(file)) {
            assertEquals(List.of(), left.wrong());
            Field next = Prompts.field(left.wanted().get(0));
            String answer = next == GirderFields.SHAPE
                    ? Catalogue.shapes().stream()
                            .filter(shape -> shape.suits(type))
                            .findFirst()
                            .orElseThrow()
                            .id()
                    : ANSWERS.get(next.key());
            assertNotNull(answer, next.key());
            file = file.with(next, answer);
        }
    }

    @Test
    void whatIsTypedWronglyIsAFaultAndTheRestComesInTheOrderOfTheForm() {
        Prompts prompts =
                prompts(BridgeFile.empty().with(BridgeFields.TYPE, "a").with(BridgeFields.SPANS, "long"));
        assertEquals(
                List.of("spans"), prompts.wrong().stream().map(Fault::field).toList());
        assertEquals(
                List.of(
                        "deck.roadway",
                        "deck.outToOut",
                        "girders.count",
                        "girders.spacing",
                        "deck.thickness",
                        "girders.shape"),
                prompts.wanted().stream().map(Fault::field).toList());
    }

    @Test
    void aSlabWhoseWeightIsEstimatedIsAskedForItsThickness() {
        BridgeFile slab = BridgeFile.empty().with(BridgeFields.TYPE, "slab").with(LoadFields.ESTIMATE, true);
        assertTrue(prompts(slab).wanted().stream().map(Prompts::field).toList().contains(DeckFields.THICKNESS));
        Prompts ofForces = Prompts.of(List.of(new Fault(LoadFields.DC1.key(), "")), slab, List::of);
        assertEquals(
                List.of(DeckFields.THICKNESS),
                ofForces.wanted().stream().map(Prompts::field).toList());
    }
}
