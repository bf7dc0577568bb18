package org.laneshare.web.browser;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.laneshare.web.state.Host;
import org.laneshare.web.worker.WorkerServer;
import org.laneshare.web.worker.views.WorkerViews;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * A worker that runs this same program. Where the host page forbids workers, the work is done between events instead.
 * Work that has brought down a worker is never moved into the page, which it could bring down too.
 */
final class WorkerChannel implements Host.Channel {
    /** A worker's first message. */
    private static final String STARTED = "";

    private final Consumer<String> receive;
    private final Consumer<String> died;
    private @Nullable Worker worker;
    private @Nullable WorkerServer inPage;
    private String unanswered = "";
    private boolean started;
    private boolean closed;

    private interface Worker extends JSObject {
        void postMessage(String message);

        void terminate();
    }

    /** The text of {@code program} is a function that holds the whole program. */
    WorkerChannel(JSObject program, Consumer<String> receive, Consumer<String> died) {
        this.receive = receive;
        this.died = died;
        worker = start(program, this::pass, this::fail);
    }

    /** Serves the page, in the worker. */
    static void serve() {
        listen(new WorkerServer(WorkerChannel::answer, new WorkerViews(BrowserCodePages::decode)::create)::receive);
        answer(STARTED);
    }

    @Override
    public void send(String message) {
        if (worker != null) {
            unanswered = started ? "" : message;
            worker.postMessage(message);
            return;
        }
        if (inPage == null) {
            inPage = new WorkerServer(this::pass, new WorkerViews(BrowserCodePages::decode)::create);
            started = true;
        }
        later(inPage::receive, message, this::fail);
    }

    @Override
    public void close() {
        closed = true;
        if (worker != null) {
            worker.terminate();
        }
    }

    private void pass(String message) {
        if (message.equals(STARTED)) {
            started = true;
            unanswered = "";
        } else if (!closed) {
            receive.accept(message);
        }
    }

    private void fail(String cause) {
        if (closed) {
            return;
        }
        if (started) {
            close();
            died.accept(cause);
        } else {
            worker = null;
            send(unanswered);
        }
    }

    @JSBody(
            params = {"program", "receive", "fail"},
            script =
                    "try { program.url = program.url || URL.createObjectURL(new Blob(['(' + program + ')()'], {type: 'text/javascript'}));"
                            + " var worker = new Worker(program.url); worker.onmessage = function (e) { receive(e.data); };"
                            + " worker.onerror = function (e) { worker.terminate(); fail(e && e.message || ''); }; return worker; } catch (e) { return null; }")
    private static native @Nullable Worker start(JSObject program, TextCallback receive, TextCallback fail);

    @JSBody(
            params = {"receive", "message", "fail"},
            script = "setTimeout(function () { try { receive(message); } catch (e) { fail(String(e)); throw e; } });")
    private static native void later(TextCallback receive, String message, TextCallback fail);

    @JSBody(params = "receive", script = "self.onmessage = function (e) { receive(e.data); };")
    private static native void listen(TextCallback receive);

    @JSBody(params = "message", script = "self.postMessage(message);")
    private static native void answer(String message);
}
