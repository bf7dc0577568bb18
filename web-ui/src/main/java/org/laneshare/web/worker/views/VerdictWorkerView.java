package org.laneshare.web.worker.views;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.LaneShare;
import org.laneshare.assumption.Assumptions;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.ConcreteFields;
import org.laneshare.bridge.DeckFields;
import org.laneshare.bridge.DeteriorationFields;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.LoadFields;
import org.laneshare.bridge.RatingFields;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.SegmentFields;
import org.laneshare.bridge.SteelFields;
import org.laneshare.bridge.TimberFields;
import org.laneshare.bridge.assembly.LoadAssembler;
import org.laneshare.bridge.assembly.MaterialAssembler;
import org.laneshare.demand.Forces;
import org.laneshare.demand.Rating;
import org.laneshare.demand.Resistance;
import org.laneshare.file.Alternative;
import org.laneshare.file.BridgeFile;
import org.laneshare.posting.LoadRating;
import org.laneshare.posting.PermitCheck;
import org.laneshare.posting.ResearchGain;
import org.laneshare.posting.Verdict;
import org.laneshare.posting.VerdictWords;
import org.laneshare.refined.Adoption;
import org.laneshare.report.Picker;
import org.laneshare.report.Sheet;
import org.laneshare.report.drawing.DetailingFigure;
import org.laneshare.report.forces.ForceWorking;
import org.laneshare.report.markup.Node;
import org.laneshare.report.verdict.PermitViews;
import org.laneshare.report.verdict.RatingChart;
import org.laneshare.report.verdict.ResearchGainView;
import org.laneshare.report.verdict.VerdictViews;
import org.laneshare.report.working.WarningViews;
import org.laneshare.support.Texts;
import org.laneshare.web.form.Controls;
import org.laneshare.web.form.Prompts;
import org.laneshare.web.state.Memo;
import org.laneshare.web.tabs.FactorsTab;
import org.laneshare.web.worker.KeyFigures;
import org.laneshare.web.worker.PageProxy;
import org.laneshare.web.worker.WorkerView;

/** The Rating tab. What is chosen is held by name, so that it outlives an edit. */
final class VerdictWorkerView implements WorkerView {
    private enum Part {
        LOADS("Each truck"),
        PERMIT("Permit check");

        final String label;

        Part(String label) {
            this.label = label;
        }
    }

    /** The first that applies to a bridge is where the description of its material starts. */
    private static final List<Field> MATERIALS =
            List.of(SteelFields.YIELD, TimberFields.BENDING, ConcreteFields.STRANDS, ConcreteFields.BARS);

    private final PageProxy page;
    private final PermitBox box;
    private final RefinedOffer offer;
    private final Memo<Optional<Verdict>> computed = new Memo<>();
    private final Memo<List<Alternative>> alternatives = new Memo<>();
    private final Memo<Optional<PermitCheck>> permits = new Memo<>();
    private final Memo<List<ResearchGain>> gains = new Memo<>();
    private Part part = Part.LOADS;
    private String load = "";
    private String restriction = "";
    private String rating = "";

    /** The rating at a section that was pointed at. It holds for one bridge only. */
    private @Nullable Rating pointed;

    VerdictWorkerView(PageProxy page) {
        this.page = page;
        this.box = new PermitBox(page);
        this.offer = new RefinedOffer(page);
    }

    @Override
    public Node view(BridgeFile file, Sheet sheet) throws RefusedException {
        Verdict verdict = computed.get(file, () -> rate(file)).orElse(null);
        if (verdict == null) {
            return invitation(file, LaneShare.bridge(file));
        }
        Forces forces = verdict.forces();
        VerdictViews views = new VerdictViews(verdict, sheet);
        return el(
                "div",
                keyFigures(verdict),
                el(
                        "div",
                        attr("id", RefinedOffer.ANSWER),
                        attr("tabindex", "-1"),
                        attr("data-top", ""),
                        views.answer()),
                offer.view(file, verdict, sheet),
                WarningViews.beside(
                        forces.warnings(), alternatives.get(verdict, () -> Alternative.of(verdict)), sheet, page),
                Controls.bar(Controls.toggle("Part", List.of(Part.values()), one -> one.label, part, one -> {
                    part = one;
                    choose("");
                })),
                part == Part.LOADS ? loads(verdict, views, sheet) : permit(verdict, file, views, sheet),
                FactorsTab.supplied(Assumptions.ofForces(forces.distribution()), sheet));
    }

    private Node keyFigures(Verdict verdict) {
        VerdictWords words = new VerdictWords(verdict);
        int doubts = verdict.forces().warnings().size()
                + alternatives.get(verdict, () -> Alternative.of(verdict)).size();
        return KeyFigures.of(
                el(
                        verdict.status() == Verdict.Status.OPEN && verdict.complete() ? "b.figure" : "b.figure.outside",
                        words.headline()),
                " ",
                KeyFigures.figure(
                        words.decisive().load().label() + ", RF",
                        VerdictWords.factor(words.decisive().factor())),
                Adoption.isChosen(verdict.forces().bridge()) ? el("b.figure", " On refined factors") : null,
                doubts == 0 ? null : el("span.figure", " " + Texts.count(doubts, "point") + " to check"));
    }

    /** Empty while there is no resistance, which is a prompt and not a fault. */
    private Optional<Verdict> rate(BridgeFile file) throws RefusedException {
        pointed = null;
        Bridge bridge = LaneShare.bridge(file);
        return bridge instanceof Bridge.Spanning && !Resistance.isGiven(bridge.inputs())
                ? Optional.empty()
                : Optional.of(LaneShare.rate(file));
    }

    private Node invitation(BridgeFile file, Bridge bridge) {
        boolean loaded = LoadAssembler.hasDeadLoads(bridge.inputs());
        Field described = MATERIALS.stream()
                .filter(field -> field.appliesTo(bridge.construction()))
                .findFirst()
                .orElse(null);
        return el(
                "div.invitation",
                attr("id", "no-verdict"),
                el("p", el("b", "Must this bridge be posted? "), "The answer needs:"),
                Prompts.lacksSlabThickness(file)
                        ? Controls.bar(
                                el("span", "The slab's thickness."),
                                Controls.button("Give the thickness", () -> page.show(DeckFields.THICKNESS)))
                        : null,
                loaded
                        ? null
                        : Controls.bar(
                                el("span", "Its dead loads, typed in the form or estimated from the sizes."),
                                Controls.button("Estimate them", () -> page.set(LoadFields.ESTIMATE, "true"))),
                Controls.bar(
                        el(
                                "span",
                                described == null
                                        ? "Its resistances to moment and shear."
                                        : "Its resistances, computed from what it is made of, or typed."),
                        described == null ? null : Controls.button("Describe the material", () -> page.show(described)),
                        Controls.button("Type a resistance", () -> page.show(RatingFields.MOMENT))));
    }

    private List<Node> loads(Verdict verdict, VerdictViews views, Sheet sheet) {
        String decisive = VerdictViews.name(new VerdictWords(verdict).decisive().load());
        LoadRating chosen = Stream.of(load, decisive)
                .flatMap(name -> verdict.all().stream()
                        .filter(one -> VerdictViews.name(one.load()).equals(name)))
                .findFirst()
                .orElseThrow();
        Picker<String> picker = Picker.of(VerdictViews.name(chosen.load()), name -> {
            load = name;
            choose("");
        });
        return List.of(
                el("div", attr("id", "each-truck"), views.loads(picker)),
                el("details", el("summary", "How the ratings became this verdict"), views.reasons()),
                details(verdict, chosen, views, sheet));
    }

    private List<Node> permit(Verdict verdict, BridgeFile file, VerdictViews views, Sheet sheet) {
        Node typing = box.view(file);
        PermitCheck permit;
        try {
            permit = permits.get(verdict, () -> Optional.ofNullable(verdict.permit()))
                    .orElse(null);
        } catch (RefusedException e) {
            return List.of(typing, el("p.fault", e.faults().get(0).message()));
        }
        if (permit == null || box.hasFault()) {
            return List.of(typing);
        }
        PermitViews parts = new PermitViews(permit, sheet);
        PermitCheck.Option chosen = permit.options().stream()
                .filter(option -> option.restriction().id().equals(restriction))
                .findFirst()
                .orElse(parts.decisive());
        Picker<String> picker = Picker.of(chosen.restriction().id(), id -> {
            restriction = id;
            choose("");
        });
        return List.of(
                typing,
                parts.answer(),
                parts.truck(),
                el("div", attr("id", "restrictions"), parts.options(picker)),
                el("div", ResearchGainView.of(permit, gains.get(verdict, () -> ResearchGain.of(permit)))),
                details(verdict, chosen.rating(), views, sheet));
    }

    /** One load's members, the chosen one along its length, and the working at the chosen section. */
    private Node details(Verdict verdict, LoadRating one, VerdictViews views, Sheet sheet) {
        Rating least = one.all().stream()
                .filter(other -> VerdictViews.name(other).equals(rating))
                .findFirst()
                .orElse(one.governing());
        Rating chosen = Objects.requireNonNullElse(pointed, least);
        RatingChart chart = new RatingChart(verdict.forces(), one, chosen, sheet);
        List<Rating> sections = chart.sections();
        String place = new VerdictWords(verdict).place(chosen);
        return el(
                "div",
                attr("id", "along"),
                el(
                        "h3",
                        one.load().label() + " along the "
                                + (verdict.forces().bridge() instanceof Bridge.Slab ? "slab" : "girder")),
                chart.figure(there -> pointed = there),
                Controls.bar(
                        sections.size() < 2
                                ? null
                                : Controls.slider(
                                        "Section",
                                        0,
                                        sections.size() - 1,
                                        1,
                                        chart.marked(),
                                        place,
                                        index -> pointed = sections.get((int) index)),
                        el("span", attr("id", "section-place"), place),
                        pointed == null ? null : Controls.button("Back to the least", () -> pointed = null),
                        lossButton(verdict.forces().bridge()),
                        el(
                                "span.note",
                                "Or click or tap the chart. Choose any factor for its load, member and effect.")),
                views.members(one, Picker.of(VerdictViews.name(chosen), this::choose)),
                DetailingFigure.large(verdict.forces().bridge(), chosen.member().number(), sheet),
                new ForceWorking(verdict.forces(), sheet).of(chosen));
    }

    /** Leads to the part of the form that takes it. Typed resistances have none. */
    private @Nullable Node lossButton(Bridge bridge) {
        Field rows =
                SegmentFields.ROWS.appliesTo(bridge.construction()) ? SegmentFields.ROWS : DeteriorationFields.ROWS;
        return MaterialAssembler.isGiven(bridge.inputs())
                ? Controls.button("Enter section loss", () -> page.show(rows))
                : null;
    }

    private void choose(String name) {
        rating = name;
        pointed = null;
    }
}
