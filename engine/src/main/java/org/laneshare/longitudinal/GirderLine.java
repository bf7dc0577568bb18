package org.laneshare.longitudinal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Spans;
import org.laneshare.formula.Provision;
import org.laneshare.formula.Symbol;
import org.laneshare.formula.Term;
import org.laneshare.support.Api;
import org.laneshare.units.Numbers;

/** Live loads on one beam, lane by lane. It remembers the lines and stands that it has found, so it serves one thread. */
@Api
public final class GirderLine {
    private static final double LONG_SPAN = 200;
    /** Pieces of influence lines and positions of axles, which take some 50 bytes each. */
    private static final int MOST_REMEMBERED = 1_000_000;

    private static final Provision IMPACT =
            Provision.of(Symbol.IM, "Impact", "Standard Specifications, 3.8.2.1", "min(30, 100 (50/(LI + 125)))");

    private final Beam beam;
    private final boolean hasLongSpan;
    private final Map<Section, SectionLines> bySection = new HashMap<>();
    private int remembered;
    private @Nullable SectionLines latest;

    /** One section's influence line, and the worst stands on it. */
    private final class SectionLines {
        final Section section;
        final InfluenceLine line;
        private @Nullable Side greatest;
        private @Nullable Side least;

        @Nullable
        List<Integer> piers;

        SectionLines(Section section) {
            this.section = section;
            line = beam.influence(section);
            remembered += 8 + line.pieces();
        }

        Side side(Sense sense) {
            if (sense == Sense.MAX) {
                greatest = greatest == null ? new Side(line, sense) : greatest;
                return greatest;
            }
            least = least == null ? new Side(line.times(-1), sense) : least;
            return least;
        }
    }

    /** A line turned so that more is worse. */
    private final class Side {
        final InfluenceLine whole;
        final InfluenceLine adverse;
        final double area;
        final Sense sense;
        private final List<Stand> stands = new ArrayList<>(4);
        /** Every member asks for a load's extreme before the next load comes. */
        @Nullable
        Extreme latest;

        Side(InfluenceLine whole, Sense sense) {
            this.whole = whole;
            this.adverse = whole.positivePart();
            this.area = sense.sign() * adverse.area() + 0.0;
            this.sense = sense;
            remembered += 20 + 2 * whole.pieces();
        }

        Stand stand(Vehicle vehicle) {
            for (int i = 0; i < stands.size(); i++) {
                if (stands.get(i).vehicle().equals(vehicle)) {
                    return stands.get(i);
                }
            }
            remembered += 3 + vehicle.weights().size() / 2;
            Stand stand =
                    VehicleMover.worst(vehicle.axles() == Vehicle.Axles.ALL ? whole : adverse, vehicle, sense, spans());
            stands.add(stand);
            return stand;
        }
    }

    public GirderLine(Beam beam) {
        this.beam = beam;
        this.hasLongSpan = Numbers.exceeds(Collections.max(spans().lengths()), LONG_SPAN);
    }

    public Spans spans() {
        return beam.spans();
    }

    public double position(Section section) {
        return beam.position(section);
    }

    public InfluenceLine influence(Section section) {
        return lines(section).line;
    }

    /** The force from a load of 1 kip/ft on every span. */
    public double underUniformLoad(Section section) {
        return lines(section).line.area();
    }

    @SuppressWarnings("ReferenceEquality") // To compare two loads by value costs as much as the extreme does.
    public Extreme extreme(LiveLoad load, Section section, Sense sense) {
        Side side = lines(section).side(sense);
        if (side.latest == null || side.latest.load() != load) {
            side.latest = extreme(load, section, side);
        }
        return side.latest;
    }

    private Extreme extreme(LiveLoad load, Section section, Side side) {
        Sense sense = side.sense;
        List<Extreme.Trial> tried = new ArrayList<>(load.arrangements().size());
        for (Arrangement arrangement : load.arrangements()) {
            if (reaches(arrangement.reach(), section, sense)) {
                Stand stand = arrangement.vehicle() == null ? null : side.stand(arrangement.vehicle());
                Term allowance = load.allowance() != null
                        ? load.allowance()
                        : IMPACT.apply(loadedLength(section, sense, arrangement));
                tried.add(new Extreme.Trial(
                        arrangement,
                        stand,
                        side.area,
                        allowance,
                        Extreme.Trial.sum(
                                arrangement,
                                section.force(),
                                allowance,
                                stand == null ? 0 : stand.value(),
                                arrangement.lane() * side.area)));
            }
        }
        return new Extreme(load, section, sense, tried);
    }

    /** The greatest sagging moment or deflection anywhere in a span. */
    public Extreme peak(LiveLoad load, Force force, int span) {
        return extreme(
                load,
                Peaks.in(
                        force,
                        span,
                        Peaks.EXACT,
                        section -> extreme(load, section, Sense.MAX).value()),
                Sense.MAX);
    }

    /** Where the governing arrangement's lane load lies. */
    public List<InfluenceLine.Stretch> laneStretches(Extreme extreme) {
        Extreme.Trial trial = extreme.governing();
        return trial == null || trial.arrangement().lane() == 0
                ? List.of()
                : lines(extreme.section()).side(extreme.sense()).whole.positiveStretches();
    }

    /**
     * The shear that acts together with an extreme moment, or the moment with an extreme shear. Where an axle stands on
     * the section, the shear is the larger of those on its two sides.
     */
    public Term.@Nullable Computed companion(Extreme extreme) {
        Extreme.Trial trial = extreme.governing();
        Force own = extreme.section().force();
        if (trial == null || (own != Force.MOMENT && own != Force.SHEAR)) {
            return null;
        }
        Force force = own == Force.MOMENT ? Force.SHEAR : Force.MOMENT;
        InfluenceLine line = influence(extreme.section().of(force));
        double lane = trial.arrangement().lane()
                * laneStretches(extreme).stream().mapToDouble(line::area).sum();
        List<Stand.Axle> axles =
                trial.stand() == null ? List.of() : trial.stand().axles(influence(extreme.section()));
        DoubleFunction<Term.Computed> shifted = shift -> trial.with(
                force,
                axles.stream()
                        .filter(Stand.Axle::counts)
                        .mapToDouble(axle -> axle.weight() * line.at(axle.position() + shift))
                        .sum(),
                lane);
        Term.Computed left = shifted.apply(-InfluenceLine.TOUCHING);
        Term.Computed right = shifted.apply(InfluenceLine.TOUCHING);
        return Math.abs(left.value()) > Math.abs(right.value()) ? left : right;
    }

    /**
     * The continuous piers in whose region of negative moment a section lies, under a uniform load on all spans. That is
     * none or one, or two at the very middle of a span that hogs throughout.
     */
    public List<Integer> piersNear(Section section) {
        if (!spans().isContinuousPier(2)) {
            return List.of();
        }
        SectionLines lines = lines(section);
        lines.piers = lines.piers == null ? findPiersNear(section) : lines.piers;
        return lines.piers;
    }

    private List<Integer> findPiersNear(Section section) {
        int span = section.number();
        boolean left = spans().isContinuousPier(span);
        boolean right = spans().isContinuousPier(span + 1);
        boolean onPier = (left && section.fraction() == 0) || (right && section.fraction() == 1);
        if ((!left && !right) || (!onPier && underUniformLoad(section.of(Force.MOMENT)) >= -1e-9)) {
            return List.of();
        }
        if (!left || !right || onPier) {
            return List.of(!right || (left && section.fraction() == 0) ? span : span + 1);
        }
        if (underUniformLoad(new Section(Force.MOMENT, span, 0)) >= 0
                || underUniformLoad(new Section(Force.MOMENT, span, 1)) >= 0
                || underUniformLoad(new Section(Force.MOMENT, span, 0.5)) >= 0) {
            return List.of(underUniformLoad(section.of(Force.SHEAR)) > 0 ? span : span + 1);
        }
        return section.fraction() == 0.5
                ? List.of(span, span + 1)
                : List.of(section.fraction() < 0.5 ? span : span + 1);
    }

    private boolean reaches(Arrangement.Reach reach, Section section, Sense sense) {
        Force force = section.force();
        boolean negative = force == Force.MOMENT && sense == Sense.MIN && spans().isContinuousPier(2);
        boolean pier = force == Force.REACTION && section.number() > 1 && section.number() <= spans().count();
        return switch (reach) {
            case ALL -> true;
            case MOMENT -> force == Force.MOMENT || force == Force.DEFLECTION;
            case SHEAR_AND_REACTION -> force == Force.SHEAR || force == Force.REACTION;
            case NEGATIVE_MOMENT -> negative;
            case NEAR_PIERS -> pier || (negative && !piersNear(section).isEmpty());
            case PIER_SHEAR ->
                pier || (force == Force.SHEAR && !piersNear(section).isEmpty());
            case HOGGING -> pier || negative;
            case LONG_SPANS -> hasLongSpan && Numbers.exceeds(Collections.max(spansAt(section)), LONG_SPAN);
        };
    }

    private Term loadedLength(Section section, Sense sense, Arrangement arrangement) {
        List<Double> lengths = spansAt(section);
        if (section.force() == Force.SHEAR && arrangement.lane() == 0) {
            return Symbol.L_IMPACT.given(
                    lengths.get(0) * (sense == Sense.MAX ? 1 - section.fraction() : section.fraction()),
                    "from the section to the far support");
        }
        List<Integer> piers = section.force() == Force.MOMENT && sense == Sense.MIN ? piersNear(section) : List.of();
        if (!piers.isEmpty()) {
            lengths = spansAt(Section.reaction(piers.get(0)));
        }
        return Symbol.L_IMPACT.given(
                (lengths.get(0) + lengths.get(lengths.size() - 1)) / 2,
                lengths.size() == 1 ? "the span" : "mean of the spans beside the pier");
    }

    private List<Double> spansAt(Section section) {
        int number = section.number();
        return spans().lengths()
                .subList(
                        Math.max(0, number - (section.force() == Force.REACTION ? 2 : 1)),
                        Math.min(number, spans().count()));
    }

    /** One section is asked for many times in a row, once for each load. */
    private SectionLines lines(Section section) {
        if (latest == null || !latest.section.equals(section)) {
            latest = lookUp(section);
        }
        return latest;
    }

    private SectionLines lookUp(Section section) {
        SectionLines lines = bySection.get(section);
        if (lines == null) {
            if (remembered > MOST_REMEMBERED) {
                bySection.clear();
                remembered = 0;
            }
            lines = new SectionLines(section);
            bySection.put(section, lines);
        }
        return lines;
    }
}
