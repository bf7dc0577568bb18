package org.laneshare.posting;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.assumption.Unchecked;
import org.laneshare.bridge.Crossing;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.model.Culprit;
import org.laneshare.capacity.Limit;
import org.laneshare.demand.ForceWorkLimit;
import org.laneshare.demand.Forces;
import org.laneshare.demand.ListedVehicle;
import org.laneshare.demand.Member;
import org.laneshare.demand.RatedLoad;
import org.laneshare.demand.Rating;
import org.laneshare.demand.RatingMethod;
import org.laneshare.demand.Ratings;
import org.laneshare.demand.Resistance;
import org.laneshare.distribution.Distribution;
import org.laneshare.formula.Rule;
import org.laneshare.longitudinal.Vehicle;
import org.laneshare.longitudinal.Vehicles;
import org.laneshare.refined.Refinement;
import org.laneshare.support.Api;
import org.laneshare.support.Internal;

/**
 * Whether a bridge may stay open to all legal traffic, by LRFR and its owner's policy. Like its {@link Forces}, it serves one thread.
 * Read {@link #complete()} before acting on {@link #status()}.
 */
@Api
public final class Verdict {
    private static final Rule CLOSING = Rule.reading(
            "Closing a bridge",
            "The bridge is closed only if every legal truck's posting is below the policy's least, which is 3 tons unless it says otherwise.");
    private static final Rule WHAT_GOVERNS = Rule.reading(
            "What sets a posting",
            "Each truck takes its least rating over girders, effects, strength and Service II. Service III and Service I count only if the policy names the level.");
    private static final Rule SCREENING = Rule.reading(
            "The notional load",
            "The NRL only screens for SU4 to SU7, so it sets no posting where all four are rated.");

    /** What must be done. */
    public enum Status {
        OPEN,
        /** For legal trucks, for emergency vehicles, or for both. */
        POST,
        CLOSE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** An effect that went unrated, with the members for which it did. */
    public record Gap(Effect effect, List<Member> members) {}

    private final Forces forces;
    private final List<RatedLoad> loads;
    private final List<LoadRating> legal;
    private final List<LoadRating> emergency;
    private final Status status;
    private @Nullable List<LoadRating> all;

    private Verdict(Forces forces) {
        this.forces = forces;
        loads = RatedLoad.all(forces, RatingMethod.LRFR);
        legal = LoadRating.of(forces, deciding(loads));
        emergency = LoadRating.of(forces, loads.stream().filter(load -> load.crossing() == Crossing.EMERGENCY));
        status = trucks().stream()
                        .allMatch(one -> Posting.of(forces, one.governing()).closed())
                ? Status.CLOSE
                : Stream.concat(legal.stream(), emergency.stream()).allMatch(LoadRating::passes)
                        ? Status.OPEN
                        : Status.POST;
    }

    /**
     * Rates the legal trucks and the emergency vehicles, whether or not the bridge lists them.
     *
     * @param solved the bridge's refinement if that is at hand, or null
     * @throws RefusedException with the faults of its loads, or if it has no resistance
     */
    public static Verdict of(Distribution distribution, @Nullable Refinement solved) throws RefusedException {
        return of(Forces.of(distribution, solved));
    }

    /** The same from the bridge's forces, whose work serves again. */
    @Internal
    public static Verdict of(Forces asListed) throws RefusedException {
        Forces forces = asListed.forVerdict();
        ForceWorkLimit.check(forces);
        if (forces.members().stream()
                .allMatch(member ->
                        Ratings.effects(forces, member, Limit.STRENGTH_I).isEmpty())) {
            throw new RefusedException(
                    Culprit.MOMENT.key(),
                    "A verdict needs the dead loads and a resistance: type them, or describe the girders' steel, bars, strands or timber.");
        }
        Verdict verdict = new Verdict(forces);
        if (verdict.trucks().isEmpty()) {
            throw new RefusedException(
                    null, "No legal truck strains a resistance that is known, so there is no verdict.");
        }
        return verdict;
    }

    /** The least rating that would set a posting among the legal loads that these forces list; null if there is none. */
    @Internal
    public static @Nullable Rating leastLegal(Forces forces) {
        return deciding(RatedLoad.all(forces, RatingMethod.LRFR))
                .map(load -> Ratings.governing(forces, load))
                .filter(Objects::nonNull)
                .reduce(Rating::lesser)
                .orElse(null);
    }

    private static Stream<RatedLoad> deciding(List<RatedLoad> loads) {
        List<RatedLoad> legal =
                loads.stream().filter(load -> load.crossing() == Crossing.LEGAL).toList();
        boolean screened =
                Vehicles.HAULING.stream().allMatch(truck -> legal.stream().anyMatch(load -> is(load, truck)));
        return legal.stream().filter(load -> !screened || !is(load, Vehicles.NRL));
    }

    private static boolean is(RatedLoad load, Vehicle vehicle) {
        ListedVehicle listed = load.listed();
        return listed != null && listed.vehicle().equals(vehicle);
    }

    /** With the legal trucks and the emergency vehicles among its further vehicles. */
    public Forces forces() {
        return forces;
    }

    /** By what was rated. */
    public Status status() {
        return status;
    }

    /** False if moment, negative moment or shear went unrated for any member. The true verdict may then be worse. */
    public boolean complete() {
        return gaps().isEmpty();
    }

    public List<Gap> gaps() {
        List<Gap> gaps = new ArrayList<>();
        for (Effect effect : Resistance.effects(forces.bridge().spans())) {
            List<Member> members = forces.members().stream()
                    .filter(member ->
                            !Ratings.effects(forces, member, Limit.STRENGTH_I).contains(effect))
                    .toList();
            if (!members.isEmpty()) {
                gaps.add(new Gap(effect, members));
            }
        }
        return gaps;
    }

    /** The least legal rating. */
    public Rating governing() {
        return legal.stream().map(LoadRating::governing).reduce(Rating::lesser).orElseThrow();
    }

    /** The legal loads that decide the posting: the trucks, and the lane-type load where it applies. */
    public List<LoadRating> legal() {
        return legal;
    }

    /** The same without the lane-type load. */
    public List<LoadRating> trucks() {
        return legal.stream().filter(one -> one.load().listed() != null).toList();
    }

    public List<LoadRating> emergency() {
        return emergency;
    }

    /** The legal loads and emergency vehicles, and then the loads that have no say: HL-93 and any further vehicles. */
    public List<LoadRating> all() {
        if (all == null) {
            List<LoadRating> deciding =
                    Stream.concat(legal.stream(), emergency.stream()).toList();
            Stream<RatedLoad> others = loads.stream()
                    .filter(load ->
                            deciding.stream().noneMatch(one -> one.load().equals(load)));
            all = Stream.concat(deciding.stream(), LoadRating.of(forces, others).stream())
                    .toList();
        }
        return all;
    }

    /** Whether a load has a say in the status and the signs. */
    public boolean decides(LoadRating one) {
        return Stream.concat(legal.stream(), emergency.stream())
                .anyMatch(other -> other.load().equals(one.load()));
    }

    /** None unless the bridge is posted. */
    public List<Sign> signs() {
        return status == Status.POST ? Signs.of(forces, legal, emergency) : List.of();
    }

    /** The answer in a sentence or two. It says so if the rating is incomplete. */
    public String sentence() {
        VerdictWords words = new VerdictWords(this);
        return words.headline() + " " + words.reason();
    }

    /** What no rating here covers, each as a phrase. */
    public List<String> notChecked() {
        List<String> phrases = new ArrayList<>();
        gaps().forEach(gap -> phrases.add(VerdictWords.gap(gap, forces)));
        phrases.addAll(Unchecked.ofItsKind(forces.bridge()));
        phrases.addAll(forces.notChecked());
        phrases.addAll(Unchecked.ALWAYS);
        return List.copyOf(new LinkedHashSet<>(phrases));
    }

    /** The readings by which the ratings became this verdict. */
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>(List.of(WHAT_GOVERNS));
        if (loads.stream().filter(load -> load.crossing() == Crossing.LEGAL).count()
                > deciding(loads).count()) {
            rules.add(SCREENING);
        }
        if (legal.stream().anyMatch(one -> Posting.of(forces, one.governing()).closed())) {
            rules.add(CLOSING);
        }
        signs().forEach(sign -> rules.addAll(Signs.rules(sign.kind())));
        return rules;
    }

    /**
     * The check of the truck under {@code permit} in the bridge's file; null if there is none.
     *
     * @throws RefusedException if its axles make no truck
     */
    public @Nullable PermitCheck permit() throws RefusedException {
        Vehicle truck = RatedLoad.permitTruck(forces);
        return truck == null ? null : PermitCheck.of(this, truck);
    }
}
