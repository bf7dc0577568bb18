package org.laneshare.web.tabs;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.laneshare.assumption.Assumptions;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Column;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.Place;
import org.laneshare.bridge.Spans;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Factor;
import org.laneshare.file.BridgeFile;
import org.laneshare.report.Sheet;
import org.laneshare.report.factors.FactorViews;
import org.laneshare.report.factors.Subject;
import org.laneshare.report.markup.Node;
import org.laneshare.report.working.WarningViews;
import org.laneshare.web.form.Controls;
import org.laneshare.web.form.Exports;
import org.laneshare.web.section.SectionEditor;
import org.laneshare.web.state.Workspace;
import org.laneshare.web.worker.ViewKind;

/** The distribution factors, and the working of the chosen one. Those of a large bridge come from a worker. */
public final class FactorsTab implements Tab {

    private final Workspace workspace;
    private final SectionEditor section;
    private final WorkerTab large;
    private Subject subject = Subject.FIRST;
    private @Nullable Node answers;
    private @Nullable Node details;
    private @Nullable BridgeFile detailed;
    private boolean lagging;

    public FactorsTab(Workspace workspace, SectionEditor section) {
        this.section = section;
        this.workspace = workspace;
        this.large = new WorkerTab(workspace, ViewKind.FACTORS, List.of());
    }

    @Override
    public void reset() {
        details = null;
        subject = Subject.FIRST;
        large.reset();
    }

    @Override
    public List<Fault> faults() {
        return workspace.editor().isLarge() ? large.faults() : List.of();
    }

    @Override
    public @Nullable Node keyFigures() {
        return workspace.editor().isLarge() ? large.keyFigures() : null;
    }

    private void choose(Subject chosen) {
        subject = chosen;
    }

    @Override
    public @Nullable Node view(Sheet sheet) {
        Distribution results = workspace.editor().results();
        if (results == null) {
            details = null;
            return large.view(sheet);
        }
        if (!large.worker().isBlank()) {
            large.reset();
        }
        FactorViews views = new FactorViews(results, subject, sheet, this::choose);
        if (answers == null || !workspace.host().isCatchingUp()) {
            answers = Exports.withTools(answers(views, results, sheet), workspace);
        }
        if ((details != null || detailed == null)
                && !workspace.editor().computed().equals(detailed)) {
            lag(workspace.editor().computed());
        } else {
            detailed = workspace.editor().computed();
            lagging = false;
            details = Exports.withTools(details(views, results, sheet, this::choose), workspace);
        }
        return el("div", answers, el("div", attr("aria-busy", String.valueOf(lagging)), details));
    }

    private Node answers(FactorViews views, Distribution results, Sheet sheet) {
        return el(
                "div",
                el(
                        "div",
                        attr("id", "figure"),
                        results.bridge() instanceof Bridge.Spanning bridge
                                ? section.withFactor(bridge, views, subject, sheet)
                                : views.drawing()),
                el("div", attr("id", "summary"), views.summary()),
                views.warnings(workspace.editor().isStale() ? null : workspace));
    }

    /** On opening and after a keystroke the answers are drawn at once, and what lies below them one frame later. */
    private void lag(BridgeFile file) {
        lagging = true;
        workspace.host().afterPaint(() -> detailed = file);
    }

    /** The working and the tables. */
    public static Node details(FactorViews views, Distribution results, Sheet sheet, Consumer<Subject> choose) {
        double width = Tab.columnWidth(sheet);
        Factor factor = views.factor();
        List<@Nullable Node> tables = new ArrayList<>();
        if (factor != null && results.bridge() instanceof Bridge.Girders bridge) {
            tables.add(el(
                    "section",
                    el("h3", "All girders"),
                    places(
                            bridge.spans(),
                            List.of(Effect.values()),
                            new Subject.OfGirder(factor.girder(), factor.effect(), factor.at(), Column.DESIGN),
                            choose::accept),
                    views.girders()));
        }
        tables.add(views.plan(width));
        tables.addAll(views.comparisons(width));
        tables.add(supplied(Assumptions.ofFactors(results), sheet));
        return Tab.columns(sheet, Arrays.asList(views.working()), tables);
    }

    public static Node supplied(Assumptions assumptions, Sheet sheet) {
        return el(
                "details",
                el("summary", "Every value that LaneShare assumed"),
                WarningViews.all(assumptions.all(), sheet));
    }

    /** Menus for the effect and the place whose girders are listed. */
    public static Node places(
            Spans spans, List<Effect> offered, Subject.OfGirder factor, Consumer<Subject.OfGirder> choose) {
        List<Effect> effects = offered.stream()
                .filter(effect -> !spans.places(effect).isEmpty())
                .toList();
        BiConsumer<Effect, Place> pick =
                (effect, at) -> choose.accept(new Subject.OfGirder(factor.girder(), effect, at, Column.DESIGN));
        return Controls.bar(
                Controls.menu("Effect", effects, Effect::label, factor.effect(), effect -> {
                    List<Place> places = spans.places(effect);
                    pick.accept(effect, places.contains(factor.at()) ? factor.at() : places.get(0));
                }),
                Controls.menu(
                        "At",
                        spans.places(factor.effect()),
                        Place::id,
                        factor.at(),
                        at -> pick.accept(factor.effect(), at)));
    }
}
