package org.laneshare.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.laneshare.assumption.Notice;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.CompositeSection;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Place;
import org.laneshare.bridge.model.Culprit;
import org.laneshare.bridge.model.Trait;
import org.laneshare.capacity.Limit;
import org.laneshare.capacity.Material;
import org.laneshare.formula.Scope;
import org.laneshare.formula.Symbol;
import org.laneshare.formula.Term;
import org.laneshare.longitudinal.Vehicle;
import org.laneshare.refined.Adoption;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;
import org.laneshare.units.UnitSystem;

/** What the forces and ratings of a bridge leave out, or show to be wrong. */
final class Cautions {
    private static final double SHORT_SPAN = 40, FULL_ALLOWANCE = 33;

    /** The part of its estimate below which a typed DC1 is likely a slip. */
    private static final double LIGHTEST = 0.7;

    private Cautions() {}

    static List<Notice> of(Forces forces) {
        UnitSystem units = forces.bridge().units();
        List<Notice> notices =
                new ArrayList<>(Resistance.usedUp(forces.ratedCases().get(0)));
        Adoption.cautions(forces.distribution()).forEach(text -> notices.add(new Notice(null, text)));
        if (!forces.stiffness().known()) {
            notices.add(new Notice(Culprit.STIFFNESS.key(), withoutStiffness(forces.bridge())));
        }
        if (forces.bridge() instanceof Bridge.Slab) {
            notices.add(new Notice(
                    Culprit.STRIP_WIDTH.key(),
                    "The slab's forces, dead loads and resistances are those of a width of "
                            + Dimension.LENGTH.text(
                                    units, forces.loads().stripWidth().value()) + "."));
        }
        if (!forces.bridge().construction().has(Trait.WOOD)
                && forces.loads().allowances().rated().value() < FULL_ALLOWANCE
                && forces.bridge().spans().lengths().stream().anyMatch(span -> !Numbers.exceeds(span, SHORT_SPAN))) {
            notices.add(new Notice(
                    Culprit.RATED_ALLOWANCE.key(),
                    "A good riding surface lowers the allowance only on spans over "
                            + Dimension.LENGTH.text(units, SHORT_SPAN)
                            + ", and this bridge has a shorter one."));
        }
        for (ListedVehicle listed : forces.traffic().listed()) {
            if (Vehicle.areTooWide(listed.vehicle().gaps())) {
                notices.add(new Notice(
                        Culprit.VEHICLES.key(),
                        "No two axles of " + Texts.quote(listed.vehicle().label())
                                + " are near each other. Check the unit of its spacings."));
            }
        }
        if (forces.hasDeadLoads()) {
            lightDeadLoad(forces, notices);
        }
        if (forces.loads().hasResistance()) {
            unrated(forces.ratedCases(), notices);
        }
        Material material = forces.capacity().material();
        if (material != null) {
            material.cautions().forEach(caution -> notices.add(new Notice(caution.key(), caution.message())));
        }
        return notices;
    }

    /** Only the forces of continuous spans depend on how the stiffness varies. */
    private static String withoutStiffness(Bridge.Spanning bridge) {
        boolean continuous = bridge.spans().count() > 1 && bridge.spans().continuous();
        return "Deflections are not computed" + (continuous ? ", and the stiffness is taken as uniform" : "")
                + ". For them, give " + neededForStiffness(bridge) + ".";
    }

    private static String neededForStiffness(Bridge.Spanning bridge) {
        if (!(bridge instanceof Bridge.Girders girders)) {
            return "the slab's concrete strength or modulus of elasticity, with its thickness";
        }
        Scope section = girders.section();
        Construction construction = bridge.construction();
        boolean composite = CompositeSection.hasDeck(construction, section);
        List<String> needed = new ArrayList<>();
        if (!section.has(Symbol.I) || (composite && !(section.has(Symbol.A) && section.has(Symbol.EG)))) {
            needed.add("the girder's shape or section properties");
        }
        if (!section.has(Symbol.E_GIRDER)) {
            needed.add(
                    construction.has(Trait.WOOD)
                            ? "the timber's modulus of elasticity"
                            : construction.steel()
                                    ? "the girder's modulus of elasticity"
                                    : "the girder's concrete strength or modulus of elasticity");
        }
        if (composite && !section.has(Symbol.N)) {
            needed.add("the deck's concrete strength");
        }
        return needed.isEmpty() ? "the girder's section properties" : String.join(", and ", needed);
    }

    private static void lightDeadLoad(Forces forces, List<Notice> notices) {
        Function<Term, String> text =
                load -> Dimension.LINE_LOAD.text(forces.bridge().units(), load.value(), 3);
        for (Member member : forces.members()) {
            DeadLoads dead = Objects.requireNonNull(member.dead());
            Term estimate = dead.estimatedDc1();
            if (estimate != null && dead.dc1().value() < LIGHTEST * estimate.value()) {
                notices.add(new Notice(
                        Culprit.DC1.key(),
                        "DC1 is " + text.apply(dead.dc1()) + ", but by its geometry the member weighs about "
                                + text.apply(estimate) + "."));
                return;
            }
        }
    }

    private static void unrated(List<Forces> cases, List<Notice> notices) {
        Forces forces = cases.get(0);
        for (Member member : forces.members()) {
            for (Effect effect : Ratings.effects(forces, member, Limit.STRENGTH_I)) {
                Place at = forces.bridge().spans().places(effect).get(0);
                if (cases.stream()
                        .map(one -> one.members().get(member.number() - 1).share(FactorUse.DESIGN, effect, at, 0))
                        .allMatch(share -> share != null && share.value() <= 0)) {
                    notices.add(new Notice(null, member.label() + " takes no live load, so it has no rating."));
                    break;
                }
            }
        }
        if (forces.members().stream()
                .anyMatch(member -> member.share(FactorUse.STANDARD, Effect.MOMENT, Place.span(1), 0.5) == null)) {
            notices.add(Notice.notForVerdict(
                    null, "A member that has no factor of the Standard Specifications has no load factor rating."));
        }
    }
}
