package org.laneshare.web.form;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.SegmentFields;
import org.laneshare.file.InputReader;
import org.laneshare.report.markup.Node;
import org.laneshare.support.Texts;
import org.laneshare.web.state.Memo;
import org.laneshare.web.state.Workspace;

/** The fields that the bridge's type needs, in their groups, under their headings. */
public final class Form {
    private final Workspace workspace;
    private final FieldView fields;
    private final String helpId;
    private final MemberPanel member = new MemberPanel();
    private final ShapeFinder finder;
    private final CoverPlates coverPlates;
    private final LossTool loss;
    private final Set<String> opened = new HashSet<>();
    private final Set<String> closed = new HashSet<>();
    private final Set<String> shownKeys = new HashSet<>();
    private final Memo<List<Group>> bridgeGroups = new Memo<>();

    /** The field that was last asked for, whose group stays in view. */
    private @Nullable Field revealed;

    /** How many have been opened. Each gets a new element, which starts at its top. */
    private int bridges;

    private Prompts prompts = new Prompts(List.of(), List.of());

    /** {@code helpId} names the paragraph that explains the focused field. */
    public Form(Workspace workspace, String helpId) {
        this.workspace = workspace;
        this.helpId = helpId;
        this.fields = new FieldView(workspace, helpId, this::goToNext);
        this.finder = new ShapeFinder(workspace);
        this.coverPlates = new CoverPlates(workspace);
        this.loss = new LossTool(workspace);
    }

    /** The id of a field's control. */
    public static String id(String key) {
        return "field-" + key.replace('.', '-');
    }

    /** For a bridge that has just been opened. */
    public void reset() {
        opened.clear();
        closed.clear();
        revealed = null;
        bridges++;
        fields.reset();
        finder.reset();
        coverPlates.reset();
        loss.reset();
    }

    /** Whether the form, as last drawn, has a control for this key. */
    public boolean shows(@Nullable String key) {
        return shownKeys.contains(key);
    }

    /** Sorts faults into what is still to be given and what is wrong, for a form with these groups besides the bridge's. */
    public Prompts prompts(List<Fault> faults, List<Group> groups) {
        return Prompts.of(
                faults,
                workspace.file(),
                () -> inOrder(groups).stream()
                        .flatMap(group -> group.fields().stream())
                        .toList());
    }

    /**
     * The whole form.
     *
     * @param ofTab the groups of the tab that is open
     * @param others those of the other tabs, which are shown only while they hold a fault
     */
    public Node view(List<Group> ofTab, List<Group> others, Prompts now) {
        Construction construction = InputReader.construction(workspace.file());
        prompts = now;
        shownKeys.clear();
        Field asked = workspace.takeRevealed();
        if (asked != null) {
            revealed = asked;
            inOrder(others).stream()
                    .filter(group -> group.more().contains(asked))
                    .forEach(group -> opened.add(group.id()));
            workspace.host().focus(id(asked.key()));
            if (asked == SegmentFields.ROWS && !hasFault(List.of(asked))) {
                loss.open();
            }
        }
        List<Group> groups = inOrder(others.stream()
                .filter(group -> ofTab.contains(group)
                        || hasFault(group.fields())
                        || (revealed != null && group.fields().contains(revealed)))
                .toList());
        List<Node> parts = new ArrayList<>();
        List<Node> links = new ArrayList<>();
        for (Heading heading : Heading.values()) {
            List<Node> under = under(
                    groups.stream().filter(group -> group.heading() == heading).toList(), construction);
            String id = "heading-" + Texts.fold(heading.name());
            if (!under.isEmpty()) {
                Node title = heading.title().isEmpty()
                        ? null
                        : el("h2", attr("id", id), attr("tabindex", "-1"), attr("data-top", ""), heading.title());
                parts.add(el("div.part", attr("id", id + "-part"), title, under));
            }
            if (!under.isEmpty() && !heading.link().isEmpty()) {
                links.add(Controls.styledButton(
                        "link",
                        () -> workspace.host().focus(id),
                        attr("aria-label", "Go to " + heading.link()),
                        heading.link()));
            }
        }
        return el(
                "section.form",
                attr("id", "form"),
                attr("aria-label", "The bridge"),
                links.size() < 2 ? null : el("div.jumps", attr("id", "jumps"), links),
                el("div.groups", attr("id", "groups-" + bridges), parts, ignored()),
                el(
                        "p.help",
                        attr("id", helpId),
                        Objects.requireNonNullElse(
                                fields.help(),
                                "Type any unit, such as 9'-8\" or 2.95 m. A grey value is worked out or usual: type over it to change it.")));
    }

    /** The bridge's groups with these, by their headings. Under the last one, the notes come after a tab's own. */
    private List<Group> inOrder(List<Group> more) {
        Construction construction = InputReader.construction(workspace.file());
        List<Group> all = new ArrayList<>(
                bridgeGroups.get(Optional.ofNullable(construction), () -> BridgeGroups.of(construction)));
        all.addAll(more);
        all.sort(Comparator.comparing(Group::heading)
                .thenComparing(group -> group.more().contains(BridgeFields.NOTES)));
        return all;
    }

    private List<Node> under(List<Group> groups, @Nullable Construction construction) {
        List<Node> nodes = new ArrayList<>();
        List<Node> ofMember = new ArrayList<>();
        for (Group group : groups) {
            Node node = group(group, construction);
            if (node != null) {
                (MemberPanel.holds(group) ? ofMember : nodes).add(node);
            }
        }
        if (!ofMember.isEmpty()) {
            nodes.add(member.view(workspace, fields.focusedControl(), ofMember));
        }
        return nodes;
    }

    /** Enter in a box goes to what is still to be given. */
    private void goToNext() {
        if (!prompts.wanted().isEmpty()) {
            workspace.show(Prompts.field(prompts.wanted().get(0)));
        }
    }

    /** Only these fields, as an embedded figure shows them. */
    public Node only(List<Field> chosen, List<Fault> faults) {
        prompts = new Prompts(List.of(), faults);
        shownKeys.clear();
        Construction construction = InputReader.construction(workspace.file());
        Field focused = Fields.withKey(workspace.focused());
        return el(
                "div",
                el(
                        "div.editable",
                        applying(chosen, construction).stream()
                                .map(field -> control(field, construction))
                                .toList()),
                el(
                        "p.note.hint",
                        attr("id", helpId),
                        focused != null && chosen.contains(focused) ? focused.help() : ""));
    }

    /** Null if none of its fields applies. */
    private @Nullable Node group(Group group, @Nullable Construction construction) {
        List<Field> usual = inUse(group.usual(), construction);
        List<Field> more = inUse(group.more(), construction);
        if (usual.isEmpty() && more.isEmpty()) {
            return null;
        }
        String id = group.id();
        int given = more.stream()
                .mapToInt(field -> field.kind() == Field.Kind.ROWS
                        ? workspace.file().rows(field).size()
                        : workspace.file().value(field) == null ? 0 : 1)
                .sum();
        if (hasFault(more) || (given > 0 && !closed.contains(id))) {
            opened.add(id);
        }
        boolean open = opened.contains(id);
        Runnable flip = () -> {
            (open ? opened : closed).remove(id);
            (open ? closed : opened).add(id);
        };
        Node unfold = Controls.styledButton(
                "more",
                flip,
                attr("id", "group-" + id + "-more"),
                attr("aria-expanded", String.valueOf(open)),
                group.moreTitle() + (given > 0 ? " (" + given + " given)" : ""));
        return el(
                "div.group",
                attr("id", "group-" + id),
                group.title().isEmpty() ? null : el(group.heading() == Heading.TAB ? "h2" : "h3", group.title()),
                controls(usual, construction),
                more.isEmpty() ? null : unfold,
                open ? controls(more, construction) : null);
    }

    private List<Field> inUse(List<Field> all, @Nullable Construction construction) {
        return applying(all, construction).stream()
                .filter(field -> !Dependents.isIdle(field, workspace.file())
                        || field == revealed
                        || field.key().equals(workspace.focused())
                        || hasFault(List.of(field)))
                .toList();
    }

    /** With the tools that help to fill them. */
    private List<@Nullable Node> controls(List<Field> shown, @Nullable Construction construction) {
        List<@Nullable Node> controls = new ArrayList<>();
        for (Field field : shown) {
            controls.add(field == SegmentFields.ROWS ? loss.view() : null);
            controls.add(field == SegmentFields.ROWS ? coverPlates.view() : null);
            controls.add(control(field, construction));
            controls.add(field == GirderFields.SHAPE && construction != null ? finder.view(construction) : null);
        }
        return controls;
    }

    private Node control(Field field, @Nullable Construction construction) {
        shownKeys.add(field.key());
        Function<List<Fault>, String> about = faults -> String.join(
                " ",
                faults.stream()
                        .filter(fault -> field.key().equals(fault.field()))
                        .map(Fault::message)
                        .toList());
        String wanted = about.apply(prompts.wanted());
        // Until a bridge has had results, the list beside the form says what to give.
        String said = workspace.editor().bridge() == null ? "" : wanted;
        return fields.view(
                field,
                construction,
                new FieldView.Remark(wanted.isEmpty() ? about.apply(prompts.wrong()) : said, !wanted.isEmpty()));
    }

    private @Nullable Node ignored() {
        List<Field> ignored = InputReader.ignored(workspace.file());
        return ignored.isEmpty() ? null : el("p.note", "Kept, but not used for this type: " + inWords(ignored) + ".");
    }

    /** The fields' labels, for the middle of a sentence. */
    public static String inWords(List<Field> some) {
        return Texts.list(some.stream().map(Field::label).toList(), "and").toLowerCase(Locale.ROOT);
    }

    private static List<Field> applying(List<Field> all, @Nullable Construction construction) {
        return all.stream()
                .filter(field -> construction == null ? field == BridgeFields.TYPE : field.appliesTo(construction))
                .toList();
    }

    private boolean hasFault(List<Field> some) {
        return !prompts.isEmpty()
                && prompts.all().stream()
                        .anyMatch(fault ->
                                some.stream().anyMatch(field -> field.key().equals(fault.field())));
    }
}
