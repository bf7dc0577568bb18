package org.laneshare.demand;

import static org.laneshare.formula.Symbol.GAMMA_LL;
import static org.laneshare.formula.Symbol.GAMMA_TABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Crossing;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.Place;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.model.Culprit;
import org.laneshare.bridge.model.OwnerPolicy;
import org.laneshare.bridge.model.VehicleRow;
import org.laneshare.formula.Provision;
import org.laneshare.formula.Rule;
import org.laneshare.formula.Term;
import org.laneshare.longitudinal.LiveLoad;
import org.laneshare.longitudinal.LiveLoads;
import org.laneshare.longitudinal.Vehicle;
import org.laneshare.longitudinal.Vehicles;
import org.laneshare.refined.Adoption;
import org.laneshare.support.Api;
import org.laneshare.support.Internal;
import org.laneshare.support.Texts;
import org.laneshare.units.Numbers;

/**
 * A load at one rating level, with its load factor.
 *
 * @param level inventory, operating, legal, emergency or permit
 * @param weight in kip; 0 for HL-93, which has none
 * @param crossing null for a design load
 * @param listed the vehicle as it is listed; null for HL-93, the lane-type legal load and a design load under LFR
 * @param postedByFormula whether the manual's formula gives its posting, and not its rating
 */
@Api
public record RatedLoad(
        RatingMethod method,
        String id,
        String label,
        String level,
        Passage passage,
        Term gamma,
        double weight,
        List<Rule> rules,
        @Nullable Crossing crossing,
        @Nullable ListedVehicle listed,
        boolean postedByFormula) {
    private static final double LANE_TYPE_WEIGHT = 80;

    private static final Provision LEGAL = Provision.of(
            GAMMA_LL,
            "Load factor for legal loads",
            "MBE Table 6A.4.4.2.3a-1",
            "1.30 + 0.15 (min(max(ADTT, 1000), 5000) - 1000)/4000");

    /** By the truck's weight per foot: below 2, up to 3, and above. */
    private static final List<Provision> ROUTINE =
            List.of(routine("1.30", "0.05", "0.05"), routine("1.20", "0.05", "0.10"), routine("1.15", "0.05", "0.10"));

    private static final Provision ON_REFINED = Provision.of(
            GAMMA_LL, "Load factor for a routine permit on refined factors", "MBE 6A.4.5.4.2c", "gammatab + 0.10");
    private static final Rule ON_A_LIMIT = Rule.reading(
            "Routine permit on a limit",
            "A truck of exactly 2.0 or 3.0 kip per foot of its length takes the larger load factor. A gap that varies counts at its longest.");
    private static final Rule IN_ITS_LANE = Rule.reading(
            "Traffic in a permit truck's lane",
            "0.2 kip/ft is added for negative moment, for shear between the points of contraflexure at a pier, for a pier's reaction, and on every span over 200 ft, unless the truck is escorted or there are at most 500 trucks a day.");
    private static final Rule REFINED_IN_TRAFFIC = Rule.reading(
            "Special permits on refined factors",
            "The manual's factors for a trip in traffic were calibrated to the code's distribution. On refined factors the worst routine legal truck stands beside the permit, and both take the tabulated load factor. That is more than the 1.0 and 1.10 that we recall from MBE 6A.4.5.4.2c and could not confirm.");
    private static final Rule FIXED_TRAFFIC = Rule.reading(
            "Rating beside traffic",
            "The traffic beside the vehicle is HL-93 for a permit and the worst routine legal truck for an emergency vehicle. It takes the vehicle's load factor and comes off the capacity, so the rating factor scales the vehicle alone.");

    public RatedLoad(
            RatingMethod method,
            String id,
            String label,
            String level,
            Passage passage,
            Term gamma,
            double weight,
            List<Rule> rules) {
        this(
                method,
                id,
                label,
                level,
                passage,
                gamma,
                weight,
                rules,
                level.equals("legal") ? Crossing.LEGAL : level.equals("emergency") ? Crossing.EMERGENCY : null,
                null,
                method == RatingMethod.LRFR && level.equals("legal"));
    }

    /** HL-93 or HS20 at both levels, and then the bridge's further vehicles. */
    public static List<RatedLoad> all(Forces forces, RatingMethod method) {
        return method == RatingMethod.LRFR ? lrfr(forces) : lfr(forces);
    }

    static void check(Forces forces, Faults faults) {
        FactorUse use = oneTruck(forces);
        for (Member member : use.isResearch() ? forces.members() : List.<Member>of()) {
            for (Place span : forces.bridge().spans().places(Effect.MOMENT)) {
                if (!Culprit.ONE_TRUCK.isIn(faults)
                        && (member.share(use, Effect.MOMENT, span, 0) == null
                                || member.share(use, Effect.SHEAR, span, 0) == null)) {
                    faults.add(
                            Culprit.ONE_TRUCK.key(),
                            "Set 2 of Millam and Ma gives no value here: it needs hinged joints, the girder's inertia, and a bridge near its limits.");
                }
            }
        }
    }

    /** The same load under another distribution factor. */
    public RatedLoad taking(FactorUse use) {
        return at(gamma, new Passage(passage.load(), use, passage.traffic()));
    }

    /** The same load with another load factor and passage, as at another limit state. */
    RatedLoad at(Term otherGamma, Passage otherPassage) {
        return at(otherGamma, otherPassage, rules);
    }

    RatedLoad at(Term otherGamma, Passage otherPassage, List<Rule> otherRules) {
        return new RatedLoad(
                method,
                id,
                label,
                level,
                otherPassage,
                otherGamma,
                weight,
                otherRules,
                crossing,
                listed,
                postedByFormula);
    }

    private static List<RatedLoad> lrfr(Forces forces) {
        Passage design = new Passage(forces.traffic().hl93(), FactorUse.DESIGN);
        OwnerPolicy policy = forces.policy();
        List<RatedLoad> loads = new ArrayList<>();
        for (boolean inventory : new boolean[] {true, false}) {
            String level = inventory ? "inventory" : "operating";
            loads.add(new RatedLoad(
                    RatingMethod.LRFR,
                    "HL-93",
                    design.load().label(),
                    level,
                    design,
                    policy.liveFactor(level, GAMMA_LL.given(inventory ? 1.75 : 1.35, level + ", MBE Table 6A.4.2.2-1")),
                    0,
                    List.of()));
        }
        forces.traffic().listed().forEach(listed -> loads.add(of(forces, listed)));
        if (forces.traffic().listed().stream().anyMatch(listed -> listed.crossing() == Crossing.LEGAL)) {
            LiveLoad lane = LiveLoads.legalLane(forces.loads().allowances().rated());
            loads.add(new RatedLoad(
                    RatingMethod.LRFR,
                    lane.id(),
                    lane.label(),
                    "legal",
                    new Passage(lane, legalUse(policy)),
                    policy.liveFactor(
                            Crossing.LEGAL.id(),
                            LEGAL.apply(forces.loads().policy().adtt())),
                    LANE_TYPE_WEIGHT,
                    ofOneLane(policy).toList(),
                    Crossing.LEGAL,
                    null,
                    !policy.postsAtRating()));
        }
        return loads;
    }

    private static FactorUse legalUse(OwnerPolicy policy) {
        return policy.oneLane() ? FactorUse.ONE_LANE : FactorUse.DESIGN;
    }

    private static Stream<Rule> ofOneLane(OwnerPolicy policy) {
        return policy.oneLane()
                ? Stream.of(Rule.owner(
                        Texts.capitalize(policy.source()), "Legal trucks take the factor for one loaded lane."))
                : Stream.empty();
    }

    /** The truck of the bridge's permit check; null if none is typed. */
    @Internal
    public static @Nullable Vehicle permitTruck(Forces forces) throws RefusedException {
        VehicleRow row = forces.loads().permit();
        Faults faults = new Faults();
        Vehicle truck = row == null
                ? null
                : TypedAxles.inFields(
                        row,
                        "The permit truck",
                        Culprit.PERMIT_AXLES,
                        Culprit.PERMIT_SPACINGS,
                        Culprit.PERMIT_SPACINGS_MAX,
                        faults);
        if (truck != null) {
            forces.checkGauge(truck, Culprit.PERMIT_GAUGE, faults);
        }
        faults.throwIfAny();
        return truck;
    }

    /** Any vehicle under LRFR, whether the bridge lists it or not. */
    @Internal
    public static RatedLoad of(Forces forces, ListedVehicle listed) {
        OwnerPolicy policy = forces.policy();
        Vehicle vehicle = listed.vehicle();
        Crossing crossing = listed.crossing();
        Term allowance = listed.allowanceOr(forces.loads().allowances().rated());
        Term adtt = forces.loads().policy().adtt();
        boolean refined = crossing == Crossing.ROUTINE && Adoption.isChosen(forces.bridge());
        LiveLoad load = crossing == Crossing.EMERGENCY
                ? LiveLoads.emergency(vehicle, allowance, forces.bridge().spans())
                : crossing.isPermit()
                        ? forces.traffic().permit(listed, allowance)
                        : LiveLoads.moving(vehicle, allowance);
        String table = "MBE Table 6A.4.5.4.2a-1";
        Term usual = switch (crossing) {
            case LEGAL -> LEGAL.apply(adtt);
            case EMERGENCY -> GAMMA_LL.given(1.30, "emergency vehicle, FHWA memorandum of 3 November 2016");
            case ROUTINE ->
                ROUTINE.get(
                                !Numbers.exceeds(vehicle.weight(), 2 * vehicle.greatestLength())
                                        ? 0
                                        : !Numbers.exceeds(vehicle.weight(), 3 * vehicle.greatestLength()) ? 1 : 2)
                        .apply(adtt);
            case ESCORTED -> GAMMA_LL.given(1.10, "one trip, escorted, " + table);
            case SINGLE_TRIP -> GAMMA_LL.given(1.20, "one trip in traffic, " + table);
            case MULTIPLE_TRIP -> GAMMA_LL.given(1.40, "under 100 trips in traffic, " + table);
        };
        Term gamma = policy.liveFactor(crossing.id(), usual);
        boolean inTraffic = (crossing == Crossing.SINGLE_TRIP || crossing == Crossing.MULTIPLE_TRIP)
                && Adoption.isChosen(forces.bridge())
                && !listed.besideTraffic();
        Passage passage;
        if (inTraffic) {
            passage = new Passage(
                    load,
                    FactorUse.ONE_TRUCK,
                    LiveLoads.legalTraffic(forces.loads().allowances().rated()));
        } else if (listed.besideTraffic()) {
            passage = new Passage(
                    load,
                    FactorUse.ONE_TRUCK,
                    crossing.isPermit() ? forces.traffic().hl93() : LiveLoads.legalTraffic(allowance));
        } else if (crossing.isSpecial()) {
            passage = new Passage(load, oneTruck(forces));
        } else {
            passage = new Passage(load, crossing == Crossing.LEGAL ? legalUse(policy) : FactorUse.DESIGN);
        }
        List<Rule> rules = crossing == Crossing.LEGAL
                ? ofOneLane(policy).toList()
                : Stream.of(
                                crossing == Crossing.ROUTINE ? ON_A_LIMIT : null,
                                crossing.isPermit() ? IN_ITS_LANE : null,
                                listed.besideTraffic() ? FIXED_TRAFFIC : inTraffic ? REFINED_IN_TRAFFIC : null)
                        .filter(Objects::nonNull)
                        .toList();
        return new RatedLoad(
                RatingMethod.LRFR,
                vehicle.id(),
                vehicle.label(),
                crossing.isPermit() ? "permit" : crossing.id(),
                passage,
                refined
                        ? ON_REFINED.apply(GAMMA_TABLE.given(
                                gamma.value(), "routine permit, " + (gamma.equals(usual) ? table : policy.source())))
                        : gamma,
                vehicle.weight(),
                rules,
                crossing,
                listed,
                crossing == Crossing.LEGAL && !policy.postsAtRating());
    }

    private static List<RatedLoad> lfr(Forces forces) {
        List<RatedLoad> loads = new ArrayList<>(
                List.of(lfr(forces, Vehicles.HS20, true, null), lfr(forces, Vehicles.HS20, false, null)));
        for (ListedVehicle listed : forces.traffic().listed()) {
            Vehicle vehicle = listed.vehicle();
            boolean design = LiveLoads.hasLaneLoading(vehicle);
            if (vehicle.equals(Vehicles.HS20)) {
                continue;
            }
            if (design) {
                loads.add(lfr(forces, vehicle, true, null));
            }
            loads.add(lfr(forces, vehicle, false, design && listed.crossing() == Crossing.LEGAL ? null : listed));
        }
        return loads;
    }

    private static RatedLoad lfr(Forces forces, Vehicle vehicle, boolean inventory, @Nullable ListedVehicle listed) {
        Crossing crossing = listed == null ? null : listed.crossing();
        String level = inventory ? "inventory" : "operating";
        return new RatedLoad(
                RatingMethod.LFR,
                vehicle.id(),
                vehicle.label(),
                level,
                new Passage(
                        forces.traffic().standard(vehicle),
                        crossing == Crossing.ESCORTED ? FactorUse.STANDARD_ONE_LANE : FactorUse.STANDARD),
                GAMMA_LL.given(inventory ? 2.17 : 1.3, "A2 at " + level + " level, MBE 6B.4.3"),
                vehicle.weight(),
                List.of(),
                crossing,
                listed,
                false);
    }

    private static FactorUse oneTruck(Forces forces) {
        return switch (forces.loads().policy().oneTruck()) {
            case LRFD -> FactorUse.ONE_TRUCK;
            case MILLAM_MA_S -> FactorUse.MILLAM_MA_S;
            case MILLAM_MA_SLI -> FactorUse.MILLAM_MA_SLI;
        };
    }

    private static Provision routine(String at100, String to1000, String to5000) {
        return Provision.of(
                GAMMA_LL,
                "Load factor for a routine permit of this weight per foot",
                "MBE Table 6A.4.5.4.2a-1",
                at100 + " + " + to1000 + " (min(max(ADTT, 100), 1000) - 100)/900 + " + to5000
                        + " (min(max(ADTT, 1000), 5000) - 1000)/4000");
    }
}
