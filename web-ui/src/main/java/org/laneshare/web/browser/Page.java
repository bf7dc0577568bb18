package org.laneshare.web.browser;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.laneshare.Command;
import org.laneshare.LaneShare;
import org.laneshare.bridge.RefusedException;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.ShareLink;
import org.laneshare.web.app.App;
import org.laneshare.web.embed.EmbeddedBridge;
import org.laneshare.web.embed.EmbeddedView;
import org.laneshare.web.embed.Embedding;
import org.laneshare.web.state.Store;
import org.laneshare.web.state.StoredBridges;
import org.laneshare.web.state.ThrowingSupplier;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** Where the start-up glue enters the program. {@code program} gives as its text a function that holds it, from which workers start. */
public final class Page {
    private static final List<Consumer<App>> EARLY_NEWS = new ArrayList<>();
    private static @Nullable App app;

    private Page() {}

    /** The whole page; in a frame, the view that its address asks for. */
    @JSExport
    public static void start(JSObject element, JSObject program) {
        BrowserHost host = new BrowserHost((Dom) element, program);
        if (Embedding.isIn(fragment())) {
            ((Dom) element).setAttribute("class", "embedded");
            reportHeight(element);
            embed(host, () -> Embedding.ofFragment(fragment()));
            return;
        }
        // Reading the bridge, computing it and drawing the page are a task each, so that none holds the browser long.
        later(() -> {
            StoredBridges storage =
                    new StoredBridges(BrowserStore.local(host::redraw), BrowserStore.session(), BrowserHost::now);
            BridgeFile first = storage.resume();
            later(() -> {
                App started = new App(host, storage, first);
                later(() -> show(started, storage, host));
            });
        });
    }

    private static void show(App started, StoredBridges storage, BrowserHost host) {
        app = started;
        EARLY_NEWS.forEach(news -> news.accept(started));
        followLink(started);
        Dom.window().addEventListener("hashchange", event -> {
            followLink(started);
            host.redraw();
        });
        storeOnLeaving(storage, host);
        host.show(started::view);
    }

    private static void later(Runnable action) {
        nextTask(none -> action.run());
    }

    /** Not a timer, which a tab in the background holds back. */
    @JSBody(
            params = "then",
            script =
                    "var line = new MessageChannel(); line.port1.onmessage = function () { then(''); }; line.port2.postMessage(0);")
    private static native void nextTask(TextCallback then);

    /** iOS fires no beforeunload, and may end a hidden page with no event at all. */
    private static void storeOnLeaving(StoredBridges storage, BrowserHost host) {
        Runnable store = () -> {
            if (storage.holdsUnstored()) {
                storage.storeUnstored();
                host.redraw();
            }
        };
        Dom.window().addEventListener("visibilitychange", event -> store.run());
        Dom.window().addEventListener("pagehide", event -> store.run());
        Dom.window().addEventListener("beforeunload", event -> {
            store.run();
            if (storage.holdsUnstored()) {
                event.askBeforeLeaving();
            }
        });
    }

    /** For the custom element, with its attributes. */
    @JSExport
    public static void embed(JSObject element, JSObject program, String view, String bridge, String editable) {
        embed(new BrowserHost((Dom) element, program), () -> Embedding.of(view, bridge, editable));
    }

    @JSExport
    public static void serve() {
        WorkerChannel.serve();
    }

    @JSExport
    public static void offerDownload(String address) {
        tell(known -> known.offerDownload(address));
    }

    @JSExport
    public static void offerUpdate(TextCallback take) {
        tell(known -> known.offerUpdate(() -> take.receive("")));
    }

    /** The line of JSON that the command line gives for a bridge. */
    @JSExport
    public static String run(String command, String bridge) {
        return LaneShare.json(Command.named(command), bridge);
    }

    private static void embed(BrowserHost host, ThrowingSupplier<Embedding, RefusedException> asked) {
        try {
            Embedding embedding = asked.get();
            if (embedding.view() == EmbeddedView.APP) {
                host.show(new App(
                        host, new StoredBridges(Store.none(), Store.none(), BrowserHost::now), embedding.file())::view);
            } else {
                EmbeddedBridge embedded = new EmbeddedBridge(host, embedding.file(), embedding.editable());
                host.show(() -> embedded.widget(embedding.view()));
            }
        } catch (RefusedException e) {
            String fault = "LaneShare cannot show this. " + e.faults().get(0).text();
            host.show(() -> el("div.widget", el("p.fault", attr("role", "alert"), fault)));
        }
    }

    private static void tell(Consumer<App> news) {
        if (app != null) {
            news.accept(app);
            app.workspace().host().redraw();
        } else {
            EARLY_NEWS.add(news);
        }
    }

    /** The link leaves the address, so that a reload does not bring it back over later edits. */
    private static void followLink(App to) {
        if (ShareLink.isIn(fragment())) {
            to.workspace().openLink(fragment());
            dropFragment();
        }
    }

    @JSBody(script = "return location.hash.substring(1);")
    private static native String fragment();

    @JSBody(
            script =
                    "try { history.replaceState(null, '', location.href.split('#')[0]); } catch (e) { location.hash = ''; }")
    private static native void dropFragment();

    @JSBody(
            params = "element",
            script =
                    "new ResizeObserver(function () { parent.postMessage({laneshareHeight: Math.ceil(element.getBoundingClientRect().height)}, '*'); }).observe(element);")
    private static native void reportHeight(JSObject element);
}
