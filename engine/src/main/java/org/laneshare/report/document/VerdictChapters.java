package org.laneshare.report.document;

import static org.laneshare.report.markup.Html.el;

import java.util.List;
import org.laneshare.bridge.RefusedException;
import org.laneshare.demand.Forces;
import org.laneshare.demand.Rating;
import org.laneshare.posting.LoadRating;
import org.laneshare.posting.PermitCheck;
import org.laneshare.posting.ResearchGain;
import org.laneshare.posting.Verdict;
import org.laneshare.posting.VerdictWords;
import org.laneshare.report.Picker;
import org.laneshare.report.Sheet;
import org.laneshare.report.drawing.DetailingFigure;
import org.laneshare.report.forces.ForceWorking;
import org.laneshare.report.markup.Node;
import org.laneshare.report.verdict.PermitViews;
import org.laneshare.report.verdict.RatingChart;
import org.laneshare.report.verdict.ResearchGainView;
import org.laneshare.report.verdict.VerdictViews;
import org.laneshare.report.working.Working;

/** What the report says of the verdict and the permit check. */
final class VerdictChapters {
    private final Verdict verdict;
    private final Sheet sheet;
    private final VerdictViews views;

    private final boolean full;

    VerdictChapters(Verdict verdict, Sheet sheet, boolean full) {
        this.verdict = verdict;
        this.sheet = sheet;
        this.views = new VerdictViews(verdict, sheet);
        this.full = full;
    }

    List<Node> posting() {
        Rating decisive = new VerdictWords(verdict).decisive();
        LoadRating load = verdict.all().stream()
                .filter(one -> one.governing().equals(decisive))
                .findFirst()
                .orElseThrow();
        return full
                ? List.of(
                        views.loads(Picker.none()),
                        views.reasons(),
                        views.members(load, Picker.none()),
                        el(
                                "div",
                                DetailingFigure.large(
                                        verdict.forces().bridge(),
                                        decisive.member().number(),
                                        sheet)),
                        worked(load))
                : List.of(views.members(load, Picker.none()), views.reasons(), worked(load));
    }

    /** Empty if there is no permit truck. */
    List<Node> permit() {
        try {
            PermitCheck permit = verdict.permit();
            if (permit == null) {
                return List.of();
            }
            PermitViews parts = new PermitViews(permit, sheet);
            return List.of(
                    el("div.together", parts.answer(), parts.truck(), parts.options(Picker.none())),
                    el("div", ResearchGainView.of(permit, ResearchGain.of(permit))),
                    worked(parts.decisive().rating()));
        } catch (RefusedException e) {
            return List.of(el("p.fails", "Left out. " + e.faults().get(0).message()));
        }
    }

    private Node worked(LoadRating load) {
        Forces forces = verdict.forces();
        Sheet column = full ? sheet : sheet.atWidth(Report.COLUMN);
        ForceWorking working = new ForceWorking(forces, column);
        return Working.illustrated(
                (full ? working.withoutFactor() : working.governingOnly()).of(load.governing()),
                new RatingChart(forces, load, load.governing(), column).figure(null));
    }
}
