package org.laneshare.bridge.assembly;

import static org.laneshare.formula.Symbol.E_GIRDER;
import static org.laneshare.formula.Symbol.FC;
import static org.laneshare.formula.Symbol.GIRDER_DENSITY;
import static org.laneshare.formula.Symbol.HAUNCH;
import static org.laneshare.formula.Symbol.N;
import static org.laneshare.formula.Symbol.TS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Choice;
import org.laneshare.bridge.ConcreteFields;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.DeckFields;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.LoadFields;
import org.laneshare.bridge.RatingFields;
import org.laneshare.bridge.ResistanceRows;
import org.laneshare.bridge.SectionType;
import org.laneshare.bridge.model.ConcreteGirder;
import org.laneshare.bridge.model.Prestress;
import org.laneshare.bridge.model.Trait;
import org.laneshare.formula.Provision;
import org.laneshare.formula.Scope;
import org.laneshare.formula.Term;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;
import org.laneshare.units.UnitSystem;

/** Puts a concrete girder or slab together with its steel, and refuses what the method does not cover. */
public final class ConcreteAssembler {
    /** In ksi and kcf. */
    private static final double STRONGEST_CONCRETE = 15, STRONGEST_BARS = 75, LIGHTEST = 0.135;

    private static final String BY_YEAR = "type it, or give the year built";
    private static final Provision MODULAR_RATIO = Provision.step(N, "EB/ED");

    private ConcreteAssembler() {}

    /** One for each girder, or for a slab's edge and interior strips; none if there are faults or nothing to compute. */
    public static List<ConcreteGirder> members(Bridge.Spanning bridge, Faults faults) {
        Inputs inputs = bridge.inputs();
        if (!ConcreteFields.areGiven(inputs)) {
            return List.of();
        }
        Fault uncovered = uncovered(inputs);
        if (uncovered != null) {
            if (!TypedResistances.areWhole(bridge, Effect.MOMENT) || !TypedResistances.areWhole(bridge, Effect.SHEAR)) {
                faults.add(
                        uncovered.field(), uncovered.message() + " Type the resistances to moment and shear instead.");
            }
            return List.of();
        }
        int before = faults.all().size();
        boolean slab = !bridge.construction().hasGirders();
        List<Optional<ConcreteGirder>> each = slab
                ? Collections.nCopies(2, slab(bridge, faults))
                : EachGirder.assemble(inputs, faults, (own, found) -> girder(bridge, own, found));
        if (faults.all().size() > before || each.stream().anyMatch(Optional::isEmpty)) {
            return List.of();
        }
        DamageAssembler.check(bridge, each.size(), faults);
        List<ConcreteGirder> members = new ArrayList<>();
        for (int number = 1; number <= each.size(); number++) {
            ConcreteGirder girder = each.get(number - 1).orElseThrow();
            ConcreteGirder placed = girder.placed(
                    slab
                            ? girder.width()
                            : Math.rint(12e6 * bridge.crossSection().tributary(number)) / 1e6,
                    DamageAssembler.of(bridge, number));
            DamageAssembler.check(placed, bridge.spans(), faults);
            members.add(members.contains(placed) ? members.get(members.indexOf(placed)) : placed);
        }
        return List.copyOf(members);
    }

    /** Why the resistance of this concrete cannot be computed; null if it can. */
    public static @Nullable Fault uncovered(Inputs inputs) {
        SectionType type = inputs.choice(BridgeFields.TYPE, SectionType.class);
        if (type != null && type.hasGirders() && !Trait.RATED_CONCRETE.holdsFor(type)) {
            return new Fault(BridgeFields.TYPE.key(), type.title() + " cannot be rated from their bars and strands.");
        }
        Choice system = inputs.choice(ConcreteFields.SYSTEM, Choice.class);
        if (system != null && !system.id().equals(ConcreteFields.SYSTEM.fallback())) {
            return new Fault(ConcreteFields.SYSTEM.key(), system.label() + ": only pretensioned girders are computed.");
        }
        for (int girder = 1; girder <= inputs.number(GirderFields.COUNT, 1); girder++) {
            Fault fault = uncoveredMaterial(EachGirder.inputs(inputs, girder));
            if (fault != null) {
                return fault;
            }
        }
        return null;
    }

    private static @Nullable Fault uncoveredMaterial(Inputs inputs) {
        for (Field weight : List.of(GirderFields.UNIT_WEIGHT, DeckFields.UNIT_WEIGHT)) {
            if (Numbers.exceeds(LIGHTEST, inputs.number(weight, LIGHTEST))) {
                return new Fault(
                        weight.key(),
                        "Lightweight concrete, under " + Dimension.UNIT_WEIGHT.text(inputs.units(), LIGHTEST, 3)
                                + ", is not computed.");
            }
        }
        for (Field strength : List.of(
                GirderFields.STRENGTH, DeckFields.STRENGTH, ConcreteFields.YIELD, ConcreteFields.STIRRUP_YIELD)) {
            double most = strength.symbol() == FC ? STRONGEST_CONCRETE : STRONGEST_BARS;
            // Grade 520 is the metric name of Grade 75.
            if (Numbers.exceeds(inputs.number(strength, 0), inputs.units() == UnitSystem.SI ? 1.006 * most : most)) {
                return new Fault(
                        strength.key(),
                        strength.label() + " is over " + Dimension.STRESS.text(inputs.units(), most, 3)
                                + ", which is not computed.");
            }
        }
        return null;
    }

    /** Whether the file describes the steel, and does not fall back on typed resistances for want of a method. */
    public static boolean isGiven(Inputs inputs) {
        return ConcreteFields.areGiven(inputs) && !(isTyped(inputs) && uncovered(inputs) != null);
    }

    private static boolean isTyped(Inputs inputs) {
        return (inputs.has(RatingFields.MOMENT) && inputs.has(RatingFields.SHEAR))
                || !inputs.rows(ResistanceRows.ROWS).isEmpty();
    }

    private static Optional<ConcreteGirder> slab(Bridge.Spanning bridge, Faults faults) {
        Inputs inputs = bridge.inputs();
        double width = 12 * LoadFields.stripWidth(inputs).value();
        Scope section = ConcreteSections.ofSlab(inputs, width, faults);
        Term strength = needed(UnknownStrengths.deck(inputs), DeckFields.STRENGTH, faults);
        Term modulus = ConcreteModulus.DECK.of(inputs);
        if (section == null || strength == null || modulus == null) {
            return Optional.empty();
        }
        section = section.with(strength).with(E_GIRDER.given(modulus.value(), "of the slab"));
        return withSteel(bridge, inputs, section, null, width, faults);
    }

    private static Optional<ConcreteGirder> girder(Bridge.Spanning bridge, Inputs inputs, Faults faults) {
        Construction construction = bridge.construction();
        Scope known = SectionProperties.of(construction, inputs, faults);
        Scope section = ConcreteSections.ofGirder(construction, known, inputs, faults);
        Term strength = needed(UnknownStrengths.girder(inputs), GirderFields.STRENGTH, faults);
        ConcreteGirder.Deck deck = null;
        if (!construction.has(Trait.BARE_BOXES) && !construction.has(Trait.DECK_BULB_TEES)) {
            Term deckStrength = needed(UnknownStrengths.deck(inputs), DeckFields.STRENGTH, faults);
            if (!ConcreteSections.has(known, faults, DeckFields.THICKNESS)
                    || deckStrength == null
                    || strength == null) {
                return Optional.empty();
            }
            deck = new ConcreteGirder.Deck(
                    known.term(TS),
                    known.term(HAUNCH),
                    deckStrength,
                    known.orDerive(MODULAR_RATIO).term(N));
        }
        if (section == null || strength == null) {
            return Optional.empty();
        }
        section = section.with(strength)
                .with(known.term(E_GIRDER))
                .with(LoadAssembler.concrete(GIRDER_DENSITY, inputs, GirderFields.UNIT_WEIGHT));
        return withSteel(bridge, inputs, section, deck, 0, faults);
    }

    private static Optional<ConcreteGirder> withSteel(
            Bridge.Spanning bridge,
            Inputs inputs,
            Scope section,
            ConcreteGirder.@Nullable Deck deck,
            double width,
            Faults faults) {
        Prestress prestress = ConcreteFields.arePrestressed(inputs)
                ? PrestressAssembler.of(inputs, section, bridge.spans(), faults)
                : null;
        if (!ConcreteFields.arePrestressed(inputs)
                && inputs.rows(ConcreteFields.BARS).isEmpty()) {
            faults.missing(
                    ConcreteFields.BARS,
                    bridge.construction().precast()
                            ? "give the girder's bars or its strands"
                            : "give at least one row");
        }
        ConcreteGirder girder = new ConcreteGirder(
                section, deck, width, ReinforcementAssembler.of(inputs, bridge.spans(), faults), prestress, List.of());
        ReinforcementAssembler.checkRoom(girder, bridge.construction(), inputs, faults);
        return Optional.of(girder);
    }

    static @Nullable Term needed(@Nullable Term strength, Field field, Faults faults) {
        if (strength == null) {
            faults.missing(field, BY_YEAR);
        }
        return strength;
    }
}
