package org.laneshare.web.form;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.attrIf;
import static org.laneshare.report.markup.Html.el;
import static org.laneshare.report.markup.Html.on;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Choice;
import org.laneshare.bridge.SectionType;
import org.laneshare.report.drawing.TypePictures;
import org.laneshare.report.markup.Node;
import org.laneshare.web.state.Workspace;

/** The cross-section types, as pictures to choose from. */
final class TypePicker {
    private static final Map<SectionType, Node> PICTURES = new EnumMap<>(SectionType.class);

    private final Workspace workspace;
    private boolean open;

    /** A choice by the arrow keys leaves the pictures in view, as it may only be on its way to another. */
    private boolean pointed;

    TypePicker(Workspace workspace) {
        this.workspace = workspace;
    }

    void reset() {
        open = false;
    }

    /** Otherwise a bridge that has a type shows that one alone. */
    boolean isOpen() {
        return open;
    }

    Node view(@Nullable Node fault) {
        SectionType current =
                Choice.find(List.of(SectionType.values()), workspace.file().text(BridgeFields.TYPE));
        List<Node> tiles = new ArrayList<>();
        for (SectionType type : SectionType.values()) {
            boolean first = current == null ? tiles.isEmpty() : type == current;
            tiles.add(el(
                    "label.type",
                    attr("title", type.title()),
                    el(
                            "input",
                            attr("type", "radio"),
                            attr("name", "type"),
                            first ? attr("id", Form.id("type")) : null,
                            attr("aria-label", type.title()),
                            attrIf(type == current, "checked"),
                            on("pointerdown", gesture -> pointed = true),
                            on("keydown", gesture -> pointed = false),
                            on("change", gesture -> {
                                open = !pointed;
                                workspace.editor().change(Edits.set(workspace, BridgeFields.TYPE, type.id()));
                                workspace.host().focus(Form.id("type"));
                            })),
                    current == null || open || type == current
                            ? PICTURES.computeIfAbsent(type, TypePictures::of)
                            : null,
                    el(
                            "span",
                            type.hasGirders() ? el("b", type.id() + " ") : null,
                            current == null || open ? shortName(type) : type.label())));
        }
        return el(
                current == null || open ? "div.type-picker" : "div.type-picker.chosen",
                attr("id", "types"),
                el("div.types", attr("role", "radiogroup"), attr("aria-label", BridgeFields.TYPE.label()), tiles),
                current == null
                        ? null
                        : Controls.button(
                                open ? "Done" : "Change",
                                () -> open = !open,
                                attr("id", "change-type"),
                                attr("aria-expanded", String.valueOf(open))),
                fault);
    }

    private static String shortName(SectionType type) {
        return switch (type) {
            case A -> "Steel I";
            case B -> "Spread box";
            case C -> "Tub";
            case D -> "Multicell";
            case E -> "Cast tee";
            case F -> "Topped box";
            case G -> "Bare box";
            case H -> "Channel";
            case I -> "Double tee";
            case J -> "Deck tee";
            case K -> "Precast I";
            case L -> "Wood";
            case SLAB -> "Slab";
            case FLOOR_BEAM -> "Floor beam";
        };
    }
}
