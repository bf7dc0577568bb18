package org.laneshare.web.worker;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.Field;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;

/** All that passes between the page and a worker. The page sends a {@link Request}, and the worker any of the rest. */
public sealed interface WorkerMessage {
    /**
     * Asks for a tree, once the upload has been loaded and the events handled.
     *
     * @param restart whether the view forgets its state first
     * @param serial names the tree that is asked for
     * @param showing the serial of the tree in the page; older ones get no more events
     */
    record Request(
            ViewKind kind,
            boolean restart,
            int serial,
            int showing,
            String bridgeJson,
            Sheet sheet,
            @Nullable Upload upload,
            List<UserEvent> events)
            implements WorkerMessage {}

    /** Ends a request. With faults, the tree is of the last good bridge, or is missing. */
    record Response(@Nullable Node tree, List<Fault> faults) implements WorkerMessage {}

    record Progress(int percent) implements WorkerMessage {}

    /** Offers a file, named after the bridge if the name starts with a dash or a dot. */
    record SaveFile(String name, String type, String text) implements WorkerMessage {}

    /** The same for a file that is no text, with one character for each byte. */
    record SaveBytes(String name, String type, String bytes) implements WorkerMessage {}

    /** The columns of the sheet that was loaded, as the JSON of a preview. It comes before any row is computed. */
    record SheetColumns(String json) implements WorkerMessage {}

    /** Shows a page in a new tab, or else saves it under that name. */
    record ShowPage(String name, String html) implements WorkerMessage {}

    /** Sets fields to typed texts. A run of changes under one control's name is undone as one step. */
    record SetFields(String control, Map<Field, String> texts) implements WorkerMessage {}

    record RevealField(Field field) implements WorkerMessage {}

    /** On an element of the tree that the page shows. */
    record Focus(String id) implements WorkerMessage {}

    record ShowRefined() implements WorkerMessage {}

    /** On its verdict, if so asked. */
    record OpenBridge(String json, boolean onRating) implements WorkerMessage {}

    record Warn(String text) implements WorkerMessage {}

    /** The view could not load the upload, and keeps the one before. */
    record UploadRefused(String reason) implements WorkerMessage {}

    /** A file, with one character for each byte, which a browser holds and copies most cheaply. */
    record Upload(String name, String bytes) {}

    /** For a handler, counted in reading order, of the tree with that serial. */
    record UserEvent(int serial, int handler, String type, Node.Gesture gesture) {}
}
