package org.laneshare.report.refined;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Column;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Place;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Factor;
import org.laneshare.distribution.Method;
import org.laneshare.refined.Loading;
import org.laneshare.refined.RefinedFactor;
import org.laneshare.refined.Refinement;
import org.laneshare.report.Grid;
import org.laneshare.report.Picker;
import org.laneshare.report.Sheet;
import org.laneshare.report.factors.FactorGrids;
import org.laneshare.report.factors.Subject;
import org.laneshare.report.markup.Node;
import org.laneshare.report.working.Notes;
import org.laneshare.report.working.Working;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;

/** A deck model's factors for girders, beside the code's, about one chosen factor. */
public final class RefinedViews {
    private final Distribution code;
    private final Refinement refinement;
    private final Sheet sheet;
    private final Subject.OfGirder subject;
    private final RefinedFactor factor;
    private final Loading loading;
    private final ModelWorking model;
    private final Picker<Subject.OfGirder> picker;

    /** A subject that the bridge does not have gives way to the governing exterior moment. */
    public RefinedViews(
            Distribution code,
            Refinement refinement,
            Subject.@Nullable OfGirder wanted,
            Sheet sheet,
            @Nullable Consumer<Subject.OfGirder> choose) {
        this.code = code;
        this.refinement = refinement;
        this.sheet = sheet;
        this.subject = wanted != null
                        && code.find(wanted.girder(), wanted.effect(), wanted.at())
                                .isPresent()
                        && refinement
                                        .factor(wanted.girder(), wanted.effect(), wanted.at())
                                        .loading(wanted.column())
                                != null
                ? wanted
                : named(governing(true, Effect.MOMENT).orElseThrow(), Column.DESIGN);
        this.factor = refinement.factor(subject.girder(), subject.effect(), subject.at());
        this.loading = Objects.requireNonNull(factor.loading(subject.column()));
        this.model = new ModelWorking(refinement, factor, loading, sheet);
        this.picker = new Picker<>(subject::equals, choose);
    }

    public Subject.OfGirder subject() {
        return subject;
    }

    public Node plan() {
        return model.plan();
    }

    /** The deck in perspective, and its cross-section. */
    public Node deflected(double width) {
        return el(
                "div",
                model.perspective(width),
                DeflectedDrawing.figure(loading.deflected(), loading.placement().wheels(), sheet.atWidth(width)));
    }

    /** For each side and effect, the largest refined factor beside the code's for the same girder and place. */
    public Node summary() {
        List<Effect> effects = Refinement.EFFECTS.stream()
                .filter(effect -> governing(true, effect).isPresent())
                .toList();
        Grid grid = new Grid(
                        "summary",
                        "Governing refined factors, in " + sheet.factorUnit()
                                + ", with the code's factor and the difference")
                .head("Girder", effects.stream().map(Effect::label).toList());
        for (boolean exterior : new boolean[] {false, true}) {
            List<Node> cells = effects.stream()
                    .flatMap(effect -> governing(exterior, effect).stream())
                    .map(one -> picker.pick(
                            named(one, Column.DESIGN),
                            attr(
                                    "id",
                                    "refined-" + (exterior ? "exterior-" : "interior-")
                                            + one.effect().id()),
                            el("b", sheet.factor(one.design().value())),
                            el(
                                    "small",
                                    "code ",
                                    FactorGrids.value(coded(one).design(), sheet),
                                    ", " + difference(one))))
                    .toList();
            if (!cells.isEmpty()) {
                grid.row(exterior ? "Exterior" : "Interior", cells);
            }
        }
        return grid.fitted(sheet).node();
    }

    public Node girders(Effect effect, Place at) {
        Grid grid = new Grid("numbers", effect.label() + " at " + at.id() + ", in " + sheet.factorUnit())
                .head("Girder", "1 lane", "2+ lanes", "Design", "Code", "Difference");
        for (RefinedFactor one : refinement.factors()) {
            if (one.effect() == effect && one.at().equals(at)) {
                grid.row(
                        one.girder(),
                        Stream.of(Column.ONE_LANE, Column.MULTI_LANE, Column.DESIGN)
                                .map(column -> cell(one, column))
                                .toList(),
                        FactorGrids.value(coded(one).design(), sheet),
                        difference(one));
            }
        }
        return grid.node();
    }

    public Node working() {
        Working working = model.withModel(model.ofLoading());
        return el(
                "section.working",
                el(
                        "h3",
                        "Girder " + factor.girder() + ", "
                                + factor.effect().label().toLowerCase(Locale.ROOT) + " at "
                                + factor.at().id() + ": "
                                + subject.column().label().toLowerCase(Locale.ROOT)),
                el(
                        "p.answer",
                        el("b", sheet.factor(loading.value()) + " " + sheet.factorUnit()),
                        " · " + Texts.count(loading.lanes(), "lane") + " loaded",
                        Notes.mark(Method.REFINED)),
                working.node());
    }

    private Node cell(RefinedFactor one, Column column) {
        Loading shown = one.loading(column);
        return shown == null
                ? el("span", "–")
                : picker.pick(
                        named(one, column), el(column == Column.DESIGN ? "b" : "span", sheet.factor(shown.value())));
    }

    private Optional<RefinedFactor> governing(boolean exterior, Effect effect) {
        return refinement.factors().stream()
                .filter(one -> one.effect() == effect && code.isExterior(one.girder()) == exterior)
                .reduce((most, next) ->
                        Numbers.exceeds(next.design().value(), most.design().value() + 1e-6) ? next : most);
    }

    private Factor coded(RefinedFactor one) {
        return code.factor(one.girder(), one.effect(), one.at());
    }

    private String difference(RefinedFactor one) {
        return percent(one.percentAbove(coded(one).design().value()), sheet);
    }

    static String percent(@Nullable Double percent, Sheet sheet) {
        return percent == null ? "–" : (percent > 0 ? "+" : "") + sheet.number(Dimension.NUMBER, percent, 1) + "%";
    }

    private static Subject.OfGirder named(RefinedFactor one, Column column) {
        return new Subject.OfGirder(one.girder(), one.effect(), one.at(), column);
    }
}
