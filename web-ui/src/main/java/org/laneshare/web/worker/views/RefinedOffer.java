package org.laneshare.web.worker.views;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laneshare.LaneShare;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.RefinedFields;
import org.laneshare.bridge.RefusedException;
import org.laneshare.distribution.Distribution;
import org.laneshare.file.BridgeFile;
import org.laneshare.posting.Verdict;
import org.laneshare.refined.Adoption;
import org.laneshare.refined.DeckAnalysis;
import org.laneshare.refined.Refinement;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.report.verdict.SecondOpinion;
import org.laneshare.web.form.Controls;
import org.laneshare.web.state.Memo;
import org.laneshare.web.worker.PageProxy;
import org.laneshare.web.worker.WorkerMessage;

/** Below a posting: asks what a model of the deck would make of it, and lets the engineer adopt that. */
final class RefinedOffer {
    /** The id of the verdict above the offer. */
    static final String ANSWER = "rating-answer";

    private static final Map<Field, String> ADOPTED = Map.of(RefinedFields.MODEL, "plate", RefinedFields.ADOPT, "true");

    private record Opinion(Verdict verdict, Refinement refinement) {}

    private final PageProxy page;
    private final Memo<Opinion> opinions = new Memo<>();
    private boolean asked;

    RefinedOffer(PageProxy page) {
        this.page = page;
    }

    /** Null where there is nothing to offer. */
    @Nullable
    Node view(BridgeFile file, Verdict verdict, Sheet sheet) {
        Bridge bridge = verdict.forces().bridge();
        if (Adoption.isChosen(bridge)) {
            return Controls.bar(
                    el("span", attr("id", "adopted"), "This rating takes refined factors."),
                    Controls.button("See the model", page::showRefined),
                    Controls.button("Go back to the code's", () -> page.set(RefinedFields.ADOPT, "")));
        }
        if (verdict.status() == Verdict.Status.OPEN || !RefinedFields.hasModel(bridge.construction())) {
            return null;
        }
        if (!asked) {
            return Controls.bar(
                    Controls.button("Can the posting be lifted?", () -> asked = true),
                    el("span.note", "Rates the bridge again on a plate model of its deck."));
        }
        Node hide = Controls.button("Hide", () -> asked = false);
        try {
            Opinion opinion = opinions.get(verdict, () -> rate(file));
            return el(
                    "div.invitation",
                    attr("id", "opinion"),
                    new SecondOpinion(verdict, opinion.verdict, opinion.refinement, sheet).node(),
                    Controls.bar(Controls.button("Adopt the refined factors", this::adopt), hide));
        } catch (RefusedException e) {
            return el(
                    "div.invitation",
                    attr("id", "opinion"),
                    el("p", el("b", "The deck cannot be modelled yet.")),
                    e.faults().stream().map(this::fault).toList(),
                    Controls.bar(hide));
        }
    }

    private static Opinion rate(BridgeFile file) throws RefusedException {
        Distribution code =
                LaneShare.factors(file.with(RefinedFields.MODEL, "plate").with(RefinedFields.ADOPT, true));
        Refinement refinement = Refinement.of(DeckAnalysis.of(code.bridge()));
        return new Opinion(Verdict.of(code, refinement), refinement);
    }

    private void adopt() {
        asked = false;
        page.send(new WorkerMessage.SetFields("", ADOPTED));
        page.send(new WorkerMessage.Focus(ANSWER));
    }

    private Node fault(Fault fault) {
        Field field = Fields.ALL.stream()
                .filter(one -> one.key().equals(fault.field()))
                .findFirst()
                .orElse(null);
        return Controls.bar(
                el("span", field == null ? fault.message() : field.label() + ": " + fault.message()),
                field == null ? null : Controls.button("Show the field", () -> page.show(field)));
    }
}
