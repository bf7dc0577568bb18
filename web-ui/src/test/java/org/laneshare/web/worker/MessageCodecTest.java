package org.laneshare.web.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;
import static org.laneshare.report.markup.Html.on;
import static org.laneshare.report.markup.Html.onClick;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Fault;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.units.UnitSystem;
import org.laneshare.web.worker.WorkerMessage.OpenBridge;
import org.laneshare.web.worker.WorkerMessage.Progress;
import org.laneshare.web.worker.WorkerMessage.Request;
import org.laneshare.web.worker.WorkerMessage.Response;
import org.laneshare.web.worker.WorkerMessage.RevealField;
import org.laneshare.web.worker.WorkerMessage.SaveFile;
import org.laneshare.web.worker.WorkerMessage.SetFields;
import org.laneshare.web.worker.WorkerMessage.ShowPage;
import org.laneshare.web.worker.WorkerMessage.Upload;
import org.laneshare.web.worker.WorkerMessage.UploadRefused;
import org.laneshare.web.worker.WorkerMessage.UserEvent;
import org.laneshare.web.worker.WorkerMessage.Warn;

class MessageCodecTest {
    private static final String AWKWARD = "12:3:\0 é 😀\n";

    static List<WorkerMessage> messages() {
        char[] everyByte = new char[256];
        for (char c = 0; c < everyByte.length; c++) {
            everyByte[c] = c;
        }
        List<UserEvent> events = List.of(
                new UserEvent(11, 0, "drag", new Node.Gesture("", -0.1, 1e-300)),
                new UserEvent(12, 305, "input", new Node.Gesture(AWKWARD, 0, Double.NaN)));
        return List.of(
                new Request(
                        ViewKind.BATCH,
                        true,
                        13,
                        11,
                        "{}",
                        new Sheet(UnitSystem.SI, false, 970, "skew"),
                        new Upload("a.csv", new String(everyByte)),
                        events),
                new Request(
                        ViewKind.STUDY, false, 1, 0, AWKWARD, new Sheet(UnitSystem.US, true, 0.5, ""), null, List.of()),
                new Response(el("div.a.b", attr("id", ""), "", el("p", AWKWARD, el("br")), "end"), List.of()),
                new Response(null, List.of(new Fault(null, AWKWARD), new Fault("", "empty"), new Fault("skew", ""))),
                new Progress(100),
                new SaveFile("-a.csv", "text/csv", AWKWARD),
                new ShowPage("-report.html", "<p>"),
                new SetFields("truck", Map.of(BridgeFields.SKEW, "", BridgeFields.NAME, AWKWARD)),
                new RevealField(BridgeFields.SKEW),
                new OpenBridge("{}", true),
                new WorkerMessage.SaveBytes("a.xlsx", "type", "PK\3\4ÿ"),
                new WorkerMessage.SheetColumns("{}"),
                new WorkerMessage.ShowRefined(),
                new Warn(AWKWARD),
                new WorkerMessage.Focus(AWKWARD),
                new UploadRefused("No."));
    }

    @ParameterizedTest
    @MethodSource("messages")
    void aMessageArrivesAsItWasSent(WorkerMessage message) {
        assertEquals(message, MessageCodec.decode(MessageCodec.encode(message, List.of()), (event, index) -> null));
    }

    @Test
    void everyKindOfMessageIsTried() {
        assertEquals(
                Set.of(WorkerMessage.class.getPermittedSubclasses()),
                messages().stream().map(Object::getClass).collect(Collectors.toSet()));
    }

    @Test
    void eachHandlerIsFoundAgainByItsIndex() {
        Node tree = el(
                "div",
                on("key:Enter", gesture -> {}),
                el("p", el("b", onClick(() -> {}))),
                el("input", on("input", gesture -> {}), on("blur", gesture -> {})));
        Response response = new Response(tree, List.of());
        List<Node.Handler> handlers = new ArrayList<>();
        String encoded = MessageCodec.encode(response, handlers);
        assertEquals(
                response,
                MessageCodec.decode(
                        encoded, (event, index) -> on(event, handlers.get(index).action())));
    }
}
