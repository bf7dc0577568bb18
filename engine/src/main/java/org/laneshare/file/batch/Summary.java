package org.laneshare.file.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laneshare.assumption.Assumptions;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.RefusedException;
import org.laneshare.demand.ForceWorkLimit;
import org.laneshare.demand.Forces;
import org.laneshare.demand.Resistance;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Distributor;
import org.laneshare.file.InputReader;
import org.laneshare.support.Internal;

/**
 * One bridge's results as one row.
 *
 * @param cells in the order of {@link #columns}: texts, flags, unrounded numbers and nulls
 * @param warnings as sentences
 * @param errors why the bridge was refused; or, beside its factors, why it could not be rated
 */
public record Summary(
        Entry entry, List<@Nullable Object> cells, List<String> warnings, List<Fault> errors, Outcome outcome) {
    /** For a bridge that has no verdict. */
    public Summary(Entry entry, List<@Nullable Object> cells, List<String> warnings, List<Fault> errors) {
        this(entry, cells, warnings, errors, Outcome.NONE);
    }

    /** The header of the results. A carried column whose name is taken gets “(input)” after it. */
    public static List<String> columns(List<String> carried) {
        List<String> columns = new ArrayList<>(List.of("line", "name"));
        List<String> results = new ArrayList<>(FactorCells.COLUMNS);
        results.addAll(RatingCells.COLUMNS);
        results.addAll(VerdictCells.COLUMNS);

        results.addAll(List.of("warnings", "errors"));
        for (String name : carried) {
            columns.add(
                    name.equals("line") || name.equals("name") || results.contains(name) ? name + " (input)" : name);
        }
        columns.addAll(results);
        return List.copyOf(columns);
    }

    /** Computes the bridge's factors, and its ratings and verdict if it has a resistance. Safe to call from several threads. */
    public static Summary of(Entry entry) {
        return of(entry, false);
    }

    /** The same, where it may be an error to have no resistance. */
    @Internal
    public static Summary of(Entry entry, boolean verdictNeeded) {
        List<@Nullable Object> cells = new ArrayList<>(64);
        cells.add(entry.line() == 0 ? null : entry.line());
        cells.add(entry.name().isEmpty() ? null : entry.name());
        cells.addAll(entry.carried());
        int results =
                cells.size() + FactorCells.COLUMNS.size() + RatingCells.COLUMNS.size() + VerdictCells.COLUMNS.size();
        Set<String> warnings = new LinkedHashSet<>(entry.cautions());
        List<Fault> errors = List.of();
        VerdictCells verdict = new VerdictCells(cells, warnings);
        try {
            Distribution distribution = Distributor.distribute(InputReader.bridge(entry.checked()));
            Bridge bridge = distribution.bridge();
            cells.addAll(FactorCells.of(distribution));
            distribution.warnings().forEach(warning -> warnings.add(warning.message(bridge.units())));
            Assumptions.ofFactors(distribution).warnings().forEach(notice -> warnings.add(notice.text()));
            if (Resistance.isGiven(bridge.inputs())) {
                Forces forces = Forces.of(distribution);
                ForceWorkLimit.check(forces);
                cells.addAll(RatingCells.of(forces));
                forces.warnings().forEach(warning -> warnings.add(warning.message(bridge.units())));
                forces.notices().forEach(notice -> warnings.add(notice.text()));
                verdict.add(forces, verdictNeeded);
            } else if (verdictNeeded) {
                verdict.add(Forces.of(distribution), true);
            }
        } catch (RefusedException e) {
            errors = e.faults();
        } catch (RuntimeException e) {
            errors = List.of(new Fault(null, "A fault in the program stopped this bridge: " + e));
        }
        while (cells.size() < results) {
            cells.add(null);
        }
        cells.add(warnings.isEmpty() ? null : String.join(" ", warnings));
        cells.add(
                errors.isEmpty()
                        ? null
                        : String.join(" ", errors.stream().map(Fault::text).toList()));
        return new Summary(
                entry, Collections.unmodifiableList(cells), List.copyOf(warnings), errors, verdict.outcome());
    }
}
