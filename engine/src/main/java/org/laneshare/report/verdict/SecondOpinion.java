package org.laneshare.report.verdict;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laneshare.demand.Rating;
import org.laneshare.posting.LoadRating;
import org.laneshare.posting.Verdict;
import org.laneshare.posting.VerdictWords;
import org.laneshare.refined.Adoption;
import org.laneshare.refined.AdoptionNotes;
import org.laneshare.refined.Refinement;
import org.laneshare.report.Grid;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.report.refined.ModelNotes;
import org.laneshare.report.working.Notes;
import org.laneshare.support.Internal;
import org.laneshare.units.Numbers;

/** The verdict under the code's factors beside that under a model of the deck. */
@Internal
public record SecondOpinion(Verdict code, Verdict refined, Refinement refinement, Sheet sheet) {
    /** What the model does to the posting, in a sentence. */
    public String outcome() {
        if (refined.status() == Verdict.Status.OPEN) {
            return refined.complete()
                    ? "On refined factors the posting can be lifted."
                    : "On refined factors all that was rated passes, but the rating is incomplete.";
        }
        if (refined.complete() && passes(refined.legal()) && !passes(code.legal())) {
            return "On refined factors the limit for legal trucks can be lifted, but that for emergency vehicles cannot.";
        }
        double before = least(code).term().value();
        double after = least(refined).term().value();
        String change = " from " + VerdictWords.factor(before) + " to " + VerdictWords.factor(after) + " ("
                + least(refined).load().label() + ").";
        return Numbers.exceeds(after, before)
                ? "The posting cannot be lifted, but refined factors raise the least rating factor" + change
                : Numbers.exceeds(before, after)
                        ? "Refined factors do not help: the least rating factor falls" + change
                                + " The code's factors may be too kind to this bridge."
                        : "Refined factors do not help: the least rating factor stays as it is.";
    }

    public Node node() {
        Grid grid = new Grid("numbers", "The least rating factor of each load that decides the verdict")
                .head("Load", "Code", "Refined", Grid.words("Governs when refined"));
        for (LoadRating one : deciding(refined).toList()) {
            Rating after = one.governing();
            grid.row(
                    one.load().label(),
                    deciding(code)
                            .filter(other -> other.load().id().equals(one.load().id()))
                            .map(other -> factor(other.governing()))
                            .findFirst()
                            .orElse(el("span", "–")),
                    factor(after),
                    Grid.words(after.member().label() + ", " + VerdictWords.what(after)));
        }
        return el(
                "div",
                el("p", el("b", attr("id", "opinion-outcome"), outcome())),
                el("div.opinions", side("The code's factors", code), side("Refined factors", refined)),
                el("p", attr("id", "opinion-error"), AdoptionNotes.allowed(refinement.analysis())),
                Notes.warnings(assumed()),
                ModelNotes.of(refinement.analysis()),
                grid.node());
    }

    /** What only the refined rating takes for granted. */
    private List<String> assumed() {
        List<String> assumed = new ArrayList<>(refined.forces().cautions());
        assumed.removeAll(code.forces().cautions());
        assumed.removeAll(Adoption.cautions(refined.forces().distribution()));
        return assumed;
    }

    private Node side(String title, Verdict verdict) {
        VerdictWords words = new VerdictWords(verdict);
        VerdictViews views = new VerdictViews(verdict, sheet);
        List<Node> signs = views.signs();
        return el(
                "section.finding." + views.tone(),
                el(
                        "div.finding-words",
                        el("p.note", title),
                        el("p.headline", el("b", words.headline())),
                        el("p", words.governs(words.decisive()) + ".")),
                signs.isEmpty() ? null : el("div.signs", signs));
    }

    private static Node factor(Rating rating) {
        return el(
                rating.term().value() < 1 ? "b.fails" : "span",
                VerdictWords.factor(rating.term().value()));
    }

    private static boolean passes(List<LoadRating> loads) {
        return loads.stream().allMatch(LoadRating::passes);
    }

    private static Rating least(Verdict verdict) {
        return deciding(verdict)
                .map(LoadRating::governing)
                .reduce(Rating::lesser)
                .orElseThrow();
    }

    private static Stream<LoadRating> deciding(Verdict verdict) {
        return Stream.concat(verdict.legal().stream(), verdict.emergency().stream());
    }
}
