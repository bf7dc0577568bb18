package org.laneshare.web.form;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.attrIf;
import static org.laneshare.report.markup.Html.el;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.LoadFields;
import org.laneshare.bridge.SegmentFields;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.report.markup.Node;
import org.laneshare.web.state.Workspace;

/**
 * A field that holds a list: each row in a box of its own, with buttons to add, copy and remove one. A column may hold
 * a list of its own. Of many columns, a row shows the first and those in use, until it is unfolded.
 *
 * @param unfolded the ids of the rows that show all their columns
 */
record RowsView(Workspace workspace, FieldView.Slot slot, FieldView lines, Set<String> unfolded) {
    /** Up to this many columns are never folded away. */
    private static final int FEW = 8;

    private static final int ALWAYS_SHOWN = 2;

    Node view(@Nullable Node fault) {
        Field field = slot.field();
        boolean vehicles = field == LoadFields.VEHICLES;
        Construction construction = InputReader.construction(workspace.file());
        List<Field> columns = field.columns().stream()
                .filter(column -> construction == null || column.appliesTo(construction))
                .toList();
        List<BridgeFile> rows = rows();
        List<Field> inUse = columns.stream()
                .filter(column -> columns.size() <= FEW
                        || columns.indexOf(column) < ALWAYS_SHOWN
                        || SegmentFields.LOSSES.contains(column)
                        || rows.stream().anyMatch(row -> row.value(column) != null))
                .toList();
        List<Node> views = new ArrayList<>(vehicles ? List.of(VehiclePicker.view(workspace)) : List.of());
        for (int index = 0; index < Math.min(rows.size(), field.most()); index++) {
            if (!vehicles || VehiclePicker.ticked(rows.get(index)) == null || lines.isTypingIn(rowId(index))) {
                views.add(row(
                        rows, index, columns, inUse, (vehicles ? "Vehicle " : field.label() + ", row ") + (index + 1)));
            }
        }
        return el(
                "div.field.wide",
                attr("id", slot.id() + "-line"),
                views,
                fault,
                Controls.button(
                        vehicles
                                ? "Add a truck axle by axle"
                                : "Add to " + field.label().toLowerCase(Locale.ROOT),
                        () -> insert(rows.size(), BridgeFile.empty()),
                        attr("id", slot.id()),
                        attrIf(rows.size() >= field.most(), "disabled")));
    }

    private Node row(List<BridgeFile> rows, int index, List<Field> columns, List<Field> inUse, String legend) {
        BridgeFile row = rows.get(index);
        String id = rowId(index);
        boolean open = unfolded.contains(id);
        List<Node> controls = new ArrayList<>();
        for (Field column : columns) {
            String cell = id + "-" + column.key().replace('.', '-');
            if (open || inUse.contains(column) || lines.isTypingIn(cell)) {
                controls.add(lines.line(
                        slot.inRow(column, cell, row, value -> edited(all -> all.set(index, row.with(column, value)))),
                        FieldView.Remark.NONE));
            }
        }
        Node more = Controls.styledButton(
                "more",
                () -> {
                    if (!unfolded.remove(id)) {
                        unfolded.add(id);
                    }
                },
                attr("id", id + "-more"),
                attr("aria-expanded", String.valueOf(open)),
                open ? "Only what is given" : (columns.size() - inUse.size()) + " more");
        return el(
                "fieldset.row",
                attr("id", id),
                el("legend", legend),
                controls,
                el(
                        "div.row-tools",
                        attr("id", id + "-tools"),
                        inUse.size() < columns.size() ? more : null,
                        Controls.button(
                                "Copy",
                                () -> insert(index + 1, row),
                                attr("aria-label", "Copy " + legend),
                                attrIf(rows.size() >= slot.field().most(), "disabled")),
                        Controls.button("Remove", () -> remove(index), attr("aria-label", "Remove " + legend))));
    }

    private void insert(int index, BridgeFile row) {
        renumber(edited(rows -> rows.add(index, row)));
        workspace
                .host()
                .focus(rowId(index) + "-" + slot.field().columns().get(0).key());
    }

    private void remove(int index) {
        renumber(edited(rows -> rows.remove(index)));
        workspace.host().focus(slot.id());
    }

    /** Rows are known by their number, so a change that moves them folds them all. */
    private void renumber(BridgeFile changed) {
        unfolded.removeIf(id -> id.startsWith(slot.id() + "-"));
        workspace.editor().change(changed);
    }

    private List<BridgeFile> rows() {
        return slot.file().rows(slot.field());
    }

    private String rowId(int index) {
        return slot.id() + "-" + (index + 1);
    }

    /** The whole bridge after an edit of this list. */
    private BridgeFile edited(Consumer<List<BridgeFile>> edit) {
        List<BridgeFile> rows = new ArrayList<>(rows());
        edit.accept(rows);
        return slot.changed().apply(slot.file().withRows(slot.field(), rows).value(slot.field()));
    }
}
