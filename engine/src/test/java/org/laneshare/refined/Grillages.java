package org.laneshare.refined;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.laneshare.Bridges;
import org.laneshare.LaneShare;
import org.laneshare.bridge.LoadFields;
import org.laneshare.bridge.RefusedException;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.Json;
import org.laneshare.units.UnreadableException;

/** Short ways to a grillage in a test. */
final class Grillages {
    /** Five girders at 10 ft on a 100 ft span; the deck is 46 ft wide, and the roadway 44 ft. */
    static final BridgeFile SQUARE =
            Bridges.bridge("type=k spans=100 girders.count=5 girders.spacing=10 girders.area=789"
                    + " girders.inertia=260730 girders.torsion=26000 girders.centroidFromTop=29.27 girders.modulus=4800"
                    + " deck.thickness=8 deck.modulus=3600 deck.overhang=3 deck.barrierWidth=1");

    private Grillages() {}

    static Grillage grillage(BridgeFile file, String settings) throws RefusedException {
        return Grillage.of(LaneShare.bridge(Bridges.with(file, settings)));
    }

    static Refinement refine(BridgeFile file, String settings) throws RefusedException {
        return LaneShare.refine(Bridges.with(file, settings));
    }

    static BridgeFile example(String name) throws IOException {
        return Bridges.parse(Files.readString(Path.of("../static/examples", name + ".json")));
    }

    /** One line of a file of 3D models and their results. */
    static Map<String, Object> solidModel(String file, String id) throws IOException, UnreadableException {
        return Json.object(Files.readAllLines(Path.of("src/test/resources/refined", file + ".jsonl")).stream()
                .filter(line -> line.startsWith("{\"id\":\"" + id + "\""))
                .findFirst()
                .orElseThrow());
    }

    /** From lengths and stiffnesses in turn. */
    static BridgeFile stepped(BridgeFile file, double... steps) {
        return file.withRows(
                LoadFields.STIFFNESS,
                IntStream.range(0, steps.length / 2)
                        .mapToObj(i -> Bridges.bridge("length=" + steps[2 * i] + " ei=" + steps[2 * i + 1]))
                        .toList());
    }
}
