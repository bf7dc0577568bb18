package org.laneshare.distribution.tables;

import static org.laneshare.formula.Symbol.A;
import static org.laneshare.formula.Symbol.C1;
import static org.laneshare.formula.Symbol.DE;
import static org.laneshare.formula.Symbol.E;
import static org.laneshare.formula.Symbol.K;
import static org.laneshare.formula.Symbol.KG;
import static org.laneshare.formula.Symbol.L;
import static org.laneshare.formula.Symbol.NB;
import static org.laneshare.formula.Symbol.S;
import static org.laneshare.formula.Symbol.SKEW_FACTOR;
import static org.laneshare.formula.Symbol.THETA;
import static org.laneshare.formula.Symbol.TS;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.SectionType;
import org.laneshare.bridge.model.StiffnessTerm;
import org.laneshare.bridge.model.Trait;
import org.laneshare.distribution.Case;
import org.laneshare.distribution.Method;
import org.laneshare.distribution.Readings;
import org.laneshare.distribution.SectionRules;
import org.laneshare.distribution.Share;
import org.laneshare.distribution.Warning;
import org.laneshare.formula.Provision;
import org.laneshare.formula.Range;
import org.laneshare.formula.Rule;
import org.laneshare.formula.Symbol;
import org.laneshare.formula.Term;
import org.laneshare.units.Numbers;

/** A concrete deck on steel or concrete beams: types a, e and k, and i and j acting as a unit. */
final class BeamAndSlab implements SectionRules {
    private static final double WIDEST = 16;
    /** A short span on stiff girders can be reduced to almost nothing, inside every range. Boxes stop at 0.617. */
    private static final double STEEP_REDUCTION = 0.6;

    private static final Range SPACING = S.between(3.5, WIDEST);
    private static final Range SLAB = TS.between(4.5, 12);
    private static final Range SPAN = L.between(20, 240);
    private static final Range STIFFNESS = KG.between(10_000, 7_000_000);
    private static final Range GIRDERS = NB.atLeast(4);

    private static final Provision MOMENT_ONE = Tables.momentEquation(
            "one lane", "0.06 + (S/14)^0.4 (S/L)^0.3 (Kg/(12.0 L ts^3))^0.1", SPACING, SLAB, SPAN, STIFFNESS);
    private static final Provision MOMENT_SEVERAL = Tables.momentEquation(
            "two or more lanes",
            "0.075 + (S/9.5)^0.6 (S/L)^0.2 (Kg/(12.0 L ts^3))^0.1",
            SPACING,
            SLAB,
            SPAN,
            STIFFNESS);
    private static final Provision SHEAR_ONE =
            Tables.shearEquation("one lane", "0.36 + S/25.0", SPACING, SLAB, SPAN, GIRDERS);
    private static final Provision SHEAR_SEVERAL =
            Tables.shearEquation("two or more lanes", "0.2 + S/12 - (S/35)^2", SPACING, SLAB, SPAN, GIRDERS);
    private static final Provision MOMENT_E = Tables.momentE("0.77 + max(de, -1.0)/9.1", DE.atMost(5.5));
    private static final Provision SHEAR_E = Tables.shearE("0.6 + max(de, -1.0)/10", DE.atMost(5.5));

    private static final Provision SKEW_COEFFICIENT =
            Provision.of(C1, "Skew coefficient", Tables.MOMENT_SKEW, "0.25 (Kg/(12.0 L ts^3))^0.25 (S/L)^0.5");
    private static final Provision MOMENT_SKEW = Provision.of(
            SKEW_FACTOR,
            "Skew reduction of moment",
            Tables.MOMENT_SKEW,
            "1 - c1 tan(min(theta, 60))^1.5",
            SPACING.unconfirmed(),
            SPAN.unconfirmed(),
            GIRDERS);
    private static final Provision SHEAR_SKEW = Tables.shearSkew(
            "1.0 + 0.20 (12.0 L ts^3/Kg)^0.3 tan(theta)",
            THETA.atMost(60),
            SPACING.unconfirmed(),
            SPAN.unconfirmed(),
            GIRDERS.unconfirmed());

    private static final Rule UNDER_30 = Rule.article(Tables.MOMENT_SKEW, "A skew under 30° does not reduce moment.");
    private static final Rule THREE_MOMENT = Rule.article(
            Tables.INTERIOR_MOMENT, "With three girders, moment takes the lesser of the equation and the lever rule.");
    private static final Rule THREE_SHEAR =
            Rule.article(Tables.INTERIOR_SHEAR, "With three girders, shear takes the lever rule.");
    private static final Rule UNITY =
            Rule.option("Stiffness term", "The Kg term is taken as 1.0, which serves preliminary design only.");
    private static final Rule CONSTANTS = Rule.option(
            Tables.SIMPLIFIED,
            "Constants replace the Kg terms. They serve preliminary design, with the owner's consent.");

    private static final BeamAndSlab FROM_SECTION =
            new BeamAndSlab(MOMENT_ONE, MOMENT_SEVERAL, SKEW_COEFFICIENT, SHEAR_SKEW, null);

    private final Provision momentOne;
    private final Provision momentSeveral;
    private final Provision skewCoefficient;
    private final Provision shearSkew;
    private final @Nullable Rule simplification;

    private BeamAndSlab(
            Provision momentOne,
            Provision momentSeveral,
            Provision skewCoefficient,
            Provision shearSkew,
            @Nullable Rule simplification) {
        this.momentOne = momentOne;
        this.momentSeveral = momentSeveral;
        this.skewCoefficient = skewCoefficient;
        this.shearSkew = shearSkew;
        this.simplification = simplification;
    }

    /** The table of constants has none for tees acting as a unit, which keep their Kg. */
    static BeamAndSlab of(SectionType type, StiffnessTerm stiffnessTerm) {
        if (stiffnessTerm == StiffnessTerm.UNITY) {
            return withConstants("1.0", "1.0", "1.0", UNITY);
        }
        if (stiffnessTerm == StiffnessTerm.SECTION) {
            return FROM_SECTION;
        }
        return switch (type) {
            case A -> withConstants("1.02", "1.03", "0.97", CONSTANTS);
            case E -> withConstants("1.05", "1.07", "0.93", CONSTANTS.unconfirmed());
            case K -> withConstants("1.09", "1.15", "0.85", CONSTANTS.unconfirmed());
            default -> FROM_SECTION;
        };
    }

    private static BeamAndSlab withConstants(String moment, String momentSkew, String shearSkew, Rule rule) {
        String term = "(Kg/(12.0 L ts^3))^";
        return new BeamAndSlab(
                MOMENT_ONE.replacing(term + "0.1", moment),
                MOMENT_SEVERAL.replacing(term + "0.1", moment),
                SKEW_COEFFICIENT.replacing(term + "0.25", momentSkew),
                SHEAR_SKEW.replacing("(12.0 L ts^3/Kg)^0.3", shearSkew),
                rule);
    }

    @Override
    public Share interior(Case c) {
        Share equation = c.moment() ? c.equation(momentOne, momentSeveral) : c.equation(SHEAR_ONE, SHEAR_SEVERAL);
        if (c.girders() == 2) {
            return c.lever().insteadOf(equation, Readings.TWO_GIRDERS);
        }
        Share share = c.leverAbove(WIDEST, equation, Tables.interiorTable(c));
        if (c.girders() > 3 || share.method() == Method.LEVER) {
            return share;
        }
        return c.moment() ? equation.atMost(c.lever(), THREE_MOMENT) : c.lever().insteadOf(equation, THREE_SHEAR);
    }

    @Override
    public Share exterior(Case c) {
        if (c.oneLane()) {
            return Tables.lever(c);
        }
        Share share = c.fromInterior(c.moment() ? MOMENT_E : SHEAR_E, interior(c.asInterior()));
        if (c.girders() == 2) {
            return c.lever().insteadOf(share.equation(), Readings.TWO_GIRDERS);
        }
        return c.girders() == 3 && share.method() != Method.LEVER ? share.atMost(c.lever(), THREE_MOMENT) : share;
    }

    @Override
    public @Nullable Term momentSkew(Case c) {
        return Numbers.exceeds(30, c.value(THETA))
                ? null
                : MOMENT_SKEW.apply(c.scope().then(skewCoefficient));
    }

    @Override
    public Term shearSkew(Case c) {
        return shearSkew.apply(c.scope());
    }

    @Override
    public Set<Symbol> needs(boolean skewed) {
        return simplification == null ? EnumSet.of(TS, KG) : EnumSet.noneOf(Symbol.class);
    }

    @Override
    public void notes(Case c, Consumer<Rule> sink) {
        if (simplification != null) {
            sink.accept(simplification);
        } else if (c.bridge().construction().has(Trait.JOINED_TEES) && c.scope().term(KG) instanceof Term.Computed) {
            sink.accept(Readings.STEM_BELOW_FLANGE);
        }
        if (c.moment() && c.value(THETA) > 0 && Numbers.exceeds(30, c.value(THETA))) {
            sink.accept(UNDER_30);
        }
    }

    @Override
    public void cautions(Case c, Consumer<Warning> sink) {
        Term reduction = c.moment() && !Numbers.exceeds(30, c.value(THETA))
                ? Skew.of(c, this).factor()
                : null;
        if (reduction != null && reduction.value() < STEEP_REDUCTION) {
            sink.accept(
                    Warning.assumed(
                            SKEW_FACTOR,
                            reduction.value(),
                            Tables.MOMENT_SKEW,
                            "That takes more than 40% off the moment: check it by a refined analysis, or turn the reduction off."));
        }
        if (c.exterior() && c.lanes() > 1) {
            Warning.unlessWithin(
                    DE.between(-1, 5.5),
                    Math.min(0, c.value(DE)),
                    Tables.EXTERIOR_MOMENT,
                    "The exterior girder's correction factor for moment is worked with the lower limit instead.",
                    sink);
        }
    }
}
