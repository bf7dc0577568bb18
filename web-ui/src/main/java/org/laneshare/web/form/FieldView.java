package org.laneshare.web.form;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;
import static org.laneshare.report.markup.Html.on;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Catalogue;
import org.laneshare.bridge.Choice;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.PolicyFields;
import org.laneshare.bridge.RatingFields;
import org.laneshare.bridge.Shape;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.Choices;
import org.laneshare.file.InputReader;
import org.laneshare.file.Typed;
import org.laneshare.file.UnitSwitch;
import org.laneshare.file.ValueReader;
import org.laneshare.formula.Symbol;
import org.laneshare.report.markup.Node;
import org.laneshare.report.working.MathMl;
import org.laneshare.units.UnitSystem;
import org.laneshare.web.state.Editor;
import org.laneshare.web.state.Memo;
import org.laneshare.web.state.Workspace;

/** One field: its label, its control, its unit, what was understood, and its faults. */
final class FieldView {
    /** A longer value, such as a list of bays, gets a line of its own. */
    private static final int FITS_THE_BOX = 16;

    private static final List<Choice> YES_OR_NO = List.of(Choice.of("true", "Yes"), Choice.of("false", "No"));

    private final Workspace workspace;
    private final String helpId;
    private final Runnable next;
    private final TypePicker types;
    private final Map<Field, Memo<Node>> views = new HashMap<>();
    private final Map<Field, Memo<List<Node>>> options = new HashMap<>();
    private final Set<String> unfoldedRows = new HashSet<>();

    /** The control in which the user is typing. It shows the very text typed, even one in the other system's units. */
    private String typingIn = "";

    private @Nullable Slot focused;

    /**
     * Where a control reads and writes: the bridge, or one row of it.
     *
     * @param key of the outermost field
     * @param changed gives the whole bridge with a new value here
     */
    record Slot(Field field, String id, String key, BridgeFile file, Function<@Nullable Object, BridgeFile> changed) {
        Slot inRow(Field column, String cell, BridgeFile row, Function<@Nullable Object, BridgeFile> withValue) {
            return new Slot(column, cell, key, row, withValue);
        }

        boolean isInRow() {
            return !id.equals(Form.id(key));
        }
    }

    /**
     * What is said beside a field.
     *
     * @param wanted whether the field is empty and needed, which is no fault
     */
    record Remark(String text, boolean wanted) {
        static final Remark NONE = new Remark("", false);

        @Nullable
        Node node(String id) {
            return text.isEmpty() ? null : el(wanted ? "p.prompt" : "p.fault", attr("id", id + "-fault"), text);
        }
    }

    /** @param next runs on Enter in a box */
    FieldView(Workspace workspace, String helpId, Runnable next) {
        this.helpId = helpId;
        this.workspace = workspace;
        this.next = next;
        this.types = new TypePicker(workspace);
    }

    void reset() {
        types.reset();
    }

    /** The same node as last time if nothing that it shows has changed, so that the page passes it over. */
    Node view(Field field, @Nullable Construction construction, Remark remark) {
        Editor editor = workspace.editor();
        return field.kind() == Field.Kind.ROWS
                ? view(field, remark)
                : views.computeIfAbsent(field, key -> new Memo<>())
                        .get(
                                Arrays.asList(
                                        editor.file().value(field),
                                        construction,
                                        editor.units(),
                                        remark,
                                        field == BridgeFields.TYPE && types.isOpen(),
                                        typingIn.equals(Form.id(field.key())),
                                        FieldHints.placeholder(field, editor)),
                                () -> view(field, remark));
    }

    private Node view(Field field, Remark remark) {
        String id = Form.id(field.key());
        BridgeFile file = workspace.file();
        if (field == BridgeFields.TYPE) {
            return types.view(remark.node(id));
        }
        Node line = line(new Slot(field, id, field.key(), file, value -> Edits.set(workspace, field, value)), remark);
        return field == PolicyFields.NAME ? el("div", PolicyButtons.view(workspace), line) : line;
    }

    Node line(Slot slot, Remark remark) {
        Node fault = remark.node(slot.id);
        Field field = slot.field;
        if (field.kind() == Field.Kind.ROWS) {
            return new RowsView(workspace, slot, this, unfoldedRows).view(fault);
        }
        List<Object> common = List.of(
                attr("id", slot.id),
                attr("aria-invalid", String.valueOf(fault != null && !remark.wanted)),
                attr("data-wanted", String.valueOf(remark.wanted)),
                attr("aria-describedby", (fault == null ? "" : slot.id + "-fault ") + helpId),
                on("focus", gesture -> enter(slot)),
                on("blur", gesture -> leave()));
        Node.Attribute lineId = attr("id", slot.id + "-line");
        if (field.kind() == Field.Kind.FLAG
                && field.most() == 1
                && !field.fallback().isEmpty()) {
            Node box = Controls.checkbox(field.label(), Edits.isSet(field, slot.file), on -> change(slot, on), common);
            return el("div.field.wide", lineId, box, fault);
        }
        Symbol symbol = field.symbol();
        Node label = el(
                "label",
                attr("for", slot.id),
                field.label(),
                symbol == null ? null : List.of(" ", MathMl.inText(symbol)));
        if (field.kind() == Field.Kind.CHOICE || field.kind() == Field.Kind.FLAG) {
            return el(
                    "div.field.choice",
                    lineId,
                    label,
                    field.most() > 1 ? sides(slot, common) : select(slot, common),
                    fault);
        }
        UnitSystem units = workspace.editor().units();
        String text = slot.id.equals(typingIn) ? slot.file.text(field) : UnitSwitch.shown(field, slot.file, units);
        List<Object> typing = List.of(attr("value", text), on("input", gesture -> {
            typingIn = slot.id;
            workspace.editor().type(slot.id, slot.changed.apply(gesture.value()));
        }));
        if (field.kind() == Field.Kind.TEXT && field.max() > 200) {
            return el("div.field.wide", lineId, label, el("textarea", attr("rows", "5"), common, typing), fault);
        }
        String echo = fault != null
                ? ""
                : field == RatingFields.YEAR_BUILT
                        ? FieldHints.ofYear(text, workspace.host().today())
                        : FieldHints.of(field, slot.file, units, text);
        return el(
                field.kind() == Field.Kind.QUANTITY
                                && (text.length() > FITS_THE_BOX || (field.most() > 2 && slot.isInRow()))
                        ? "div.field.list"
                        : "div.field",
                lineId,
                label,
                el(
                        "input",
                        attr("type", "text"),
                        attr("autocomplete", "off"),
                        attr("spellcheck", "false"),
                        attr("autocapitalize", "off"),
                        on("key:Enter", gesture -> next.run()),
                        attr(
                                "placeholder",
                                remark.wanted
                                        ? "needed"
                                        : slot.isInRow()
                                                ? FieldHints.inRow(field, slot.file, workspace.editor())
                                                : FieldHints.placeholder(field, workspace.editor())),
                        common,
                        typing),
                el("span.unit", field.dimension().unit(units).symbol()),
                echo.isEmpty() ? null : el("p.echo", echo),
                fault);
    }

    /** The help of the field or column that has the focus; null if none has. */
    @Nullable
    String help() {
        Field outermost = Fields.withKey(workspace.focused());
        return outermost == null
                ? null
                : focused == null || focused.field.help().isEmpty() ? outermost.help() : focused.field.help();
    }

    /** Its id; empty if no control has the focus. */
    String focusedControl() {
        return focused == null ? "" : focused.id;
    }

    private void enter(Slot slot) {
        focused = slot;
        workspace.focusOn(slot.key);
    }

    private void leave() {
        focused = null;
        typingIn = "";
        workspace.focusOn("");
    }

    private void change(Slot slot, @Nullable Object value) {
        workspace.editor().change(slot.changed.apply(value));
    }

    /** For a flag that each side of the deck has. */
    private Node sides(Slot slot, List<Object> common) {
        List<String> names = List.of("No", "Left only", "Right only", "Both sides");
        List<Object> values = List.of("", List.of(true, false), List.of(false, true), true);
        List<Object> typed = Typed.items(slot.field, slot.file.text(slot.field));
        int chosen = (ValueReader.isYes(Typed.text(typed.get(0))) ? 1 : 0)
                + (ValueReader.isYes(Typed.text(typed.get(typed.size() - 1))) ? 2 : 0);
        return el(
                "select",
                common,
                attr("value", names.get(chosen)),
                on("change", gesture -> change(slot, values.get(names.indexOf(gesture.value())))),
                names.stream()
                        .map(name -> el("option", attr("value", name), name))
                        .toList());
    }

    private Node select(Slot slot, List<Object> common) {
        Field field = slot.field;
        boolean flag = field.kind() == Field.Kind.FLAG;
        Construction construction = InputReader.construction(workspace.file());
        String text = slot.file.text(field);
        Choice chosen = text.isEmpty() ? null : flag ? Choice.find(YES_OR_NO, text) : Choices.find(field, text);
        String value = chosen != null ? chosen.id() : text.isEmpty() ? field.fallback() : text;
        boolean listed = text.isEmpty() || (chosen != null && isOffered(chosen, construction));
        List<Node> offered = options.computeIfAbsent(field, key -> new Memo<>())
                .get(Optional.ofNullable(construction), () -> options(offered(field, construction)));
        Consumer<String> choose = id -> change(slot, flag && !id.isEmpty() ? Boolean.valueOf(id) : id);
        return el(
                "select",
                common,
                attr("value", value),
                on("change", gesture -> choose.accept(gesture.value())),
                field.fallback().isEmpty() ? el("option", attr("value", ""), field.emptyLabel()) : null,
                offered,
                listed ? null : el("option", attr("value", value), value));
    }

    private static List<? extends Choice> offered(Field field, @Nullable Construction construction) {
        if (field.kind() == Field.Kind.FLAG) {
            return YES_OR_NO;
        }
        return field.origin() == GirderFields.SHAPE && construction != null
                ? Catalogue.suiting(construction.type())
                : Choices.of(field);
    }

    private static List<Node> options(List<? extends Choice> choices) {
        Map<String, List<Node>> families = new LinkedHashMap<>();
        for (Choice choice : choices) {
            families.computeIfAbsent(choice instanceof Shape shape ? shape.family() : "", key -> new ArrayList<>())
                    .add(el("option", attr("value", choice.id()), choice.label()));
        }
        List<Node> options = new ArrayList<>();
        families.forEach((family, members) ->
                options.addAll(family.isEmpty() ? members : List.of(el("optgroup", attr("label", family), members))));
        return options;
    }

    private static boolean isOffered(Choice choice, @Nullable Construction construction) {
        return !(choice instanceof Shape shape) || construction == null || shape.suits(construction.type());
    }

    /** In the control or the row with this id. */
    boolean isTypingIn(String id) {
        return (typingIn + "-").startsWith(id + "-");
    }
}
