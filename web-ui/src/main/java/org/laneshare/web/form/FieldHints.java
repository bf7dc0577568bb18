package org.laneshare.web.form;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.BarNotation;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.CrossSection;
import org.laneshare.bridge.DeckFields;
import org.laneshare.bridge.EachGirderFields;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.LoadFields;
import org.laneshare.bridge.RefinedFields;
import org.laneshare.bridge.RoadwayFields;
import org.laneshare.bridge.SectionType;
import org.laneshare.bridge.assembly.EachGirder;
import org.laneshare.bridge.model.DeckShape;
import org.laneshare.bridge.model.DeckSide;
import org.laneshare.bridge.model.TruckPlacement;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.file.ValueReader;
import org.laneshare.formula.Symbol;
import org.laneshare.formula.Term;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;
import org.laneshare.units.Quantity;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;
import org.laneshare.web.state.Editor;

/** What the form says of a field besides the user's own text. */
final class FieldHints {
    private FieldHints() {}

    /** What was understood, where that is not the plain number shown. */
    static String of(Field field, BridgeFile file, UnitSystem units, String shown) {
        Object value = file.value(field);
        if (value == null || field.kind() != Field.Kind.QUANTITY) {
            return "";
        }
        try {
            if (BarNotation.isUsed(field, value)) {
                return "= " + BarNotation.read(file.text(field)).text(field, units);
            }
            Dimension dimension = field.dimension();
            List<Quantity> quantities = ValueReader.quantities(field, value, units);
            if (field == LoadFields.AXLES || field == LoadFields.SPACINGS) {
                return Texts.count(quantities.size(), field == LoadFields.AXLES ? "axle" : "spacing") + ", "
                        + dimension.text(
                                units,
                                quantities.stream()
                                        .mapToDouble(quantity -> quantity.value(dimension))
                                        .sum())
                        + " in all";
            }
            if (!shown.equals(file.text(field))) {
                return "from " + file.text(field);
            }
            boolean plain =
                    shown.replace(", ", "").chars().allMatch(c -> (c >= '0' && c <= '9') || c == '.' || c == '-')
                            && quantities.stream().allMatch(Quantity::bare);
            if (plain && quantities.size() > 1 && (field.isByGirder() || field.most() == 2)) {
                return !field.isByGirder()
                        ? "left, right"
                        : quantities.size() == 2 ? "interior, exterior" : "girders 1 to " + quantities.size();
            }
            return plain
                    ? ""
                    : "= "
                            + dimension
                                    .unit(units)
                                    .after(String.join(
                                            ", ",
                                            quantities.stream()
                                                    .map(quantity -> Numbers.significant(
                                                            dimension.in(units, quantity.value(dimension)), 6))
                                                    .toList()));
        } catch (UnreadableException toldAsAFault) {
            return "";
        }
    }

    /** The engine has no clock, so only the form can doubt a year. Today is as 2026-12-21. */
    static String ofYear(String typed, String today) {
        String year = Texts.trim(typed);
        return year.length() == 4 && year.compareTo(today.substring(0, 4)) > 0
                ? "That is in the future. A later year gives stronger materials."
                : "";
    }

    /** What holds while the field is empty: its default, or the value that was derived for it. */
    static String placeholder(Field field, Editor editor) {
        if (List.of(LoadFields.DC1, LoadFields.DC2, LoadFields.DW).contains(field)) {
            return Edits.isSet(LoadFields.ESTIMATE, editor.file()) ? "estimated" : "";
        }
        if (field == RefinedFields.DIAPHRAGMS) {
            return "lines in a span";
        }
        Construction construction = field.symbol() == Symbol.IM ? InputReader.construction(editor.file()) : null;
        if (construction != null
                && construction.type() == SectionType.L
                && !field.fallback().isEmpty()) {
            return "0";
        }
        Bridge known = editor.isStale() ? null : editor.bridge();
        Symbol symbol = field == RoadwayFields.OUT_TO_OUT ? Symbol.W : field.symbol();
        Term derived = null;
        if (known != null && symbol != null && known instanceof Bridge.Spanning bridge) {
            CrossSection section = bridge.crossSection();
            if (field == BridgeFields.LANES) {
                derived = section.lanes().number();
            } else if (field == RoadwayFields.ROADWAY) {
                derived = symbol.given(
                        bridge.layout().only(TruckPlacement.CURBS).section().roadway(), "derived");
            } else if (symbol == Symbol.W) {
                derived = symbol.given(section.width(), "derived");
            } else if (field == DeckFields.DE || field == DeckFields.OVERHANG || field == DeckFields.BARRIER) {
                // The typed de is to the barrier, whatever sidewalk lies inside it.
                DeckShape deck = bridge.layout().shape();
                ToDoubleFunction<DeckSide> width = side -> field == DeckFields.DE
                        ? side.edge().de().value()
                        : field == DeckFields.BARRIER
                                ? side.edge().barrier()
                                : side.edge().overhang();
                double left = width.applyAsDouble(deck.left());
                derived = Numbers.same(left, width.applyAsDouble(deck.right())) ? symbol.given(left, "derived") : null;
            } else if (bridge instanceof Bridge.Girders girders && !field.isByGirder()) {
                derived = ofCommonGirder(girders, symbol);
            }
        }
        return text(field, derived, editor.units());
    }

    /** What a girder has that no row sets apart; null if there is none. */
    private static @Nullable Term ofCommonGirder(Bridge.Girders bridge, Symbol symbol) {
        if (!bridge.inputs().has(EachGirderFields.EACH)) {
            return bridge.section().find(symbol);
        }
        for (int girder = 1; girder <= bridge.girders().size(); girder++) {
            if (EachGirder.inputs(bridge.inputs(), girder).equals(bridge.inputs())) {
                return bridge.girder(girder).sectionAt(0).find(symbol);
            }
        }
        return null;
    }

    /** The same for a column. One of a girder that differs shows what that girder has. */
    static String inRow(Field column, BridgeFile row, Editor editor) {
        Bridge known = editor.isStale() ? null : editor.bridge();
        Symbol symbol = column.symbol();
        Term derived = null;
        if (known != null
                && symbol != null
                && EachGirderFields.EACH.columns().contains(column)
                && column.origin().path().get(0).equals("girders")
                && known instanceof Bridge.Girders bridge) {
            int index = editor.file().rows(EachGirderFields.EACH).indexOf(row);
            double girder =
                    bridge.inputs().rows(EachGirderFields.EACH).get(index).number(EachGirderFields.GIRDER, 1);
            derived = bridge.girder((int) girder).sectionAt(0).find(symbol);
        }
        return text(column, derived, editor.units());
    }

    private static String text(Field field, @Nullable Term derived, UnitSystem units) {
        if (derived != null) {
            return Numbers.significant(field.dimension().in(units, derived.value()), 5);
        }
        return field.kind() == Field.Kind.QUANTITY && field.fallback().contains(" ")
                ? Numbers.significant(field.dimension().in(units, field.usual()), 4)
                : field.fallback();
    }
}
