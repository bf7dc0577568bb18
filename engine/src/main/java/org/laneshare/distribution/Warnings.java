package org.laneshare.distribution;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.CrossSection;
import org.laneshare.bridge.Edge;
import org.laneshare.bridge.Family;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.model.Culprit;
import org.laneshare.bridge.model.DeckShape;
import org.laneshare.bridge.model.Options;
import org.laneshare.bridge.model.OutOfRange;
import org.laneshare.bridge.model.OwnerLimits;
import org.laneshare.distribution.tables.Tables;
import org.laneshare.formula.Breach;
import org.laneshare.formula.Range;
import org.laneshare.formula.Symbol;
import org.laneshare.formula.Term;
import org.laneshare.units.Numbers;

/** Gathers what an engineer must be told about a bridge's factors, once each. */
final class Warnings {
    private static final String GENERAL = "4.6.2.2.1";

    private static final String BY_PGSUPER = GENERAL + " (with PGSuper's limit)";

    private Warnings() {}

    /** @param unusable whether the lever rule stood in somewhere for an equation that gave no usable value */
    static List<Warning> of(Bridge.Girders bridge, Set<Breach> breaches, Set<Warning> cautions, boolean unusable)
            throws RefusedException {
        Set<List<Object>> told = new HashSet<>();
        List<Warning> warnings =
                outOfRange(bridge, breaches, breach -> consequence(breach, bridge.options(), unusable), told);
        Set<Warning> others = new LinkedHashSet<>(cautions);
        general(bridge, others::add);
        unevenGirders(bridge, others::add);
        Curvature.check(bridge, others::add);
        for (Warning other : others) {
            if (told.add(List.of(other.symbol(), other.article(), Numbers.significant(other.value(), 9)))) {
                warnings.add(other);
            }
        }
        return List.copyOf(warnings);
    }

    /** One for each limit and value, unless the options say to refuse them. */
    static List<Warning> outOfRange(
            Bridge.Girders bridge, Set<Breach> breaches, Function<Breach, String> consequence, Set<List<Object>> told)
            throws RefusedException {
        Options options = bridge.options();
        List<Warning> warnings = new ArrayList<>();
        for (Breach breach : breaches) {
            Range range = breach.range();
            if (told.add(List.of(range.symbol(), range.min(), range.max(), Numbers.significant(breach.value(), 9)))) {
                warnings.add(Warning.of(breach, consequence.apply(breach)));
            }
        }
        if (options.outOfRange() == OutOfRange.REFUSE && !warnings.isEmpty()) {
            throw new RefusedException(warnings.stream()
                    .map(warning -> new Fault(
                            fieldOf(warning.symbol(), options).key(),
                            warning.statement(bridge.units()) + " The options say to refuse that."))
                    .toList());
        }
        return warnings;
    }

    private static String consequence(Breach breach, Options options, boolean unusable) {
        boolean skewFactor =
                breach.article().equals(Tables.MOMENT_SKEW) || breach.article().equals(Tables.SHEAR_SKEW);
        if (skewFactor) {
            return "The skew factor is applied all the same.";
        }
        return options.outOfRange() == OutOfRange.LEVER
                ? "The lever rule is used instead."
                : unusable
                        ? "The equation is used beyond its range, and the lever rule where it gives zero or less."
                        : "The equation is used beyond its range.";
    }

    private static void general(Bridge.Girders bridge, Consumer<Warning> sink) {
        CrossSection section = bridge.crossSection();
        if (bridge.construction().family() != Family.STEEL_BOX) {
            for (Edge edge : List.of(section.left(), section.right())) {
                Warning.unlessWithin(
                        Symbol.DE.atMost(3),
                        edge.de().value(),
                        GENERAL,
                        "This is a general condition for using the tables.",
                        sink);
            }
        }
        Family family = bridge.construction().family();
        if (section.count() == 3 && (family == Family.HINGED || family == Family.LIGHT_DECK)) {
            sink.accept(
                    new Warning(Symbol.NB.atLeast(4), 3, GENERAL, "This is a general condition for using the tables."));
        }
        webOffset(bridge, sink);
        for (Symbol modulus : List.of(Symbol.E_GIRDER, Symbol.E_DECK)) {
            if (bridge.section().find(modulus) instanceof Term.Computed derived) {
                derived.breaches(breach -> sink.accept(Warning.of(breach, "The modulus is derived all the same.")));
            }
        }
    }

    /** The equations are for girders that are parallel and about equally stiff. */
    private static void unevenGirders(Bridge.Girders bridge, Consumer<Warning> sink) {
        OwnerLimits limits = bridge.options().limits();
        DeckShape deck = bridge.layout().shape();
        if (!bridge.girdersAreAlike()) {
            Warning.unlessWithin(
                    Symbol.STIFFNESS_RATIO.atLeast(limits.leastStiffnessRatio()),
                    GirderStiffnesses.ratio(bridge),
                    BY_PGSUPER,
                    "A stiff girder draws more load than its equation shows. The refined analysis models the girders as they are.",
                    sink);
        }
        if (!deck.isSplayed()) {
            return;
        }
        DoubleSummaryStatistics growth = IntStream.range(0, deck.bays().size())
                .mapToDouble(bay -> deck.endBays().get(bay) - deck.bays().get(bay))
                .summaryStatistics();
        double angle = Math.toDegrees(Math.atan(
                Math.max(growth.getMax(), -growth.getMin()) / bridge.spans().total()));
        String opposed = growth.getMin() < 0 && growth.getMax() > 0
                ? "Some bays narrow where others widen. Every factor takes its section toward the deck's wider end, so the girders beside a bay that is narrower there get too little. "
                : "";
        String remedy = opposed + "The refined analysis models the girders as they lie.";
        Range range = Symbol.SPLAY.atMost(limits.greatestSplay());
        if (!range.contains(angle)) {
            sink.accept(new Warning(range, angle, BY_PGSUPER, remedy));
        } else if (!opposed.isEmpty()) {
            sink.accept(Warning.assumed(Symbol.SPLAY, angle, GENERAL, remedy));
        }
    }

    private static void webOffset(Bridge.Girders bridge, Consumer<Warning> sink) {
        Options options = bridge.options();
        if (!bridge.construction().severalWebs()
                || bridge.construction().steel()
                || options.given().webOffset()) {
            return;
        }
        String effect = options.given().overhang() && options.given().barrier()
                ? "de was measured from the girder's centreline and not from its outer web"
                : "the barrier face was placed at de from the girder's centreline and not from its outer web, which narrows the roadway";
        sink.accept(Warning.assumed(Symbol.WEB_OFFSET, 0, GENERAL, "None was given, so " + effect + "."));
    }

    private static Culprit fieldOf(Symbol symbol, Options options) {
        return switch (symbol) {
            case S, ROADWAY -> Culprit.SPACING;
            case L -> Culprit.SPANS;
            case TS, TG -> Culprit.THICKNESS;
            case NB, NC, LANES_PER_BOX -> Culprit.COUNT;
            case NL -> Culprit.LANES;
            case KG -> Culprit.KG;
            case DE, WE -> options.given().de() ? Culprit.DE : Culprit.OVERHANG;
            case D_GIRDER -> Culprit.DEPTH;
            case B -> Culprit.WIDTH;
            case I -> Culprit.INERTIA;
            case J, ROOT_I_J -> Culprit.TORSION;
            case THETA -> Culprit.SKEW;
            default -> Culprit.OUT_OF_RANGE;
        };
    }
}
