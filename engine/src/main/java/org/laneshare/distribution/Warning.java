package org.laneshare.distribution;

import java.util.Set;
import java.util.function.Consumer;
import org.laneshare.formula.Breach;
import org.laneshare.formula.Range;
import org.laneshare.formula.Symbol;
import org.laneshare.support.Api;
import org.laneshare.support.Texts;
import org.laneshare.units.Numbers;
import org.laneshare.units.UnitSystem;

/**
 * A value outside a limit.
 *
 * @param consequence what was done about it, as a sentence
 */
@Api
public record Warning(Range range, double value, String article, String consequence) {

    /** Their parameter is a word for the table, and no letter of the specification. */
    private static final Set<Symbol> UNLETTERED = Set.of(
            Symbol.STIFFNESS_RATIO,
            Symbol.SPLAY,
            Symbol.CURVATURE,
            Symbol.WEB_OFFSET,
            Symbol.GAP_RATIO,
            Symbol.ROOT_I_J);

    static Warning of(Breach breach, String consequence) {
        return new Warning(breach.range(), breach.value(), breach.article(), consequence);
    }

    /** A value that breaks no limit, but may well be wrong. Its range is open at both ends. */
    public static Warning assumed(Symbol symbol, double value, String article, String consequence) {
        return new Warning(symbol.atLeast(Double.NEGATIVE_INFINITY), value, article, consequence);
    }

    public static void unlessWithin(
            Range range, double value, String article, String consequence, Consumer<Warning> sink) {
        if (!range.contains(value)) {
            sink.accept(new Warning(range, value, article, consequence));
        }
    }

    public Symbol symbol() {
        return range.symbol();
    }

    /** Without the consequence. */
    public String statement(UnitSystem units) {
        Symbol symbol = symbol();
        if (symbol == Symbol.STIFFNESS_RATIO && Double.isFinite(range.min())) {
            return "The most flexible girder is only " + Numbers.significant(100 * value, figures())
                    + "% as stiff as the stiffest. The equations are for girders of about equal stiffness (4.6.2.2.1),"
                    + " taken here as " + Numbers.significant(100 * range.min(), 5) + "% or more.";
        }
        if (symbol == Symbol.SPLAY && Double.isFinite(range.max())) {
            return "Neighbouring girders are " + symbol.dimension().text(units, value, figures())
                    + " out of parallel. The equations are for parallel girders (4.6.2.2.1), taken here as within "
                    + symbol.dimension().text(units, range.max(), 5) + ".";
        }
        String name = symbol.parameter().equals(symbol.meaning()) || UNLETTERED.contains(symbol)
                ? ""
                : " " + symbol.parameter();
        String subject = symbol == Symbol.WEB_OFFSET
                ? "The outer web's offset from the girder's centreline"
                : Texts.capitalize(symbol.meaning()) + name;
        String fact = subject + " is " + symbol.dimension().text(units, value, figures());
        if (Double.isInfinite(range.min()) && Double.isInfinite(range.max())) {
            return fact + ".";
        }
        String limit = range.max() == 0 && Double.isInfinite(range.min())
                ? "is for square supports"
                : "is for " + range.text(units);
        return fact + ", but " + article + " " + limit + ".";
    }

    /** A ratio needs three, unless it would then read as its limit. */
    private int figures() {
        return UNLETTERED.contains(symbol()) && !range.contains(value * 1.01) && !range.contains(value / 1.01) ? 3 : 5;
    }

    public String message(UnitSystem units) {
        return statement(units) + " " + consequence;
    }
}
