package org.laneshare.demand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laneshare.assumption.Assumptions;
import org.laneshare.assumption.Notice;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.CrossSection;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.Spans;
import org.laneshare.bridge.StiffnessSteps;
import org.laneshare.bridge.assembly.LoadAssembler;
import org.laneshare.bridge.assembly.PolicyAssembler;
import org.laneshare.bridge.assembly.VehicleAssembler;
import org.laneshare.bridge.model.Culprit;
import org.laneshare.bridge.model.DeckLoads;
import org.laneshare.bridge.model.FactorStations;
import org.laneshare.bridge.model.LoadModel;
import org.laneshare.bridge.model.OwnerPolicy;
import org.laneshare.bridge.model.RatedTraffic;
import org.laneshare.bridge.model.TruckPlacement;
import org.laneshare.capacity.Material;
import org.laneshare.distribution.ComparedFactors;
import org.laneshare.distribution.DeckReadings;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Distributor;
import org.laneshare.distribution.Warning;
import org.laneshare.formula.Term;
import org.laneshare.longitudinal.Beam;
import org.laneshare.longitudinal.Force;
import org.laneshare.longitudinal.GirderLine;
import org.laneshare.longitudinal.Section;
import org.laneshare.longitudinal.Sense;
import org.laneshare.longitudinal.Vehicle;
import org.laneshare.refined.Adoption;
import org.laneshare.refined.Refinement;
import org.laneshare.support.Api;
import org.laneshare.support.Internal;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;

/**
 * A bridge under load. Forces are worked out as they are asked for and their influence lines remembered, so one object
 * serves one thread.
 */
@Api
public final class Forces {
    private final Distribution distribution;
    private final @Nullable Adoption adoption;
    private final Bridge.Spanning bridge;
    private final LoadModel loads;
    private @Nullable Capacity capacity;
    private final LiveForces liveForces = new LiveForces();
    private final Stiffness stiffness;
    private final GirderLine line;
    private final DeadForces deadForces;
    private final List<Member> members;

    /** The members under each placement of the trucks, where there is a sidewalk; otherwise empty. */
    private final List<List<Member>> placed = new ArrayList<>();

    private final Traffic traffic;
    private final LoadFactors factors;
    private final RatedCase ratedCase;
    private List<Forces> ratedCases = List.of(this);
    private List<Warning> warnings = List.of();

    /** The unfactored dead load forces at a section. */
    public record Dead(Term dc, Term dw) {}

    /** @param like forces whose influence lines serve again, if the girder line is the same */
    private Forces(
            Distribution code,
            @Nullable Adoption adoption,
            Bridge.Spanning bridge,
            LoadModel loads,
            List<ListedVehicle> listed,
            @Nullable Forces like,
            RatedCase ratedCase)
            throws RefusedException {
        this.ratedCase = ratedCase;
        this.adoption = adoption;
        this.distribution = adoption == null ? code : adoption.distribution();
        this.bridge = bridge;
        this.loads = loads;

        Spans spans = bridge.spans();
        stiffness = Stiffness.of(bridge, loads);
        line = like != null
                        && like.bridge.spans().equals(spans)
                        && like.stiffness.steps().equals(stiffness.steps())
                ? like.line
                : new GirderLine(new Beam(spans, stiffness.steps()));
        GirderLine firstStage =
                loads.weights() != null && loads.weights().dc1OnSimpleSpans() && spans.isContinuousPier(2)
                        ? new GirderLine(new Beam(new Spans(spans.lengths(), false, spans.skews()), stiffness.steps()))
                        : null;
        traffic = new Traffic(bridge, loads, listed);
        factors = new LoadFactors(loads.table());
        deadForces = new DeadForces(line, firstStage);
        members = members(distribution, adoption, loads);
        if (bridge.layout().shape().hasSidewalk() && distribution.placements().isEmpty()) {
            placed.add(members);
        }
        for (int i = 0; i < distribution.placements().size(); i++) {
            placed.add(members(
                    distribution.placements().get(i),
                    adoption == null ? null : adoption.placements().get(i),
                    loads));
        }
    }

    private Forces(Forces same, List<ListedVehicle> listed) {
        ratedCase = same.ratedCase;
        adoption = same.adoption;
        distribution = same.distribution;
        bridge = same.bridge;
        loads = same.loads;
        stiffness = same.stiffness;
        line = same.line;
        factors = same.factors;
        deadForces = same.deadForces;
        members = same.members;
        placed.addAll(same.placed);
        capacity = same.capacity();
        ratedCases = same.ratedCases;
        traffic = new Traffic(bridge, loads, listed);
        warnings = same.warnings;
    }

    private static List<Member> members(Distribution distribution, @Nullable Adoption adoption, LoadModel loads)
            throws RefusedException {
        if (distribution.bridge() instanceof Bridge.Slab slab) {
            return List.of(
                    new StripMember(distribution, slab, true, loads, adoption),
                    new StripMember(distribution, slab, false, loads, adoption));
        }
        Bridge.Girders girders = (Bridge.Girders) distribution.bridge();
        ComparedFactors compared = new ComparedFactors(girders, distribution);
        List<Member> members = new ArrayList<>();
        for (int girder = 1; girder <= girders.crossSection().count(); girder++) {
            members.add(new GirderMember(distribution, girders, girder, compared, loads, adoption));
        }
        return members;
    }

    /** Adds the faults that the inputs show by themselves, which keep a bridge from having forces but not factors. */
    public static void check(Inputs inputs, Faults faults) {
        StiffnessSteps.check(inputs, faults);
        ListedVehicle.all(inputs, faults);
        Traffic.check(VehicleAssembler.design(inputs), PolicyAssembler.policy(inputs, faults), faults);

        LoadAssembler.checkDeadLoads(inputs, faults);
    }

    /** From the code's factors, which give way to the deck model's if the bridge says so. */
    public static Forces of(Distribution distribution) throws RefusedException {
        return of(distribution, null);
    }

    /** The same with the bridge's refinement, if that is at hand, so that its model is not solved again. */
    public static Forces of(Distribution distribution, @Nullable Refinement solved) throws RefusedException {
        return of(distribution, solved, null);
    }

    /** The same with the legal trucks and emergency vehicles that a verdict needs. What either has worked out serves both. */
    @Internal
    public Forces forVerdict() throws RefusedException {
        Faults faults = new Faults();
        List<ListedVehicle> listed = ListedVehicle.forVerdict(traffic.listed(), policy(), faults);
        listed.forEach(one -> checkGauge(one.vehicle(), Culprit.VEHICLES, faults));
        faults.throwIfAny();
        return new Forces(this, listed);
    }

    /** The forces of a bridge that differs little from this one, and that shares its influence lines where it can. */
    public Forces under(Distribution other) throws RefusedException {
        return of(other, null, this);
    }

    private static Forces of(Distribution distribution, @Nullable Refinement solved, @Nullable Forces like)
            throws RefusedException {
        if (!(distribution.bridge() instanceof Bridge.Spanning bridge)) {
            throw new RefusedException(
                    Culprit.TYPE.key(),
                    "Floor beams have no girder line to move a load along. Their loads come with their factors.");
        }
        Faults faults = new Faults();
        LoadModel loads = bridge.loads(faults);
        Traffic.check(loads.design(), loads.policy().owner(), faults);
        // A girder line knows each vehicle by its identity, so the same rows keep the same vehicles.
        List<ListedVehicle> listed = like != null && like.loads.vehicles().equals(loads.vehicles())
                ? like.traffic.listed()
                : ListedVehicle.all(loads.vehicles(), faults);
        faults.throwIfAny();
        Adoption reused = like == null || like.adoption == null ? null : like.adoption.reusedFor(distribution);
        Forces forces = new Forces(
                distribution,
                reused != null ? reused : Adoption.of(distribution, solved),
                bridge,
                loads,
                listed,
                like,
                RatedCase.PLAIN);
        if (loads.hasResistance()) {
            forces.ratedCases = forces.casesToRate();
        }
        RatedLoad.check(forces, faults);
        listed.forEach(one -> forces.checkGauge(one.vehicle(), Culprit.VEHICLES, faults));
        forces.capacity().check(faults);
        faults.throwIfAny();
        forces.warnings = RatingRanges.warnings(forces);
        return forces;
    }

    /** A few equations give less with a second lane, which must not raise a rating, so the design lanes are rated too. */
    private List<Forces> casesToRate() throws RefusedException {
        RatedTraffic rated = loads.rated();
        List<Forces> cases = new ArrayList<>();
        for (TruckPlacement placement : rated.layout().placements()) {
            RatedCase usual = RatedCase.of(rated, placement, false);
            Bridge.Spanning placedSo = usual.equals(RatedCase.PLAIN)
                    ? bridge
                    : bridge.with(rated.layout().only(placement));
            if (FactorStations.ratesMoreLanes(placedSo)) {
                cases.add(rating(
                        placedSo.with(placedSo.layout().withRatedLanes()), RatedCase.of(rated, placement, true)));
            }
            cases.add(usual.equals(RatedCase.PLAIN) ? this : rating(placedSo, usual));
        }
        return List.copyOf(cases);
    }

    private Forces rating(Bridge.Spanning other, RatedCase how) throws RefusedException {
        Distribution code = Distributor.distribute(other);
        return new Forces(
                code, adoption == null ? null : adoption.under(code), other, loads, traffic.listed(), this, how);
    }

    /** Refuses a vehicle that refined factors cannot place, because it is wider than the roadway. */
    void checkGauge(Vehicle vehicle, Culprit field, Faults faults) {
        Double gauge = vehicle.gauge();
        if (adoption == null || gauge == null) {
            return;
        }
        double roadway = FactorStations.sections(bridge).stream()
                .mapToDouble(CrossSection::roadway)
                .min()
                .orElseThrow();
        if (gauge > roadway) {
            faults.add(
                    field.key(),
                    "The gauge of " + Texts.quote(vehicle.label()) + ", " + Dimension.LENGTH.text(bridge.units(), gauge)
                            + ", is more than the roadway's " + Dimension.LENGTH.text(bridge.units(), roadway) + ".");
        }
    }

    LoadModel loads() {
        return loads;
    }

    /** The owner's rating policy, or the manual's. */
    @Internal
    public OwnerPolicy policy() {
        return loads.policy().owner();
    }

    Capacity capacity() {
        capacity = capacity == null ? Capacity.of(this) : capacity;
        return capacity;
    }

    /** Checks and rates against another material than the bridge's. */
    void holdAgainst(Material other) {
        capacity = new Capacity(this, other);
        ratedCases.forEach(one -> one.capacity = new Capacity(one, other));
    }

    /** What computes the resistances; null if all are typed. */
    @Internal
    public @Nullable Material material() {
        return capacity().material();
    }

    /** What the computed resistances leave out, each a phrase; empty if all are typed. */
    public List<String> notChecked() {
        Material material = capacity().material();
        return material == null ? List.of() : material.notChecked();
    }

    /** The same bridge under each placement and number of lanes that a rating takes. The least rating of them holds. */
    List<Forces> ratedCases() {
        return ratedCases;
    }

    List<List<Member>> placed() {
        return placed;
    }

    RatedCase ratedCase() {
        return ratedCase;
    }

    /** The values outside a limit: those of the design factors, and of any other factors that the ratings take. */
    public List<Warning> warnings() {
        return warnings;
    }

    public Distribution distribution() {
        return distribution;
    }

    public Bridge.Spanning bridge() {
        return bridge;
    }

    public Stiffness stiffness() {
        return stiffness;
    }

    public GirderLine line() {
        return line;
    }

    public List<Member> members() {
        return Collections.unmodifiableList(members);
    }

    public Traffic traffic() {
        return traffic;
    }

    public LoadFactors factors() {
        return factors;
    }

    public boolean hasDeadLoads() {
        return members.get(0).dead() != null;
    }

    public List<Section> sections(Force force) {
        return Section.all(force, bridge.spans().count());
    }

    /** Null if the member has no factor of the kind that the passage takes. */
    public @Nullable MemberLoad live(Member member, Passage passage, Section section, Sense sense) {
        return liveForces.get(
                member,
                passage,
                section,
                sense,
                () -> ratedCase.pedestrians()
                        ? Pedestrians.with(line, member, passage, section, sense)
                        : MemberLoad.of(line, member, passage, section, sense));
    }

    /** The same with the pedestrians, under the worse placement of the trucks. */
    @Nullable
    MemberLoad forDesign(Member member, Passage passage, Section section, Sense sense) {
        if (placed.isEmpty()) {
            return live(member, passage, section, sense);
        }
        boolean asLane = loads.weights() != null && loads.weights().deck().pedestrianAsLane();
        MemberLoad worst = null;
        for (int i = 0; i < placed.size(); i++) {
            Member same = placed.get(i).get(member.number() - 1);
            MemberLoad load = asLane
                    ? Pedestrians.asLane(line, same, passage, section, sense)
                    : Pedestrians.with(line, same, passage, section, sense);
            if (load != null && placed.size() > 1) {
                load = load.under(
                        DeckReadings.placed(bridge.layout().placements().get(i)));
            }
            worst = worst == null ? load : load == null ? worst : worst.worse(load);
        }
        return worst;
    }

    /** For a bridge that has dead loads. */
    public Dead dead(Member member, Section section) {
        return deadForces.at(Objects.requireNonNull(member.dead(), "The bridge has no dead loads"), section);
    }

    /** The part of a section's DC that the bare girder carries: DC1, in kip or kip·ft. */
    double onBareGirder(Member member, Section section) {
        return deadForces.onBareGirder(Objects.requireNonNull(member.dead()), section);
    }

    /** The force at a section from one kip at a point load's place. */
    @Internal
    public double ordinate(DeckLoads.Point point, Section section) {
        return deadForces.ordinate(point, section);
    }

    /** What stands across the deck; null without dead loads. */
    @Internal
    public @Nullable DeckLoads deckLoads() {
        return loads.weights() == null ? null : loads.weights().deck();
    }

    /** What was assumed or left out, in sentences, besides the warnings on the factors. */
    public List<String> cautions() {
        return notices().stream().map(Notice::message).toList();
    }

    /** The same, each with the key that it is about. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(Cautions.of(this));
        notices.addAll(Assumptions.ofForces(distribution).warnings());
        return notices;
    }
}
