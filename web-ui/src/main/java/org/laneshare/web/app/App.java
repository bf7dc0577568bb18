package org.laneshare.web.app;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Choice;
import org.laneshare.bridge.RefusedException;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.report.About;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.support.Streams;
import org.laneshare.support.Texts;
import org.laneshare.web.embed.Embedding;
import org.laneshare.web.form.Controls;
import org.laneshare.web.form.Form;
import org.laneshare.web.form.Group;
import org.laneshare.web.form.PolicyButtons;
import org.laneshare.web.form.Prompts;
import org.laneshare.web.learn.LearnTab;
import org.laneshare.web.section.SectionEditor;
import org.laneshare.web.state.Host;
import org.laneshare.web.state.Layout;
import org.laneshare.web.state.StoredBridges;
import org.laneshare.web.state.Workspace;
import org.laneshare.web.tabs.BatchTab;
import org.laneshare.web.tabs.FactorsTab;
import org.laneshare.web.tabs.Tab;
import org.laneshare.web.tabs.TabGroups;
import org.laneshare.web.tabs.WorkerTab;
import org.laneshare.web.worker.ViewKind;

/** The page, as a function of its state. */
public final class App {
    private static final String TAB = "tab";
    private static final String DRAWING = "drawing";

    private final Workspace workspace;
    private final StoredBridges storage;
    private final Form form;
    private final Header header;
    private final BatchTab batch;
    private final LearnTab learn;
    private final Map<TabName, Tab> tabs = new EnumMap<>(TabName.class);
    private final List<Group> groups;
    private TabName current;
    private final Panes panes = new Panes();
    private final SectionEditor section;

    /** Whether the cross-section stands above the tabs that do not draw it themselves. */
    private boolean drawingShown;

    private @Nullable Node fields;
    private String download = "";
    private @Nullable Runnable update;

    public App(Host host, StoredBridges storage, BridgeFile first) {
        this.storage = storage;
        workspace = new Workspace(host, first, true);
        form = new Form(workspace, "help");
        header = new Header(workspace, storage, () -> host.chooseFile(BatchTab.LARGEST, this::open), this::lesson);
        batch = new BatchTab(workspace, storage);
        learn = new LearnTab(workspace);
        section = new SectionEditor(workspace);
        drawingShown = "shown".equals(storage.recall(DRAWING));
        tabs.put(TabName.FACTORS, new FactorsTab(workspace, section));
        tabs.put(TabName.FORCES, new WorkerTab(workspace, ViewKind.FORCES, TabGroups.FORCES));
        tabs.put(TabName.RATING, new WorkerTab(workspace, ViewKind.VERDICT, TabGroups.RATING));
        tabs.put(TabName.REFINED, new WorkerTab(workspace, ViewKind.REFINED, TabGroups.REFINED));
        tabs.put(TabName.STUDY, new WorkerTab(workspace, ViewKind.STUDY, List.of()));
        tabs.put(TabName.MANY_BRIDGES, batch);
        tabs.put(TabName.LEARN, learn);
        groups = Streams.distinct(tabs.values().stream().flatMap(one -> one.groups().stream()));
        current = Objects.requireNonNullElse(
                Choice.find(List.of(TabName.values()), storage.recall(TAB)), TabName.FACTORS);
        workspace.listen(new Workspace.Listener() {
            @Override
            public void opening(BridgeFile file) {
                storage.add(file);
            }

            @Override
            public void switched() {
                form.reset();
                section.reset();
                if (InputReader.construction(workspace.file()) == null) {
                    panes.showForm(Layout.of(host));
                }
                tabs.values().forEach(Tab::reset);
                show(tab().showsBridge() ? current : TabName.FACTORS);
            }

            @Override
            public void ratingWanted() {
                show(TabName.RATING);
            }

            @Override
            public void refinedWanted() {
                show(TabName.REFINED);
                host.focus("results");
            }

            @Override
            public void changed(BridgeFile file) {
                if (storage.keep(file)) {
                    workspace.warn("Another tab has changed this bridge too. Both versions are kept under My bridges.");
                }
            }
        });
        host.onDrop(BatchTab.LARGEST, this::open);
    }

    /** Takes whatever any part of the page can read to that part. */
    private void open(String name, byte @Nullable [] bytes) {
        try {
            switch (bytes == null ? FileKind.BRIDGE : FileKind.of(name, bytes)) {
                case BRIDGE -> workspace.openFile(name, bytes);
                case MANY_BRIDGES -> {
                    show(TabName.MANY_BRIDGES);
                    batch.take(name, bytes);
                }
                case POLICY -> {
                    if (current == TabName.MANY_BRIDGES) {
                        batch.takePolicy(name, bytes);
                    } else {
                        PolicyButtons.apply(workspace, name, bytes);
                    }
                }
                case LESSON -> show(learn.take(name, bytes) ? TabName.LEARN : current);
            }
        } catch (RefusedException e) {
            workspace.warn(
                    Texts.quote(name) + " was not read. " + e.faults().get(0).message());
        }
    }

    public Workspace workspace() {
        return workspace;
    }

    /** For a hosted page: where its single file lies. */
    public void offerDownload(String address) {
        download = address;
    }

    /** For a hosted page: a new version is ready, and is taken only when the user says so. */
    public void offerUpdate(Runnable take) {
        update = take;
    }

    /** What Embed takes in place of the open bridge; null outside Learn. */
    private @Nullable Embedding lesson() {
        return current == TabName.LEARN ? learn.embedding() : null;
    }

    private Tab tab() {
        return Objects.requireNonNull(tabs.get(current));
    }

    private void show(TabName chosen) {
        current = chosen;
        storage.note(TAB, chosen.id());
    }

    public Node.Element view() {
        Tab tab = tab();
        Layout layout = Layout.of(workspace.host());
        boolean onBridge = tab.showsBridge();
        if (workspace.isRevealing()) {
            panes.showForm(layout);
        }
        double room = workspace.host().width() - (onBridge && panes.showsForm(layout) ? layout.formWidth() : 0);
        Sheet sheet = workspace.sheet(layout == Layout.PHONE ? room - 24 : Math.min(1400, room - 56));
        Node body = tab.view(sheet);
        Prompts prompts = form.prompts(
                onBridge && workspace.editor().isStale() ? workspace.editor().faults() : tab.faults(), groups);
        if (!workspace.host().isCatchingUp()) {
            fields = onBridge ? form.view(tab.groups(), groups, prompts) : null;
        }
        boolean drawn = onBridge && (workspace.editor().bridge() == null || (drawingShown && !tabDrawsSection()));
        return el(
                "div.app." + layout.style() + "." + (onBridge ? panes.style(layout) : "shows-results"),
                header.keys(onBridge),
                header.view(sheet, layout, banners()),
                tabs(sheet),
                el(
                        "main",
                        attr("id", "main-" + current.id()),
                        onBridge ? statusBar(layout, Headline.view(workspace, prompts, tab.keyFigures(), sheet)) : null,
                        fields,
                        el(
                                "section.results",
                                attr("id", "results"),
                                attr("aria-label", "Results"),
                                attr("tabindex", "-1"),
                                FaultList.view(workspace, form, prompts, body != null, () -> panes.showForm(layout)),
                                drawn ? drawing(sheet) : null,
                                body == null ? null : sheet(body, prompts.isEmpty()),
                                el("p.notice", attr("id", "about"), About.NOTICE))));
    }

    private Node statusBar(Layout layout, Node headline) {
        Bridge known = workspace.editor().bridge();
        Runnable flip = () -> {
            drawingShown = !drawingShown;
            storage.note(DRAWING, drawingShown ? "shown" : "hidden");
        };
        return el(
                "div.status-bar",
                attr("id", "status-bar"),
                headline,
                tabDrawsSection() || !(known instanceof Bridge.Spanning)
                        ? null
                        : Controls.button(
                                "Drawing",
                                flip,
                                attr("id", "show-drawing"),
                                attr("aria-expanded", String.valueOf(drawingShown))),
                panes.toggle(layout));
    }

    /** One whose sizes can be typed and dragged. */
    private boolean tabDrawsSection() {
        return current == TabName.FACTORS && !workspace.editor().isLarge();
    }

    private Node drawing(Sheet sheet) {
        boolean stale = workspace.editor().isStale() && workspace.editor().bridge() != null;
        return el(stale ? "div.sheet.stale" : "div.sheet", attr("id", "drawing"), section.alone(sheet));
    }

    private Node sheet(Node body, boolean upToDate) {
        Node heading = el("h2.unseen", current.label());
        return el(upToDate ? "div.sheet" : "div.sheet.stale", attr("id", "tab-" + current.id()), heading, body);
    }

    private Node tabs(Sheet sheet) {
        Node link = el(
                "a",
                attr("id", "download"),
                attr("href", download),
                attr("download", "laneshare.html"),
                "Download LaneShare as one file");
        Node kept = el(
                "span.note", attr("id", "kept"), "Kept in this browser" + (storage.isPersistent() ? "" : " for now"));
        Node unit = Controls.toggle(
                "Unit of the factors", "Lanes", "Wheel lines", sheet.wheelLines(), workspace::showWheelLines);
        return el(
                "nav.tabs",
                attr("id", "tabs"),
                attr("aria-label", "Views"),
                Controls.toggle("View", List.of(TabName.values()), TabName::label, current, this::show),
                el(
                        "div.aside-tools",
                        download.isEmpty() ? null : link,
                        storage.works() && !storage.currentId().isEmpty() ? kept : null,
                        tab().showsBridge() ? unit : null));
    }

    private List<@Nullable Node> banners() {
        Runnable take = update;
        return Arrays.asList(
                storage.works()
                        ? null
                        : el(
                                "p.banner.warn",
                                attr("id", "unstored"),
                                "Your work is not being kept automatically: this page has no storage, or it is full. Use Save before you close this page."),
                take == null
                        ? null
                        : el(
                                "p.banner",
                                attr("id", "update"),
                                "A new version of LaneShare is ready. It waits until you choose it, or close every LaneShare tab. ",
                                Controls.button("Reload and update", take),
                                " ",
                                Controls.button("Later", () -> update = null)));
    }
}
