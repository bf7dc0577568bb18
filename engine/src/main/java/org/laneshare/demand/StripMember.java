package org.laneshare.demand;

import static org.laneshare.formula.Symbol.BARRIER;
import static org.laneshare.formula.Symbol.G;
import static org.laneshare.formula.Symbol.G_PART;
import static org.laneshare.formula.Symbol.LOADED;
import static org.laneshare.formula.Symbol.STRIP_EDGE;
import static org.laneshare.formula.Symbol.W;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.CrossSection;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Place;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.model.LoadModel;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Method;
import org.laneshare.distribution.Share;
import org.laneshare.distribution.StandardSpecifications;
import org.laneshare.distribution.Strip;
import org.laneshare.formula.Provision;
import org.laneshare.formula.Rule;
import org.laneshare.formula.Term;
import org.laneshare.longitudinal.Vehicle;
import org.laneshare.longitudinal.Vehicles;
import org.laneshare.refined.Adoption;
import org.laneshare.refined.AlongSpans;
import org.laneshare.transverse.MultiplePresence;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;

/** One width of a slab bridge, within its interior strip or its edge strip. */
final class StripMember implements Member {
    private static final Provision ON_WIDTH = Provision.of(G, "Lanes on the width for the forces", "", "g0 bs");
    private static final Provision STANDARD =
            Provision.of(G, "Lanes on one foot of slab", "Standard Specifications, 3.24.3.2", "12/E");
    private static final Provision STANDARD_ON_ALL =
            Provision.of(G, "Lanes on one foot of a slab that is narrower than its strips", "", "Nn/W");
    private static final Provision ALIKE =
            Provision.of(G, "All lanes loaded, and the whole width deflecting alike", "2.5.2.6.2", "m Nn/W");
    private static final Provision LANE_PART = Provision.of(
            G_PART,
            "The part of the 10 ft lane load that lies on the edge strip",
            "4.6.2.1.4b",
            "(max(0, Eedge/12 - wb)/10) (12 bs/Eedge)");
    private static final Rule AT_PIER =
            Rule.reading("Slab at a pier", "Over a pier a slab takes the narrower strip of the two spans.");

    private final Bridge.Slab slab;
    private final List<Strip> strips;
    private final Term width;
    private final @Nullable DeadLoads dead;
    private final Map<FactorUse, ByPlace<@Nullable Share>> shares = new EnumMap<>(FactorUse.class);
    private final ByPlace<Term> laneShares;
    private final @Nullable Adoption adoption;
    private final Vehicle vehicle;
    private final Map<Vehicle, Member> underVehicles = new HashMap<>();

    StripMember(Distribution distribution, Bridge.Slab slab, boolean edge, LoadModel loads, @Nullable Adoption adoption)
            throws RefusedException {
        this.adoption = adoption;
        this.vehicle = Vehicles.TRUCK;
        this.slab = slab;
        this.strips = distribution.strips().stream()
                .filter(strip -> strip.edge() == edge)
                .toList();
        this.width = loads.stripWidth();
        this.laneShares = new ByPlace<>(slab.spans().count(), (effect, at) -> onEdge(at));
        this.dead = loads.weights() == null ? null : DeadLoads.ofStrip(slab, strips, width, loads.weights());
    }

    private StripMember(StripMember same, Vehicle vehicle) {
        this.slab = same.slab;
        this.strips = same.strips;
        this.width = same.width;
        this.laneShares = same.laneShares;
        this.dead = same.dead;
        this.adoption = same.adoption;
        this.vehicle = vehicle;
    }

    @Override
    public Member under(Vehicle other) {
        return adoption == null ? this : underVehicles.computeIfAbsent(other, own -> new StripMember(this, own));
    }

    @Override
    public int number() {
        return exterior() ? 1 : 2;
    }

    @Override
    public String label() {
        return (exterior() ? "Edge" : "Interior") + " strip, per " + Dimension.LENGTH.text(slab.units(), width.value());
    }

    @Override
    public boolean exterior() {
        return strips.get(0).edge();
    }

    @Override
    public @Nullable DeadLoads dead() {
        return dead;
    }

    @Override
    public @Nullable Share share(FactorUse use, Effect effect, Place at, double fraction) {
        Share share = shares.computeIfAbsent(
                        use, key -> new ByPlace<>(slab.spans().count(), (of, place) -> share(use, of, place)))
                .get(effect, at);
        AlongSpans along = adoption == null ? null : adoption.along();
        return along == null || share == null || effect != Effect.MOMENT || use.isStandard()
                ? share
                : along.moment(share, number(), use.column(), at, fraction);
    }

    private @Nullable Share share(FactorUse use, Effect effect, Place at) {
        Share most = null;
        for (Strip strip : beside(at)) {
            // The code's edge strip knows of one lane only, but the plate's feels the others too.
            boolean besideEdge =
                    adoption != null && effect.isMoment() && use == FactorUse.SEVERAL && strip.multiLane() != null;
            Term.Computed perFoot = effect == Effect.DEFLECTION
                    ? alike()
                    : perFoot(besideEdge && exterior() ? FactorUse.DESIGN : use, effect, strip);
            if (perFoot == null) {
                return null;
            }
            boolean typed = perFoot.inputs().stream().anyMatch(Strip::isTyped);
            Share share = new Share.Equation(perFoot, typed ? Method.USER : Method.EQUATION, false);
            if (adoption != null && effect.isMoment() && !typed && !use.isStandard()) {
                share = Objects.requireNonNullElse(
                        adoption.perFoot(vehicle, exterior(), use.column(), effect, at, share), share);
            }
            share = share.through(ON_WIDTH, width);
            most = most == null ? share : most.atLeast(share, AT_PIER);
        }
        return most;
    }

    @Override
    public @Nullable Term laneShare(Place at) {
        return exterior() ? laneShares.get(Effect.MOMENT, at) : null;
    }

    private Term onEdge(Place at) {
        CrossSection section = slab.crossSection();
        return beside(at).stream()
                .map(strip -> LANE_PART.apply(
                        width,
                        STRIP_EDGE.given(strip.design().value(), "design width"),
                        BARRIER.given(
                                Math.min(
                                        section.left().barrier(),
                                        section.right().barrier()),
                                "input")))
                .max(Comparator.comparingDouble(Term::value))
                .orElseThrow();
    }

    private Term.@Nullable Computed perFoot(FactorUse use, Effect effect, Strip strip) {
        if (use.isStandard()) {
            return exterior() ? null : standard(use, strip);
        }
        Term chosen = switch (use) {
            case DESIGN -> strip.design();
            case FATIGUE -> strip.fatigue();
            case ONE_TRUCK -> strip.oneTruck();
            case ONE_LANE -> strip.oneLane();
            case SEVERAL -> exterior() ? null : strip.multiLane();
            default -> null;
        };
        return chosen == null ? null : effect.isMoment() ? strip.perFoot(chosen) : strip.perFootUnreduced(chosen);
    }

    /** Up to two lanes, which the Standard Specifications do not reduce, must fit within the slab. */
    private Term.Computed standard(FactorUse use, Strip strip) {
        if (use == FactorUse.STANDARD && Strip.isTyped(strip.design())) {
            return STANDARD.apply(strip.design());
        }
        CrossSection section = slab.crossSection();
        Term.Computed usual = STANDARD.apply(StandardSpecifications.slabStrip(slab.spans(), strip.at()));
        int lanes = use == FactorUse.STANDARD ? Math.min(2, section.lanes().count()) : 1;
        Term.Computed whole =
                STANDARD_ON_ALL.apply(LOADED.given(lanes, "side by side"), W.given(section.width(), "input"));
        return Numbers.exceeds(whole.value(), usual.value()) ? whole : usual;
    }

    private Term.Computed alike() {
        CrossSection section = slab.crossSection();
        int lanes = section.lanes().count();
        return ALIKE.apply(
                MultiplePresence.of(lanes),
                LOADED.given(lanes, "every design lane"),
                W.given(section.width(), "input"));
    }

    private List<Strip> beside(Place at) {
        return strips.subList(Math.max(0, at.number() - (at.support() ? 2 : 1)), Math.min(at.number(), strips.size()));
    }
}
