package org.laneshare.web.mapping;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;
import static org.laneshare.report.markup.Html.on;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.RefusedException;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.batch.CodePage;
import org.laneshare.file.batch.ColumnUse;
import org.laneshare.file.batch.Mapping;
import org.laneshare.file.batch.MappingFile;
import org.laneshare.file.batch.SheetPreview;
import org.laneshare.report.markup.Node;
import org.laneshare.support.Texts;
import org.laneshare.units.UnitSystem;
import org.laneshare.web.form.Controls;
import org.laneshare.web.state.StoredMappings;
import org.laneshare.web.state.Workspace;

/** Shows how a sheet is read, lets the user change that, and remembers it for the next sheet with these headers. */
public final class MappingEditor {
    /** With more columns than this, a sheet that needs nothing shows them folded. */
    private static final int FEW = 12;

    private static final int LAST_HEADER_LINE = 30;

    private final Workspace workspace;
    private final StoredMappings stored;
    private final Runnable changed;

    /** What is being typed for all rows. It counts once the box is left, since each change computes the sheet. */
    private final Map<Field, String> drafts = new HashMap<>();

    private SheetPreview preview = SheetPreview.NONE;
    private Mapping mapping = Mapping.NONE;
    private @Nullable Mapping forNextSheet;

    /** Of the sheet as it is read without a mapping; null until its columns are known. */
    private @Nullable String signature;

    private boolean remembered;
    private boolean open;

    public MappingEditor(Workspace workspace, StoredMappings stored, Runnable changed) {
        this.workspace = workspace;
        this.stored = stored;
        this.changed = changed;
    }

    public Mapping mapping() {
        return mapping;
    }

    /** Nothing of the last sheet's mapping may bear on the next. */
    public void expectSheet() {
        preview = SheetPreview.NONE;
        mapping = Mapping.NONE;
        signature = null;
        drafts.clear();
    }

    public void show(SheetPreview columns) {
        preview = columns;
        if (signature != null || columns.equals(SheetPreview.NONE)) {
            return;
        }
        signature = columns.signature();
        Mapping known = forNextSheet != null ? forNextSheet : stored.recall(signature);
        if (!known.equals(Mapping.NONE)) {
            set(known);
        }
        remembered = forNextSheet == null && !known.equals(Mapping.NONE);
        forNextSheet = null;
        open = columns.columns().size() <= FEW || (!remembered && (guesses() > 0 || columns.needsMapping()));
    }

    /** From a mapping file. If no sheet is open, it is for the next one. */
    public void take(String name, byte @Nullable [] bytes) {
        try {
            if (bytes == null) {
                throw new RefusedException(null, "The browser could not read it.");
            }
            Mapping read = MappingFile.parse(bytes);
            forNextSheet = signature == null ? read : null;
            if (signature != null) {
                set(read);
            }
            workspace.tell("The mapping " + Texts.quote(name)
                    + (signature == null ? " will be applied to the next sheet." : " is applied."));
        } catch (RefusedException e) {
            workspace.warn(
                    Texts.quote(name) + " was not applied. " + e.faults().get(0).message());
        }
    }

    private void set(Mapping other) {
        mapping = other;
        remembered = false;
        drafts.clear();
        stored.keep(Objects.requireNonNull(signature), other);
        changed.run();
    }

    private int guesses() {
        return preview.withGuesses(titled()).columns().size()
                - titled().columns().size();
    }

    /** With each column under the title that this sheet gives it, where a file spells that otherwise. */
    private Mapping titled() {
        Mapping titled = mapping;
        for (String title : mapping.columns().keySet()) {
            int index = Mapping.find(title, preview.titles());
            if (index >= 0 && !preview.titles().contains(title)) {
                titled = titled.with(title, null)
                        .with(preview.titles().get(index), mapping.columns().get(title));
            }
        }
        return titled;
    }

    public @Nullable Node view() {
        if (signature == null) {
            return null;
        }
        Mapping own = titled();
        Mapping offered = preview.withGuesses(own);
        List<ColumnUse> uses = preview.columns().stream()
                .map(column -> offered.columns().getOrDefault(column.title(), column.read()))
                .toList();
        int guesses = guesses();
        long inputs = uses.stream().filter(use -> use.field() != null).count() - guesses;
        return el(
                "section.mapping",
                attr("id", "mapping"),
                attr("aria-label", "Columns"),
                Controls.bar(
                        Controls.button(
                                (open ? "▾" : "▸") + " Columns",
                                () -> open = !open,
                                attr("aria-expanded", String.valueOf(open))),
                        el(
                                "span",
                                inputs + " of " + uses.size() + " give inputs"
                                        + (remembered ? ", by the mapping remembered for these headers." : ".")),
                        source()),
                guesses == 0
                        ? null
                        : Controls.bar(
                                el(
                                        "span.outside",
                                        Texts.count(guesses, "column") + " marked “guess” "
                                                + (guesses == 1 ? "is" : "are")
                                                + " not used yet. Check the fields and their units."),
                                Controls.button(
                                        guesses == 1 ? "Use the guess" : "Use the guesses", () -> set(offered))),
                missing(own),
                open ? List.of(cards(own, uses), forAll(uses), files()) : null);
    }

    private List<Node> source() {
        List<Node> controls = new ArrayList<>();
        if (preview.sheets().size() > 1
                || (!mapping.sheet().isEmpty() && !preview.sheets().isEmpty())) {
            controls.add(Controls.menu(
                    "Sheet",
                    preview.sheets(),
                    name -> name,
                    mapping.sheet().isEmpty() || Mapping.find(mapping.sheet(), preview.sheets()) >= 0
                            ? preview.sheet()
                            : "",
                    name -> set(mapping.withSheet(name).withHeaderLine(0))));
        }
        controls.add(Controls.menu(
                "Header on line",
                Controls.range(0, Math.max(LAST_HEADER_LINE, mapping.headerLine())),
                line -> line > 0
                        ? String.valueOf(line)
                        : mapping.headerLine() == 0 && preview.headerLine() > 0
                                ? preview.headerLine() + ", as found"
                                : "As found",
                mapping.headerLine(),
                line -> set(mapping.withHeaderLine(line))));
        if (!preview.notUtf8().isEmpty()) {
            controls.add(Controls.menu(
                    "Code page",
                    List.of(CodePage.values()),
                    CodePage::label,
                    Objects.requireNonNullElse(mapping.codePage(), CodePage.WESTERN),
                    page -> set(mapping.withCodePage(page))));
            controls.add(el("span", attr("id", "code-page-sample"), "gives " + Texts.quote(preview.notUtf8())));
        }
        if (preview.hiddenRows() > 0) {
            controls.add(Controls.checkbox(
                    "Leave out " + Texts.count(preview.hiddenRows(), "hidden row"),
                    mapping.skipsHidden(),
                    skip -> set(mapping.skippingHidden(skip))));
        }
        return controls;
    }

    /** The columns that the mapping reads and this sheet lacks. They hold up the results until they are dropped. */
    private @Nullable Node missing(Mapping own) {
        List<String> lacking = own.columns().keySet().stream()
                .filter(title -> !preview.titles().contains(title)
                        && own.columns().getOrDefault(title, ColumnUse.NONE).field() != null)
                .toList();
        Runnable drop = () -> {
            Mapping without = own;
            for (String title : lacking) {
                without = without.with(title, null);
            }
            set(without);
        };
        return lacking.isEmpty()
                ? null
                : Controls.bar(
                        el(
                                "span.fails",
                                "The mapping reads "
                                        + Texts.list(
                                                lacking.stream()
                                                        .map(Texts::quote)
                                                        .toList(),
                                                "and") + ", which this sheet lacks."),
                        Controls.button("Do without", drop));
    }

    private Node cards(Mapping own, List<ColumnUse> uses) {
        List<Node> cards = new ArrayList<>();
        for (SheetPreview.Column column : preview.columns()) {
            ColumnUse use = uses.get(cards.size());
            boolean open = !own.columns().containsKey(column.title());
            cards.add(new ColumnCard(column, use, open, chosen -> set(own.with(column.title(), chosen))).view());
        }
        return el("ul.sheet-columns", cards);
    }

    /** No row can be computed without a type, so that is asked for as soon as no column gives it. */
    private Node forAll(List<ColumnUse> uses) {
        List<Field> fields = new ArrayList<>(mapping.all().keySet());
        if (!fields.contains(BridgeFields.TYPE) && uses.stream().noneMatch(use -> use.field() == BridgeFields.TYPE)) {
            fields.add(0, BridgeFields.TYPE);
        }
        return el(
                "div.for-all",
                el("p.caption", "For every row that gives no value of its own"),
                Controls.bar(
                        fields.stream().map(this::forAll).toList(),
                        Menus.field("Give a value for all rows", "Add a field…", null, field -> {
                            if (field != null && !mapping.all().containsKey(field)) {
                                set(mapping.forAll(field, ""));
                            }
                        })));
    }

    private Node forAll(Field field) {
        String label = field.label() + ", for all rows";
        String value = mapping.all().getOrDefault(field, "");
        Node control = Menus.hasChoices(field)
                ? Menus.value(label, "Choose…", field, value, chosen -> set(mapping.forAll(field, chosen)))
                : Controls.textBox(
                        "input",
                        label,
                        drafts.getOrDefault(field, value),
                        typed -> drafts.put(field, typed),
                        attr(
                                "placeholder",
                                field.kind() == Field.Kind.QUANTITY
                                        ? field.dimension().unit(UnitSystem.US).symbol()
                                        : ""),
                        on("change", gesture -> set(mapping.forAll(field, gesture.value()))));
        return el(
                "span.given",
                el("span", Menus.name(field)),
                control,
                mapping.all().containsKey(field)
                        ? Controls.button(
                                "×", () -> set(mapping.forAll(field, null)), attr("aria-label", "Remove " + label))
                        : null);
    }

    private Node files() {
        return Controls.bar(
                Controls.button(
                        "Save the mapping",
                        () -> workspace.save(
                                "laneshare-mapping.json",
                                "application/json",
                                MappingFile.json(titled(), preview.titles()))),
                Controls.button(
                        "Apply a mapping file", () -> workspace.host().chooseFile(BridgeFile.LARGEST, this::take)),
                mapping.equals(Mapping.NONE) ? null : Controls.button("Forget the mapping", () -> set(Mapping.NONE)));
    }
}
