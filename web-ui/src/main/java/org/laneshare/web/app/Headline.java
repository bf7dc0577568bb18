package org.laneshare.web.app;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import org.jspecify.annotations.Nullable;
import org.laneshare.distribution.Distribution;
import org.laneshare.refined.Adoption;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.support.Texts;
import org.laneshare.web.form.Prompts;
import org.laneshare.web.state.Workspace;
import org.laneshare.web.tabs.FactorFigures;

/** The line that stays in sight while the form is filled in: the governing numbers, or what keeps them from coming. */
final class Headline {
    private Headline() {}

    /** @param ofTab the open tab's own numbers, which come before the factors */
    static Node view(Workspace workspace, Prompts prompts, @Nullable Node ofTab, Sheet sheet) {
        Distribution results = workspace.editor().results();
        Node state = prompts.isEmpty()
                ? null
                : prompts.wrong().isEmpty()
                        ? el(
                                "b.figure",
                                "Next: "
                                        + Prompts.field(prompts.wanted().get(0)).label())
                        : el("b.figure.fails", Texts.count(prompts.wrong().size(), "input") + " to correct");
        return el(
                "p.headline-bar",
                attr("id", "headline"),
                state,
                " ",
                workspace.editor().bridge() == null ? el("span.figure", "No results yet") : null,
                ofTab == null ? null : el(prompts.isEmpty() ? "span" : "span.out-of-date", ofTab, " "),
                results == null
                        ? null
                        : el(
                                "span" + (ofTab == null ? "" : ".second")
                                        + (workspace.editor().isStale() ? ".out-of-date" : ""),
                                Adoption.isChosen(results.bridge()) ? "Code: " : null,
                                FactorFigures.of(results, sheet),
                                ofTab != null || results.warnings().isEmpty()
                                        ? null
                                        : el(
                                                "span.figure.outside",
                                                Texts.count(results.warnings().size(), "warning"))));
    }
}
