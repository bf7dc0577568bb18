package org.laneshare.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.laneshare.bridge.Choice;
import org.laneshare.bridge.DeteriorationFields;
import org.laneshare.bridge.EachGirderFields;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.SegmentFields;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;

/** What the members of a bridge are, and whether they have lost anything, in a few words. */
final class SectionWords {
    /** A field, or the column that stands for it, with the part of the file that gives it. */
    private record Given(Field field, Inputs within) {
        boolean isOneOf(List<Field> fields) {
            return fields.contains(field) || fields.contains(field.origin());
        }
    }

    private final Inputs inputs;
    /** The shape of all girders, and then what some girders or lengths have of their own. */
    private final List<Given> given = new ArrayList<>();

    SectionWords(Inputs inputs) {
        this.inputs = inputs;
        gather(List.of(GirderFields.SHAPE, SegmentFields.ROWS, EachGirderFields.EACH), inputs);
    }

    private void gather(List<Field> fields, Inputs within) {
        for (Field field : fields) {
            if (field.kind() == Field.Kind.ROWS) {
                within.rows(field).forEach(row -> gather(field.columns(), row));
            } else if (within.has(field)) {
                given.add(new Given(field, within));
            }
        }
    }

    /** "W24X76 and W27X94 with cover plates"; empty if the girders are given by their properties alone. */
    String shapes(Sheet sheet) {
        Set<String> shapes = new LinkedHashSet<>();
        if (!inputs.has(GirderFields.SHAPE) && GirderFields.PLATES.stream().allMatch(inputs::has)) {
            shapes.add("built-up sections");
        } else if (!inputs.has(GirderFields.SHAPE)
                && inputs.has(GirderFields.WIDTH)
                && inputs.has(GirderFields.DEPTH)) {
            shapes.add(sheet.text(Dimension.SIZE, inputs.number(GirderFields.WIDTH)) + " wide by "
                    + sheet.text(Dimension.SIZE, inputs.number(GirderFields.DEPTH)) + " deep");
        }
        boolean usualKnown = !shapes.isEmpty() || inputs.has(GirderFields.SHAPE);
        for (Given one : given) {
            Choice shape = one.isOneOf(List.of(GirderFields.SHAPE)) ? one.within.choice(one.field, Choice.class) : null;
            if (shape != null) {
                shapes.add(shape.label());
            }
        }
        if (shapes.isEmpty()) {
            return "";
        }
        return (usualKnown ? "" : "in part ")
                + Texts.list(List.copyOf(shapes), "and")
                + (has(SegmentFields.COVERS) ? " with cover plates" : "");
    }

    /** Empty if none is entered. */
    String losses() {
        return has(SegmentFields.LOSSES)
                ? "section loss entered"
                : inputs.rows(DeteriorationFields.ROWS).isEmpty() ? "" : "deterioration entered";
    }

    private boolean has(List<Field> sizes) {
        return given.stream().anyMatch(one -> one.isOneOf(sizes) && one.within.number(one.field) > 0);
    }
}
