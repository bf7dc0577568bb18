package org.laneshare.bridge.assembly;

import static org.laneshare.formula.Symbol.A;
import static org.laneshare.formula.Symbol.FY_STIRRUP;
import static org.laneshare.formula.Symbol.T_TOP;

import java.util.ArrayList;
import java.util.List;
import org.laneshare.bridge.BarNotation;
import org.laneshare.bridge.ConcreteFields;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.Spans;
import org.laneshare.bridge.model.ConcreteGirder;
import org.laneshare.bridge.model.Reinforcement;
import org.laneshare.bridge.model.Stretch;
import org.laneshare.formula.Provision;
import org.laneshare.formula.Term;
import org.laneshare.units.Numbers;

/** Reads the rows of bars and stirrups. */
final class ReinforcementAssembler {
    /** In inches: the least spacing at which bars can be cast. */
    private static final double CLOSEST = 1.5;

    /** The part of a section's area beyond which one row is no longer credible. */
    private static final double MOST_OF_A_SLAB = 0.05, MOST_OF_A_GIRDER = 0.08;

    private ReinforcementAssembler() {}

    static Reinforcement of(Inputs inputs, Spans spans, Faults faults) {
        List<Reinforcement.Bars> bars = bars(inputs, spans, faults);
        List<Reinforcement.Stirrups> stirrups = stirrups(inputs, spans, faults);
        Term barYield = UnknownStrengths.bars(inputs);
        Term stirrupYield = inputs.term(ConcreteFields.STIRRUP_YIELD);
        if (!bars.isEmpty() || (!stirrups.isEmpty() && stirrupYield == null)) {
            ConcreteAssembler.needed(barYield, ConcreteFields.YIELD, faults);
        }
        return new Reinforcement(
                bars,
                stirrups,
                barYield,
                stirrupYield == null && barYield != null
                        ? Provision.step(FY_STIRRUP, "fy").apply(barYield)
                        : stirrupYield,
                inputs.is(ConcreteFields.SHEAR_METHOD, "general"),
                inputs.flag(ConcreteFields.LONGITUDINAL),
                inputs.termOrUsual(ConcreteFields.AGGREGATE));
    }

    /** Whether each row has room in the section. */
    static void checkRoom(ConcreteGirder girder, Construction construction, Inputs inputs, Faults faults) {

        ConcreteGirder.Deck deck = girder.deck();
        double flat = !construction.hasGirders()
                ? girder.height()
                : deck != null
                        ? deck.thickness().value()
                        : girder.section().has(T_TOP) ? girder.section().value(T_TOP) : 0;
        for (Reinforcement.Bars bars : girder.reinforcement().bars()) {
            RowFaults row = new RowFaults(ConcreteFields.BARS, bars.number(), inputs.units(), faults);
            if (bars.depth() >= girder.height()) {
                row.add("a depth of " + row.size(bars.depth()) + " lies outside the section, which is "
                        + row.size(girder.height()) + " deep.");
            } else if (bars.spacing() > 0 && bars.depth() > flat) {
                row.add("only bars in a slab or a deck go by their spacing. Give their number, as in 4 #9.");
            } else if (!construction.hasGirders() && isCrowded(bars, girder)) {
                row.add(
                        "so much steel has no room in " + row.size(girder.width())
                                + " of slab, the width that a number of bars or an area is for. Give the bars by their spacing, as in #8 @ 6.");
            } else if (construction.hasGirders()
                    && bars.spacing() == 0
                    && bars.depth() > flat
                    && bars.area() > MOST_OF_A_GIRDER * girder.section().value(A)) {
                row.add("so much steel has no room in one girder. Give the bars of one girder alone.");
            }
        }
    }

    private static boolean isCrowded(Reinforcement.Bars bars, ConcreteGirder slab) {
        return bars.count() * CLOSEST > slab.width()
                || bars.areaIn(slab.width()) > MOST_OF_A_SLAB * slab.width() * slab.height();
    }

    private static List<Reinforcement.Bars> bars(Inputs inputs, Spans spans, Faults faults) {
        List<Reinforcement.Bars> bars = new ArrayList<>();
        int number = 0;
        for (Inputs typed : inputs.rows(ConcreteFields.BARS)) {
            RowFaults row = new RowFaults(ConcreteFields.BARS, ++number, inputs.units(), faults);
            if (row.has(typed, ConcreteFields.BAR_AREA, ConcreteFields.BAR_DEPTH)) {
                BarNotation named = typed.bars(ConcreteFields.BAR_AREA);
                if (named != null && named.count() > 0 && named.spacing() > 0) {
                    row.add("give either a number of bars or their spacing, not both.");
                }
                bars.add(new Reinforcement.Bars(
                        number,
                        named == null ? typed.number(ConcreteFields.BAR_AREA, 0) : named.area(),
                        named == null ? 0 : named.spacing(),
                        named == null || named.spacing() > 0 ? 0 : Math.max(1, named.count()),
                        typed.number(ConcreteFields.BAR_DEPTH, 0),
                        row.stretch(typed, spans),
                        typed.number(ConcreteFields.DEVELOPMENT, 0),
                        typed.has(ConcreteFields.FROM),
                        typed.has(ConcreteFields.TO)));
            }
        }
        return List.copyOf(bars);
    }

    private static List<Reinforcement.Stirrups> stirrups(Inputs inputs, Spans spans, Faults faults) {
        List<Reinforcement.Stirrups> zones = new ArrayList<>();
        int number = 0;
        for (Inputs typed : inputs.rows(ConcreteFields.STIRRUPS)) {
            RowFaults row = new RowFaults(ConcreteFields.STIRRUPS, ++number, inputs.units(), faults);
            BarNotation named = typed.bars(ConcreteFields.STIRRUP_AREA);
            double spacing = typed.number(ConcreteFields.STIRRUP_SPACING, named == null ? 0 : named.spacing());
            if (!row.has(typed, ConcreteFields.STIRRUP_AREA)
                    || (spacing == 0 && !row.has(typed, ConcreteFields.STIRRUP_SPACING))) {
                continue;
            }
            if (named != null && named.spacing() > 0 && !Numbers.same(named.spacing(), spacing)) {
                row.add("it has two spacings, " + row.size(named.spacing()) + " and " + row.size(spacing) + ".");
            }
            Stretch stretch = row.stretch(typed, spans);
            for (Reinforcement.Stirrups earlier : zones) {
                double from = Math.max(earlier.stretch().from(), stretch.from());
                double to = Math.min(earlier.stretch().to(), stretch.to());
                if (to - from > Stretch.SLACK) {
                    row.add("it overlaps an earlier row from " + row.length(from) + " to " + row.length(to)
                            + ". Give each row its own From and To.");
                    break;
                }
            }
            zones.add(new Reinforcement.Stirrups(
                    named == null ? typed.number(ConcreteFields.STIRRUP_AREA, 0) : named.stirrupArea(),
                    spacing,
                    stretch));
        }
        return List.copyOf(zones);
    }
}
