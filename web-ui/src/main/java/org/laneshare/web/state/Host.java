package org.laneshare.web.state;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the page needs from the browser. The page is redrawn after every handler and callback. */
public interface Host {
    /** Takes a file that the user gave. The bytes are null if it could not be read. */
    interface FileReceiver {
        void take(String name, byte @Nullable [] bytes);
    }

    /** The way to a worker. */
    interface Channel {
        void send(String message);

        /** Stops the worker, whatever it is doing. */
        void close();
    }

    /** In pixels. */
    double width();

    /** Of the window, when the width last changed: an on-screen keyboard does not count. */
    double height();

    /** Whether a finger is the main pointer. */
    boolean isTouchScreen();

    void redraw();

    /** Runs an action once the user can see what has been drawn. */
    void afterPaint(Runnable action);

    /** Whether the page is being drawn again for such an action alone, so that all else is as it was last drawn. */
    boolean isCatchingUp();

    /** Moves the focus, once the page has been redrawn. */
    void focus(String id);

    void save(String name, String type, String text);

    void save(String name, String type, byte[] bytes);

    /** Shows an HTML file in a new tab; false if the browser will not. */
    boolean show(String html);

    /** Puts a text on the clipboard, and tells whether that worked. */
    void copy(String text, Consumer<Boolean> done);

    /** Reads one byte more than {@code largest} at most, which is enough to refuse a file. */
    void chooseFile(int largest, FileReceiver receiver);

    /** Likewise for each file that is dropped on the page. */
    void onDrop(int largest, FileReceiver receiver);

    /** If the worker fails, the channel is closed and {@code died} gets the cause, which may be empty. */
    Channel startWorker(Consumer<String> receive, Consumer<String> died);

    /** The page's own address, without its fragment. */
    String address();

    /** As 2026-12-21, by the user's clock. */
    String today();
}
