package org.laneshare.web.form;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;
import static org.laneshare.report.markup.Html.on;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Field;
import org.laneshare.file.ValueReader;
import org.laneshare.report.markup.Node;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;
import org.laneshare.web.state.Workspace;

/** Boxes for sizes that a tool of the form works from. They are not part of the bridge. */
final class Notepad {
    private final Workspace workspace;
    private final String id;
    private final Map<Field, String> texts = new HashMap<>();
    private UnitSystem units = UnitSystem.US;
    private boolean open;

    Notepad(Workspace workspace, String id) {
        this.workspace = workspace;
        this.id = id;
    }

    void open() {
        open = true;
    }

    void close() {
        open = false;
        texts.clear();
    }

    /** A button that unfolds the tool. */
    Node folded(String title, Supplier<List<? extends @Nullable Object>> content) {
        followUnits();
        return el(
                "div",
                attr("id", id),
                Controls.styledButton(
                        "more",
                        () -> open = !open,
                        attr("id", id + "-more"),
                        attr("aria-expanded", String.valueOf(open)),
                        open ? attr("data-top", "") : null,
                        title),
                open ? el("div.notepad", content.get()) : null);
    }

    /** A bare number keeps the unit in which it was typed. */
    private void followUnits() {
        UnitSystem now = workspace.editor().units();
        if (now != units) {
            for (Field field : List.copyOf(texts.keySet())) {
                Double value = value(field);
                if (value != null) {
                    texts.put(field, Numbers.significant(field.dimension().in(now, value), 7));
                }
            }
            units = now;
        }
    }

    /** A box that is read as this field is, under another label. */
    Node line(Field like, String name, String label) {
        String box = id + "-" + name;
        boolean unreadable = isUnreadable(like);
        Dimension dimension = like.dimension();
        return el(
                "div.field",
                el("label", attr("for", box), label),
                el(
                        "input",
                        attr("id", box),
                        attr("type", "text"),
                        attr("autocomplete", "off"),
                        attr("aria-invalid", String.valueOf(unreadable)),
                        attr("value", texts.getOrDefault(like, "")),
                        on("input", gesture -> texts.put(like, gesture.value()))),
                el("span.unit", dimension.unit(units).symbol()),
                unreadable
                        ? el(
                                "p.fault",
                                label + " must be one size from " + dimension.text(units, like.min()) + " to "
                                        + dimension.text(units, like.max()) + ".")
                        : null);
    }

    boolean hasUnreadable() {
        return texts.keySet().stream().anyMatch(this::isUnreadable);
    }

    boolean isUnreadable(Field like) {
        return !texts.getOrDefault(like, "").isBlank() && value(like) == null;
    }

    /** In the field's US unit; null while it is empty or cannot be read. */
    @Nullable
    Double value(Field like) {
        try {
            List<Double> values = ValueReader.numbers(like, text(like), units);
            return values.size() == 1 ? values.get(0) : null;
        } catch (UnreadableException toldBesideTheBox) {
            return null;
        }
    }

    String text(Field like) {
        return texts.getOrDefault(like, "");
    }
}
