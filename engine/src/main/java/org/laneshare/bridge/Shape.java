package org.laneshare.bridge;

import java.util.OptionalDouble;
import org.laneshare.formula.Scope;
import org.laneshare.formula.Symbol;

/**
 * A section from the catalogue.
 *
 * @param types the letters of the cross-section types that it may serve
 * @param properties those that are tabulated, in inches
 */
public record Shape(String id, String family, String types, Scope properties) implements Choice {
    /** The types that a rolled steel shape may serve. */
    static final String ROLLED = "a";

    static boolean rolledSuits(SectionType type) {
        return type.isOneOf(ROLLED);
    }

    @Override
    public String label() {
        return id;
    }

    public boolean isSlab() {
        return family.endsWith("slab");
    }

    public boolean suits(SectionType type) {
        return type.isOneOf(types);
    }

    /** Centreline to the centre of the outer web, in feet, for a box whose webs are vertical. */
    public OptionalDouble webOffset() {
        return types.contains("f") && properties.has(Symbol.T_WEB)
                ? OptionalDouble.of((properties.value(Symbol.B_TOP) - properties.value(Symbol.T_WEB)) / 24)
                : OptionalDouble.empty();
    }
}
