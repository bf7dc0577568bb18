package org.laneshare.web.browser;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laneshare.report.markup.Node;
import org.laneshare.web.state.Host;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSString;
import org.teavm.jso.file.File;
import org.teavm.jso.typedarrays.Int8Array;

/** Shows an app in one element, and gives it what only a browser can. */
final class BrowserHost implements Host {
    private final Dom root;
    private final JSObject program;
    private @Nullable Supplier<Node.Element> view;
    private @Nullable RenderedNode rendered;
    private boolean drawing;
    private boolean again;
    private boolean catchingUp;
    private String focusNext = "";
    private int width;
    private int height = windowHeight();
    private final boolean touchScreen = hasCoarsePointer();

    BrowserHost(Dom root, JSObject program) {
        this.program = program;
        this.root = root;
        this.width = root.getClientWidth();
    }

    void show(Supplier<Node.Element> shown) {
        view = shown;
        root.setTextContent("");
        redraw();
        root.onResize(event -> {
            if (root.getClientWidth() != width) {
                width = root.getClientWidth();
                height = windowHeight();
                redraw();
            }
        });
    }

    /** Removing a focused node fires an event in the midst of a redraw, which then runs once more. */
    @Override
    public void redraw() {
        again = true;
        if (drawing || view == null) {
            return;
        }
        drawing = true;
        try {
            while (again) {
                again = false;
                Node.Element tree = view.get();
                catchingUp = false;
                draw(tree);
            }
        } finally {
            drawing = false;
            catchingUp = false;
        }
        Dom focused = focusNext.isEmpty() ? null : root.withId(focusNext);
        focusNext = "";
        if (focused != null) {
            focused.takeFocus();
        }
    }

    private void draw(Node.Element tree) {
        if (rendered == null) {
            rendered = new RenderedNode(tree, Dom.HTML, this::redraw);
            root.insertBefore(rendered.dom(), null);
        } else {
            rendered.update(tree);
        }
    }

    @Override
    public double width() {
        return Math.max(300, width);
    }

    @Override
    public double height() {
        return height;
    }

    @Override
    public boolean isTouchScreen() {
        return touchScreen;
    }

    @JSBody(script = "return innerHeight;")
    private static native int windowHeight();

    @JSBody(script = "return matchMedia('(pointer: coarse)').matches;")
    private static native boolean hasCoarsePointer();

    @Override
    public void focus(String id) {
        focusNext = id;
    }

    @Override
    public void save(String name, String type, String text) {
        download(name, address(JSString.valueOf(text), type));
    }

    @Override
    public void save(String name, String type, byte[] bytes) {
        download(name, address(Int8Array.copyFromJavaArray(bytes), type));
    }

    private static void download(String name, String address) {
        Dom link = Dom.element(Dom.HTML, "a");
        link.setAttribute("href", address);
        link.setAttribute("download", name);
        link.click();
    }

    @Override
    public void chooseFile(int largest, FileReceiver receiver) {
        Dom input = Dom.element(Dom.HTML, "input");
        input.setAttribute("type", "file");
        input.addEventListener("change", event -> read(event.file(), largest, receiver));
        input.clickInDocument();
    }

    @Override
    public void onDrop(int largest, FileReceiver receiver) {
        root.addEventListener("dragover", event -> {
            if (event.carriesFiles()) {
                event.preventDefault();
            }
        });
        root.addEventListener("drop", event -> {
            if (event.carriesFiles()) {
                event.preventDefault();
                read(event.file(), largest, receiver);
            }
        });
    }

    @Override
    public boolean show(String html) {
        return openTab(address(JSString.valueOf(html), "text/html;charset=utf-8"));
    }

    @Override
    public void copy(String text, Consumer<Boolean> done) {
        toClipboard(text, thenRedraw(outcome -> done.accept(outcome.isEmpty()))::accept);
    }

    @Override
    public Channel startWorker(Consumer<String> receive, Consumer<String> died) {
        return new WorkerChannel(program, thenRedraw(receive), thenRedraw(died));
    }

    @Override
    public void afterPaint(Runnable action) {
        nextFrame(none -> {
            action.run();
            catchingUp = true;
            redraw();
        });
    }

    @Override
    public boolean isCatchingUp() {
        return catchingUp;
    }

    private Consumer<String> thenRedraw(Consumer<String> callback) {
        return callback.andThen(text -> redraw());
    }

    @JSBody(params = "then", script = "requestAnimationFrame(function () { setTimeout(function () { then(''); }); });")
    private static native void nextFrame(TextCallback then);

    @Override
    public String address() {
        return ownAddress();
    }

    @Override
    public String today() {
        return now().substring(0, 10);
    }

    /** As 2026-12-21 14:05:09, by the user's clock. */
    @JSBody(
            script =
                    "var d = new Date(); return new Date(d.getTime() - d.getTimezoneOffset() * 60000).toISOString().substring(0, 19).replace('T', ' ');")
    static native String now();

    @JSBody(script = "return location.href.split('#')[0];")
    private static native String ownAddress();

    @JSBody(params = "url", script = "try { return !!window.open(url); } catch (e) { return false; }")
    private static native boolean openTab(String url);

    @JSBody(
            params = {"text", "done"},
            script =
                    "try { navigator.clipboard.writeText(text).then(function () { done(''); }, function () { done('denied'); }); } catch (e) { done('denied'); }")
    private static native void toClipboard(String text, TextCallback done);

    private void read(@Nullable File file, int largest, FileReceiver receiver) {
        if (file == null) {
            return;
        }
        Function<byte @Nullable [], String> done = bytes -> {
            receiver.take(file.getName(), bytes);
            redraw();
            return "";
        };
        file.slice(0, largest + 1)
                .arrayBuffer()
                .then(bytes -> done.apply(new Int8Array(bytes).copyToJavaArray()), failure -> done.apply(null));
    }

    @JSBody(
            params = {"content", "type"},
            script =
                    "var url = URL.createObjectURL(new Blob([content], {type: type})); setTimeout(function () { URL.revokeObjectURL(url); }, 600000); return url;")
    private static native String address(JSObject content, String type);
}
