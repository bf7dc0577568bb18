package org.laneshare.file;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.assumption.Assumption;
import org.laneshare.assumption.Assumptions;
import org.laneshare.assumption.Notice;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.BridgeAssembler;
import org.laneshare.bridge.Choice;
import org.laneshare.bridge.Column;
import org.laneshare.bridge.Crossing;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.RatingFields;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.SteelFields;
import org.laneshare.demand.Demand;
import org.laneshare.demand.Forces;
import org.laneshare.demand.LimitState;
import org.laneshare.demand.Member;
import org.laneshare.demand.RatedLoad;
import org.laneshare.demand.Rating;
import org.laneshare.demand.RatingMethod;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Distributor;
import org.laneshare.distribution.Factor;
import org.laneshare.distribution.Strip;
import org.laneshare.longitudinal.Force;
import org.laneshare.longitudinal.Section;
import org.laneshare.longitudinal.Sense;
import org.laneshare.posting.LoadRating;
import org.laneshare.posting.Verdict;
import org.laneshare.refined.Adoption;
import org.laneshare.support.Api;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;

/**
 * A warning, with what the other choice gives if it is about an assumption that has one.
 *
 * @param change null if there is no other choice, or the bridge cannot be computed with it
 */
@Api
public record Alternative(Notice notice, @Nullable Change change) {
    /** Defaults that are cautious, each with the value that an engineer might find in its place. */
    private static final Map<String, String> FAVOURABLE =
            Map.of(SteelFields.COMPOSITE.key(), "true", RatingFields.ADTT.key(), "1000");

    /** As a rating factor. */
    private static final double WORTH_CHECKING = 0.005;

    /**
     * One result under both choices, in the bridge's units.
     *
     * @param subject such as "the least legal rating"
     * @param choice the other choice, in words
     * @param isLegalRating whether the result is the least LRFR rating of the legal loads
     */
    public record Change(
            String subject, String choice, double now, double otherwise, String unit, boolean isLegalRating) {
        public String sentence() {
            return choice + ", " + subject
                    + (text(now).equals(text(otherwise))
                            ? " stays " + text(now)
                            : " is " + text(otherwise) + ", not " + text(now))
                    + (needsPosting() ? ", and the bridge must then be posted." : ".");
        }

        /** Whether the legal loads pass now, and would not under the other choice. */
        public boolean needsPosting() {
            return isLegalRating && !Numbers.exceeds(1, now) && Numbers.exceeds(1, otherwise);
        }

        private String text(double value) {
            return unit.isEmpty() ? Numbers.factor(value) : Numbers.significant(value, 4) + " " + unit;
        }
    }

    /** The bridge under the other choice, as one result. */
    private interface Trial {
        @Nullable
        Change change(Distribution other, String choice) throws RefusedException;
    }

    /** The warnings on a bridge's factors, besides those on ranges. */
    public static List<Alternative> of(Distribution distribution) {
        return of(
                distribution.bridge(),
                Assumptions.ofFactors(distribution).warnings(),
                (other, choice) -> factor(distribution, other, choice));
    }

    /** The same for its forces and ratings. */
    public static List<Alternative> of(Forces forces) {
        List<Notice> notices = forces.notices();
        if (notices.stream()
                .noneMatch(notice ->
                        notice.assumption() != null && notice.assumption().otherwise() != null)) {
            return notices.stream().map(notice -> new Alternative(notice, null)).toList();
        }
        if (!forces.hasDeadLoads()) {
            return of(
                    forces.bridge(),
                    notices,
                    (other, choice) -> factor(forces.distribution(), Adoption.ifChosen(other, null), choice));
        }
        boolean legal = forces.traffic().listed().stream().anyMatch(listed -> listed.crossing() == Crossing.LEGAL);
        Rating least = leastRating(forces, legal);
        if (least == null) {
            UnitSystem units = forces.bridge().units();
            double now = Dimension.MOMENT.in(units, greatestMoment(forces));
            return of(
                    forces.bridge(),
                    notices,
                    (other, choice) -> new Change(
                            "the greatest Strength I moment",
                            choice,
                            now,
                            Dimension.MOMENT.in(units, greatestMoment(forces.under(other))),
                            Dimension.MOMENT.unit(units).symbol(),
                            false));
        }
        return of(forces.bridge(), notices, rating(forces, least, legal));
    }

    /**
     * Those that bear on a verdict, with the assumption that moves it most first. Where a legal load fails, they include the cautious
     * defaults that would be worth checking.
     */
    public static List<Alternative> of(Verdict verdict) {
        return Stream.concat(of(verdict.forces()).stream().filter(one -> one.notice.besideVerdict()), cautious(verdict))
                .sorted(Comparator.comparingDouble(one -> -one.weight()))
                .toList();
    }

    /** One whose other choice needs more inputs may matter as much as any. */
    private double weight() {
        if (change != null) {
            return Math.abs(change.otherwise - change.now);
        }
        return notice.assumption() != null && notice.assumption().otherwise() != null ? Double.POSITIVE_INFINITY : 0;
    }

    private static Stream<Alternative> cautious(Verdict verdict) {
        Forces forces = verdict.forces();
        Rating least = verdict.governing();
        if (!Numbers.exceeds(1, least.factor())) {
            return Stream.empty();
        }
        List<Notice> notices = Assumptions.ofForces(forces.distribution()).all().stream()
                .filter(one -> !one.isDoubtful() && FAVOURABLE.containsKey(one.key()))
                .map(one -> new Notice(
                        one.key(),
                        one.reason(),
                        new Assumption(one.key(), one.value(), one.kind(), one.reason(), FAVOURABLE.get(one.key()))))
                .toList();
        return of(forces.bridge(), notices, rating(forces, least, true)).stream()
                .filter(one -> one.change != null && one.change.otherwise > one.change.now + WORTH_CHECKING);
    }

    private static Trial rating(Forces forces, Rating least, boolean legal) {
        return (other, choice) -> {
            Rating rating = leastRating(forces.under(other), legal);
            return rating == null
                    ? null
                    : new Change(
                            legal ? "the least legal rating" : "the HL-93 inventory rating",
                            choice,
                            least.factor(),
                            rating.factor(),
                            "",
                            legal);
        };
    }

    /** The warning, followed by what the other choice gives. */
    public String message() {
        return change == null ? notice.message() : notice.message() + " " + change.sentence();
    }

    /** A flag's or a choice's value as the form shows it. */
    public static String shown(Field field, String value) {
        Choice choice = Choice.find(Choices.of(field), value);
        return choice != null
                ? choice.label()
                : field.kind() != Field.Kind.FLAG ? value : ValueReader.isYes(value) ? "Yes" : "No";
    }

    private static List<Alternative> of(Bridge bridge, List<Notice> notices, Trial trial) {
        return notices.stream()
                .map(notice -> new Alternative(notice, change(bridge, notice.assumption(), trial)))
                .toList();
    }

    private static @Nullable Change change(Bridge bridge, @Nullable Assumption assumption, Trial trial) {
        String otherwise = assumption == null ? null : assumption.otherwise();
        if (assumption == null || otherwise == null) {
            return null;
        }
        Field field = Objects.requireNonNull(Fields.withKey(assumption.key()));
        try {
            Inputs inputs = bridge.inputs().with(field, ValueReader.read(field, otherwise, bridge.units()));
            Bridge other = BridgeAssembler.assemble(
                    inputs, construction -> Distributor.needs(construction, inputs), new Faults());
            return trial.change(
                    Distributor.distribute(other),
                    field.kind() == Field.Kind.FLAG
                            ? "With “" + field.label() + "” " + (ValueReader.isYes(otherwise) ? "on" : "off")
                            : field.kind() == Field.Kind.QUANTITY && Typed.number(otherwise) instanceof BigDecimal
                                    ? "With "
                                            + field.dimension()
                                                    .unit(bridge.units())
                                                    .after(Numbers.significant(Numbers.decimal(otherwise), 4))
                                    : "With “" + shown(field, otherwise) + "”");
        } catch (RefusedException | UnreadableException theOtherChoiceNeedsMore) {
            return null;
        }
    }

    /** The design value that the other choice raises most. */
    private static @Nullable Change factor(Distribution now, Distribution other, String choice) {
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < now.floorBeams().size(); i++) {
            changes.add(new Change(
                    "the fraction",
                    choice,
                    now.floorBeams().get(i).fraction().value(),
                    other.floorBeams().get(i).fraction().value(),
                    "",
                    false));
        }
        for (int i = 0; i < now.strips().size(); i++) {
            Strip strip = now.strips().get(i);
            Strip then = other.strips().get(i);
            changes.add(new Change(
                    "the " + strip.id() + " strip's share of a lane on each foot",
                    choice,
                    strip.perFoot(strip.design()).value(),
                    then.perFoot(then.design()).value(),
                    "",
                    false));
        }
        for (Effect effect : List.of(Effect.MOMENT, Effect.SHEAR)) {
            for (boolean exterior : List.of(true, false)) {
                Optional<Factor> then = other.governing(exterior, effect, Column.DESIGN);
                now.governing(exterior, effect, Column.DESIGN)
                        .ifPresent(factor -> changes.add(new Change(
                                "the " + (exterior ? "exterior " : "interior ") + effect.id() + " factor",
                                choice,
                                factor.design().value(),
                                then.orElseThrow().design().value(),
                                "",
                                false)));
            }
        }
        return changes.stream()
                .reduce((most, next) -> next.otherwise - next.now > most.otherwise - most.now + 1e-9 ? next : most)
                .orElse(null);
    }

    private static @Nullable Rating leastRating(Forces forces, boolean legal) {
        if (legal) {
            return Verdict.leastLegal(forces);
        }
        LoadRating inventory =
                LoadRating.of(forces, RatedLoad.all(forces, RatingMethod.LRFR).get(0));
        return inventory == null ? null : inventory.governing();
    }

    private static double greatestMoment(Forces forces) {
        double most = 0;
        for (Member member : forces.members()) {
            for (Section at : forces.sections(Force.MOMENT)) {
                most = Math.max(
                        most,
                        Demand.of(forces, member, LimitState.STRENGTH_I, at, Sense.MAX)
                                .value());
            }
        }
        return most;
    }
}
