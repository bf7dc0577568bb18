package org.laneshare.bridge;

import static org.laneshare.formula.Symbol.A;
import static org.laneshare.formula.Symbol.B;
import static org.laneshare.formula.Symbol.B_BOTTOM;
import static org.laneshare.formula.Symbol.B_TOP;
import static org.laneshare.formula.Symbol.D_GIRDER;
import static org.laneshare.formula.Symbol.I;
import static org.laneshare.formula.Symbol.IY;
import static org.laneshare.formula.Symbol.J;
import static org.laneshare.formula.Symbol.T_BOTTOM;
import static org.laneshare.formula.Symbol.T_TOP;
import static org.laneshare.formula.Symbol.T_WEB;
import static org.laneshare.formula.Symbol.YB;
import static org.laneshare.formula.Symbol.YT;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.formula.Provision;
import org.laneshare.formula.Scope;
import org.laneshare.formula.Symbol;
import org.laneshare.support.Internal;
import org.laneshare.support.Resources;
import org.laneshare.support.Texts;
import org.laneshare.units.Numbers;

/** Standard precast girders and rolled steel shapes. The tables are read when a shape is first asked for. */
public final class Catalogue {
    private static final String ORIGIN = "catalogue";
    private static final Provision CENTROID = Provision.step(YT, "d - yb");
    private static final Provision MID_DEPTH = Provision.step(YT, "d/2");

    private static final class Precast {
        static final List<Shape> SHAPES = rows("bridge/precast-girders.csv").stream()
                .map(Catalogue::precast)
                .toList();
        static final ShapeNames NAMES = new ShapeNames(SHAPES);
    }

    /** Apart, since the page opens sooner without the steel shapes. */
    private static final class All {
        static final List<Shape> SHAPES = Stream.concat(
                        Precast.SHAPES.stream(),
                        rows("bridge/steel-shapes.csv").stream().map(Catalogue::rolled))
                .toList();
        static final ShapeNames NAMES = new ShapeNames(SHAPES);
    }

    private Catalogue() {}

    public static List<Shape> shapes() {
        return All.SHAPES;
    }

    /** Those that a bridge of this type can have. */
    @Internal
    public static List<Shape> suiting(SectionType type) {
        return (Shape.rolledSuits(type) ? All.SHAPES : Precast.SHAPES)
                .stream().filter(shape -> shape.suits(type)).toList();
    }

    /** The shape that a name stands for, as plans and people write it; null if the catalogue has none. */
    public static @Nullable Shape named(String name) {
        Shape precast = Precast.NAMES.find(name);
        return precast != null ? precast : All.NAMES.find(name);
    }

    /** What to tell someone whose name for a shape is not known, as a clause. */
    public static String advice(String name) {
        return All.NAMES.advice(name);
    }

    private static Shape precast(List<String> row) {
        Scope scope = terms(row.subList(3, row.size()), D_GIRDER, A, YB, I, IY, B_TOP, B_BOTTOM, T_WEB, T_TOP, J)
                .then(CENTROID);
        boolean box = row.get(2).contains("f");
        scope = scope.with(box && scope.has(T_TOP) ? T_BOTTOM.given(scope.value(T_TOP), ORIGIN) : null);
        scope = scope.with(B.given(scope.value(box || !scope.has(B_TOP) ? B_BOTTOM : B_TOP), ORIGIN));
        return new Shape(row.get(0), row.get(1), row.get(2), scope);
    }

    private static Shape rolled(List<String> row) {
        Scope scope = terms(row.subList(1, row.size()), A, D_GIRDER, B_TOP, T_TOP, T_WEB, I, IY, J)
                .then(MID_DEPTH);
        scope = scope.with(B_BOTTOM.given(scope.value(B_TOP), ORIGIN)).with(T_BOTTOM.given(scope.value(T_TOP), ORIGIN));
        return new Shape(
                row.get(0), "Steel " + row.get(0).substring(0, row.get(0).indexOf('X')), Shape.ROLLED, scope);
    }

    private static List<List<String>> rows(String resource) {
        return Texts.split(Resources.text(resource), '\n').stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .skip(1)
                .map(line -> Texts.split(line.strip(), ','))
                .toList();
    }

    private static Scope terms(List<String> cells, Symbol... symbols) {
        Scope scope = Scope.EMPTY;
        for (int i = 0; i < symbols.length; i++) {
            if (!cells.get(i).isEmpty()) {
                scope = scope.with(symbols[i].given(Numbers.decimal(cells.get(i)), ORIGIN));
            }
        }
        return scope;
    }
}
