package org.laneshare.posting;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Crossing;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.model.Culprit;
import org.laneshare.demand.Forces;
import org.laneshare.demand.ListedVehicle;
import org.laneshare.demand.RatedLoad;
import org.laneshare.demand.Rating;
import org.laneshare.formula.Symbol;
import org.laneshare.formula.Term;
import org.laneshare.longitudinal.Vehicle;
import org.laneshare.support.Api;

/**
 * Whether one heavy truck may cross, and under which restriction.
 *
 * @param options one for each restriction, from the mildest to the strictest
 */
@Api
public record PermitCheck(Verdict verdict, Vehicle truck, List<Option> options) {
    private static final Term WALKING = Symbol.IM.given(0, "none at 10 mph or less, MBE 6A.4.5.5");

    /** The terms on which a permit is given. */
    public enum Restriction {
        ROUTINE("routine", Crossing.ROUTINE, "Any number of trips, in traffic"),
        MULTIPLE_TRIP("multipleTrip", Crossing.MULTIPLE_TRIP, "Under 100 trips, in traffic"),
        SINGLE_TRIP("singleTrip", Crossing.SINGLE_TRIP, "One trip, in traffic"),
        ESCORTED("escorted", Crossing.ESCORTED, "One trip, escorted and alone on the bridge"),
        WALKING_SPEED("walkingSpeed", Crossing.ESCORTED, "One trip, escorted, alone and at walking speed");

        private final String id;
        private final Crossing crossing;
        private final String label;

        Restriction(String id, Crossing crossing, String label) {
            this.id = id;
            this.crossing = crossing;
            this.label = label;
        }

        public String id() {
            return id;
        }

        public String label() {
            return label;
        }
    }

    /** The truck's rating under one restriction. */
    public record Option(Restriction restriction, LoadRating rating) {}

    /** For any truck, besides that of the bridge's file. */
    public static PermitCheck of(Verdict verdict, Vehicle truck) throws RefusedException {
        Forces forces = verdict.forces();
        List<Option> options = new ArrayList<>();
        for (Restriction restriction : Restriction.values()) {
            Term allowance = restriction == Restriction.WALKING_SPEED ? WALKING : null;
            LoadRating rating = LoadRating.of(
                    forces, RatedLoad.of(forces, new ListedVehicle(truck, restriction.crossing, false, allowance)));
            if (rating == null) {
                throw new RefusedException(
                        Culprit.PERMIT_AXLES.key(), "The permit truck strains no resistance that is known.");
            }
            options.add(new Option(restriction, rating));
        }
        return new PermitCheck(verdict, truck, List.copyOf(options));
    }

    /** The mildest restriction under which the truck rates 1 or more; null if there is none. */
    public @Nullable Option mildest() {
        return options.stream()
                .filter(option -> option.rating.passes())
                .findFirst()
                .orElse(null);
    }

    /** Whether the bridge carries its legal loads, without which the manual rates no permit (6A.4.5.2). */
    public boolean carriesLegalLoads() {
        return verdict.legal().stream().allMatch(LoadRating::passes);
    }

    /** Whether it may cross under a restriction: it rates 1 or more there, the rating is complete, and legal loads pass. */
    public boolean allows(Option option) {
        return option.rating.passes() && verdict.complete() && carriesLegalLoads();
    }

    /** The answer in full. */
    public String sentence() {
        return headline() + " " + reason();
    }

    /** One short sentence. */
    public String headline() {
        Option mildest = mildest();
        if (mildest == null) {
            return "This truck may not cross.";
        }
        if (!allows(mildest)) {
            return carriesLegalLoads()
                    ? "No answer yet: " + new VerdictWords(verdict).unrated() + "."
                    : "No permit: the bridge does not carry its legal loads.";
        }
        return mildest.restriction == Restriction.ROUTINE
                ? "This truck may cross."
                : "This truck may cross, with a restriction.";
    }

    /** The sentences that follow the headline. */
    public String reason() {
        Option mildest = mildest();
        Option shown = mildest == null ? options.get(options.size() - 1) : mildest;
        String terms = shown.restriction.label;
        String factor = VerdictWords.factor(shown.rating.factor());
        if (mildest == null) {
            return "Even escorted, alone and at walking speed it rates " + factor + ".";
        }
        Rating optional = shown.rating.failedOptional();
        String aside = (optional == null ? "" : " " + VerdictWords.optional(optional))
                + (Vehicle.areTooWide(truck.gaps())
                        ? " But no two of its axles are near each other: check the unit of its spacings."
                        : "");
        if (allows(mildest)) {
            return terms + ": RF " + factor + "." + aside;
        }
        return (carriesLegalLoads()
                        ? "In what is rated"
                        : "The manual rates permits only on a bridge that does (6A.4.5.2). By itself")
                + " the truck rates " + factor + " for " + terms.toLowerCase(Locale.ROOT) + "." + aside;
    }
}
