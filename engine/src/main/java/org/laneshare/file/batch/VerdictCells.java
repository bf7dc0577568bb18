package org.laneshare.file.batch;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.model.OwnerPolicy;
import org.laneshare.demand.Forces;
import org.laneshare.demand.Rating;
import org.laneshare.posting.PermitCheck;
import org.laneshare.posting.Sign;
import org.laneshare.posting.Verdict;
import org.laneshare.posting.VerdictWords;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;

/** A bridge's verdict, as cells. */
final class VerdictCells {
    static final List<String> COLUMNS = Texts.split(
            "verdict legalRating legalGoverns weightLimit signs ratingPolicy weightUnit permit permitRating permitAnswer",
            ' ');

    private final List<@Nullable Object> cells;
    private final Set<String> warnings;
    private Outcome outcome = Outcome.NONE;

    /** With the cells and the warnings of the row so far. */
    VerdictCells(List<@Nullable Object> cells, Set<String> warnings) {
        this.cells = cells;
        this.warnings = warnings;
    }

    Outcome outcome() {
        return outcome;
    }

    /** Adds them to a row. Unless a verdict is needed, a bridge that can have none keeps its other results, with a warning. */
    void add(Forces forces, boolean needed) throws RefusedException {
        Verdict verdict;
        try {
            verdict = Verdict.of(forces);
        } catch (RefusedException e) {
            if (needed) {
                throw e;
            }
            warnings.add(VerdictWords.none(e));
            return;
        }
        cells.addAll(of(verdict));
        outcome = Outcome.of(verdict);
        verdict.forces()
                .warnings()
                .forEach(warning -> warnings.add(warning.message(forces.bridge().units())));
        warnings.addAll(new VerdictWords(verdict).remarks());
        PermitCheck permit = verdict.permit();
        if (permit != null) {
            outcome = outcome.with(permit);
            PermitCheck.Restriction restriction = outcome.restriction();
            PermitCheck.Option shown = Objects.requireNonNullElse(
                    permit.mildest(), permit.options().get(permit.options().size() - 1));
            cells.add(
                    restriction != null
                            ? restriction.id()
                            : outcome.passage() == Outcome.Passage.BARRED ? "no" : "incomplete");
            cells.add(shown.rating().factor());
            cells.add(permit.sentence());
        }
    }

    /** A sheet is sorted and filtered by one cell, so the verdict's own cell says if the rating is incomplete. */
    private static List<@Nullable Object> of(Verdict verdict) {
        VerdictWords words = new VerdictWords(verdict);
        Rating least = verdict.governing();
        List<Sign> signs = verdict.signs();
        OwnerPolicy policy = verdict.forces().policy();
        return Arrays.asList(
                verdict.complete()
                        ? verdict.status().id()
                        : verdict.status() == Verdict.Status.OPEN
                                ? "incomplete"
                                : verdict.status().id() + ", incomplete",
                least.factor(),
                least.load().id() + ", " + least.member().label().toLowerCase(Locale.ROOT) + ", "
                        + VerdictWords.what(least),
                signs.stream()
                        .filter(sign -> sign.kind() == Sign.Kind.ONE_LIMIT)
                        .map(sign -> new BigDecimal(VerdictWords.figure(
                                sign.lines().get(0).tons(),
                                verdict.forces().bridge().units())))
                        .findFirst()
                        .orElse(null),
                signs.isEmpty()
                        ? null
                        : String.join("; ", signs.stream().map(words::sign).toList()),
                !policy.given() ? null : policy.name().isEmpty() ? "unnamed" : policy.name(),
                signs.isEmpty()
                        ? null
                        : Dimension.WEIGHT
                                .unit(verdict.forces().bridge().units())
                                .symbol());
    }
}
