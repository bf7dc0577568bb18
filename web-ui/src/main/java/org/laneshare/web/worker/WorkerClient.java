package org.laneshare.web.worker;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;
import static org.laneshare.report.markup.Html.on;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Fault;
import org.laneshare.file.BridgeFile;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.support.Texts;
import org.laneshare.web.form.Controls;
import org.laneshare.web.form.Exports;
import org.laneshare.web.state.Host;
import org.laneshare.web.state.Workspace;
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

/**
 * The page's side: shows a worker's last tree, and asks for a new one when the bridge or the user has moved on. If the
 * worker dies or is cancelled, that tree stays, and a new worker gets the last one's upload.
 */
public final class WorkerClient {
    private final Workspace workspace;
    private final ViewKind kind;
    private final List<UserEvent> events = new ArrayList<>();
    private Host.@Nullable Channel channel;
    private @Nullable Object asked;
    private @Nullable BridgeFile askedFile;

    /** What is still to be sent, what the worker is loading, and what it last loaded. */
    private @Nullable Upload unsent, sent, loaded;

    private @Nullable Node shown;
    private @Nullable Node withoutTools;
    private @Nullable Node keyFigures;

    /** Null if the view that is shown is of an older bridge than was asked for. */
    private @Nullable BridgeFile shownFile;

    private List<Fault> faults = List.of();
    private Consumer<String> columnsReceiver = json -> {};
    private int serial;
    private int showing;
    private int percent = -1;
    private boolean waiting;
    private boolean restart;
    private boolean abandoned;
    private boolean discarding;

    /** Why there is no worker until the user asks for one; or empty. */
    private String stopped = "";

    public WorkerClient(Workspace workspace, ViewKind kind) {
        this.workspace = workspace;
        this.kind = kind;
    }

    /** Why the worker gave no tree. The one that is shown is then out of date. */
    public List<Fault> faults() {
        return faults;
    }

    /** Those of the tree that is shown, if it has any and no worker was stopped. */
    public @Nullable Node keyFigures() {
        return keyFigures == null || !stopped.isEmpty() ? null : el(waiting ? "span.waiting" : "span", keyFigures);
    }

    /** Is told of the columns of the latest upload. */
    public void onColumns(Consumer<String> receiver) {
        columnsReceiver = receiver;
    }

    /** Work that is under way is no longer wanted. If it proves long, by telling of its progress, it is dropped. */
    public void abandon() {
        abandoned = waiting;
        stopped = "";
    }

    public boolean isBlank() {
        return shown == null;
    }

    /** For another bridge, whose results must never mix with those of the last. */
    public void reset() {
        startOver();
        stopped = "";
        shown = null;
        withoutTools = null;
        keyFigures = null;
    }

    private void startOver() {
        restart = true;
        discarding = waiting;
        asked = null;
        faults = List.of();
        events.clear();
    }

    public void upload(String name, byte[] bytes) {
        unsent = new Upload(name.isEmpty() ? "file" : name, new String(bytes, StandardCharsets.ISO_8859_1));
        stopped = "";
    }

    public Node view(BridgeFile file, Sheet sheet) {
        Sheet unlit = new Sheet(sheet.units(), sheet.wheelLines(), (int) sheet.width(), "");
        Object wanted = List.of(file, unlit);
        if (!waiting && stopped.isEmpty() && (!wanted.equals(asked) || !events.isEmpty() || unsent != null)) {
            asked = wanted;
            request(file, unlit);
        }
        boolean outOfDate = !stopped.isEmpty() && !file.equals(shownFile);
        return el(
                "div.worker-view",
                attr("id", id("worker")),
                attr("aria-busy", String.valueOf(waiting)),
                stopped.isEmpty() ? null : stoppedNotice(outOfDate),
                waiting ? progress() : null,
                el(outOfDate ? "div.worker-result.stale" : "div.worker-result", attr("id", id("result")), shown));
    }

    private String id(String part) {
        return part + "-" + Texts.fold(kind.name());
    }

    private Node progress() {
        Node.Attribute value = percent < 0 ? null : attr("value", percent);
        return el(
                "div.busy",
                attr("id", id("busy")),
                el("progress", attr("aria-label", "Progress"), attr("max", "100"), value),
                "Working…",
                Controls.button("Cancel", () -> stop("The calculation was cancelled.")));
    }

    private Node stoppedNotice(boolean outOfDate) {
        String below = outOfDate ? " The results below are out of date." : " Below is what was last shown.";
        return el(
                "div.stopped",
                attr("id", id("stopped")),
                attr("role", "alert"),
                Controls.bar(
                        stopped + (shown == null ? "" : below), Controls.button("Start again", () -> stopped = "")));
    }

    private void died(String cause) {
        stop("The calculation stopped unexpectedly"
                + (cause.isEmpty() ? ", perhaps for lack of memory" : " (" + cause + ")") + ". Your input is kept.");
    }

    private void stop(String reason) {
        if (channel != null) {
            channel.close();
        }
        channel = null;
        waiting = false;
        startOver();
        unsent = unsent != null ? unsent : sent != null ? sent : loaded;
        sent = null;
        shown = withoutTools == null ? null : Exports.withTools(disabled(withoutTools), workspace);
        stopped = reason;
    }

    /** The handlers of a view end with its worker. */
    private static Node disabled(Node node) {
        if (!(node instanceof Node.Element element)) {
            return node;
        }
        List<Node.Attribute> attributes = new ArrayList<>(element.attributes());
        if (List.of("button", "input", "select", "textarea").contains(element.tag())) {
            attributes.add(new Node.Attribute("disabled", ""));
        }
        return new Node.Element(
                element.tag(),
                attributes,
                List.of(),
                element.children().stream().map(WorkerClient::disabled).toList());
    }

    private void request(BridgeFile file, Sheet sheet) {
        Request request =
                new Request(kind, restart, ++serial, showing, file.compact(), sheet, unsent, List.copyOf(events));
        events.clear();
        askedFile = file;
        sent = unsent;
        unsent = null;
        restart = false;
        waiting = true;
        abandoned = false;
        percent = -1;
        if (channel == null) {
            channel = workspace.host().startWorker(this::receive, this::died);
        }
        channel.send(MessageCodec.encode(request, List.of()));
    }

    private void receive(String encoded) {
        int tree = serial;
        WorkerMessage message = MessageCodec.decode(
                encoded, (type, index) -> on(type, gesture -> queue(new UserEvent(tree, index, type, gesture))));
        if (message instanceof Response response) {
            show(response);
        } else if (message instanceof Progress && abandoned) {
            stop("");
        } else if (message instanceof Progress progress) {
            percent = progress.percent();
        } else if (message instanceof SaveFile file) {
            workspace.save(file.name(), file.type(), file.text());
        } else if (message instanceof WorkerMessage.SaveBytes file) {
            workspace.host().save(file.name(), file.type(), file.bytes().getBytes(StandardCharsets.ISO_8859_1));
        } else if (message instanceof WorkerMessage.SheetColumns columns && unsent == null) {
            columnsReceiver.accept(columns.json());
        } else if (message instanceof ShowPage page) {
            workspace.showPage(page.name(), page.html());
        } else if (message instanceof SetFields set && !discarding) {
            workspace.set(set.control(), set.texts());
        } else if (message instanceof WorkerMessage.ShowRefined) {
            workspace.showRefined();
        } else if (message instanceof WorkerMessage.Focus focus) {
            workspace.host().focus(focus.id());
        } else if (message instanceof RevealField reveal) {
            workspace.show(reveal.field());
        } else if (message instanceof OpenBridge open) {
            workspace.open(open.json());
            if (open.onRating()) {
                workspace.showRating();
            }
        } else if (message instanceof Warn warn) {
            workspace.warn(warn.text());
        } else if (message instanceof UploadRefused refused) {
            sent = null;
            workspace.warn(refused.reason());
        }
    }

    /** A tree that is older than what has been typed into it would take those keystrokes back, so it is passed over. */
    private void show(Response response) {
        boolean passedOver =
                discarding || events.stream().anyMatch(event -> event.type().equals("input"));
        waiting = false;
        discarding = false;
        loaded = sent != null ? sent : loaded;
        sent = null;
        if (passedOver) {
            return;
        }
        if (response.tree() != null) {
            showing = serial;
            withoutTools = KeyFigures.without(response.tree());
            keyFigures = KeyFigures.in(response.tree());
            shown = Exports.withTools(withoutTools, workspace);
        }
        faults = response.faults();
        shownFile = faults.isEmpty() ? askedFile : null;
    }

    /** Of a run of keystrokes or moves in one control, only the last matters. */
    private void queue(UserEvent event) {
        if (!event.type().equals("click")) {
            events.removeIf(old -> old.serial() == event.serial() && old.handler() == event.handler());
        }
        events.add(event);
    }
}
