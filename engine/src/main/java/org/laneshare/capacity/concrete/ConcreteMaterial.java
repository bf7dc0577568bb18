package org.laneshare.capacity.concrete;

import static org.laneshare.formula.Symbol.FPU;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.model.ConcreteGirder;
import org.laneshare.bridge.model.ConcreteModel;
import org.laneshare.bridge.model.Culprit;
import org.laneshare.bridge.model.Prestress;
import org.laneshare.bridge.model.Reinforcement;
import org.laneshare.capacity.Material;
import org.laneshare.capacity.MemberCapacity;
import org.laneshare.capacity.MemberForces;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;

/** The concrete members of one bridge. Those that are alike share their sections. */
public final class ConcreteMaterial implements Material {
    /** The strain at the deepest steel near which the Standard Specifications stop counting more of it. */
    private static final double HEAVILY_REINFORCED = 0.004;

    /** In inches, to the centre of a bar. */
    private static final double LEAST_COVER = 1;

    private final ConcreteModel model;
    private final List<ConcreteMember> members = new ArrayList<>();

    public ConcreteMaterial(ConcreteModel model) {
        this.model = model;
        Map<ConcreteGirder, ConcreteMember> made = new HashMap<>();
        for (ConcreteGirder girder : model.members()) {
            members.add(made.computeIfAbsent(girder, key -> new ConcreteMember(girder, model.spans())));
        }
    }

    public ConcreteMember member(int number) {
        return members.get(number - 1);
    }

    @Override
    public MemberCapacity member(int number, MemberForces forces) {
        return new ConcreteCapacity(member(number), model.spans(), forces);
    }

    @Override
    public void check(Faults faults) {
        for (ConcreteMember member : members) {
            Prestress prestress = member.girder().prestress();
            for (int span = 1; prestress != null && span <= model.spans().count(); span++) {
                Losses losses = Objects.requireNonNull(member.losses(span));
                if (Numbers.exceeds(
                        prestress.steel().value(FPU) / 2, losses.effective().value())) {
                    faults.add(
                            (losses.elastic() == null ? Culprit.PRESTRESS_LOSS : Culprit.INITIAL_STRESS).key(),
                            "After losses the strands of span " + span + " are left with "
                                    + Dimension.STRESS.text(
                                            model.units(), losses.effective().value(), 4)
                                    + ". The equation for their stress needs at least half their strength. Check the"
                                    + " stress before transfer and the loss, or type the resistances and clear the strands.");
                    return;
                }
            }
        }
    }

    @Override
    public boolean areAlike(int one, int other) {
        return member(one).equals(member(other));
    }

    @Override
    public List<Caution> cautions() {
        Set<Caution> cautions = new LinkedHashSet<>();
        for (ConcreteMember member : new LinkedHashSet<>(members)) {
            if (!member.girder().reinforcement().stirrups().isEmpty()
                    && !member.shearZones().stream().allMatch(Shear::hasMinimumStirrups)) {
                cautions.add(
                        new Caution(
                                Culprit.STIRRUPS.key(),
                                "Part of the length has fewer stirrups than the minimum of 5.7.2.5. There the resistance to shear depends on the size of the aggregate."));
            }
            for (Reinforcement.Bars bars : member.girder().reinforcement().bars()) {
                double cover = Math.min(bars.depth(), member.girder().height() - bars.depth());
                if (Numbers.exceeds(LEAST_COVER, cover)) {
                    cautions.add(
                            new Caution(
                                    null,
                                    "The centre of the bars of row " + bars.number() + " is only "
                                            + Dimension.SIZE.text(model.units(), cover, 3)
                                            + " inside the concrete. Check their depth, which runs from the top of the deck to their centre."));
                }
            }
            for (int span = 1; span <= model.spans().count(); span++) {
                proportions(member, span, cautions);
            }
        }
        return List.copyOf(cautions);
    }

    @Override
    public List<String> notChecked() {
        boolean prestressed = members.get(0).girder().prestress() != null;
        boolean precastUnderDeck = prestressed && members.get(0).girder().deck() != null;
        return Stream.of(
                        members.get(0).girder().reinforcement().longitudinalSteel()
                                ? null
                                : "longitudinal steel for shear (5.7.3.5)",
                        "the anchorage of the bars at the bearings",
                        prestressed ? null : "bent-up bars, which are given no share of the shear",
                        precastUnderDeck ? "shear between the girder and its deck" : null,
                        "torsion",
                        prestressed ? "compression at service" : null,
                        prestressed && model.spans().isContinuousPier(2)
                                ? "restraint moments from creep and shrinkage"
                                : null,
                        "loss of concrete")
                .filter(Objects::nonNull)
                .toList();
    }

    private void proportions(ConcreteMember member, int span, Set<Caution> cautions) {
        double start = model.spans().position(span);
        double length = model.spans().length(span);
        Shear middle = member.at(span, start + length / 2).shear(true);
        if (12 * length < 4 * middle.depth().value()) {
            cautions.add(
                    new Caution(
                            Culprit.SPANS.key(),
                            "Span " + span
                                    + " is shorter than four times its shear depth. So deep a member needs a strut-and-tie model, which is not made."));
        }
        if (!middle.flexure().rows().isEmpty() && middle.flexure().strain().value() < HEAVILY_REINFORCED) {
            cautions.add(
                    new Caution(
                            null,
                            "Span " + span
                                    + " has so much steel that the concrete crushes with little warning. The LRFR ratings lower φ for that, but the load factor ratings do not limit the steel, and may be too high."));
        }
        for (Reinforcement.Stirrups zone : member.girder().reinforcement().stirrups()) {
            if (Numbers.exceeds(
                    zone.spacing(), Math.min(24, 0.8 * middle.depth().value()))) {
                cautions.add(
                        new Caution(
                                Culprit.STIRRUPS.key(),
                                "Stirrups at " + Dimension.SIZE.text(model.units(), zone.spacing(), 4)
                                        + " are farther apart than 5.7.2.6 allows. They are counted in full, though a crack may pass between them."));
            }
        }
    }
}
