package org.laneshare.web.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.DeckFields;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.LoadFields;
import org.laneshare.bridge.RoadwayFields;
import org.laneshare.bridge.SectionType;
import org.laneshare.bridge.model.Trait;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;

/**
 * Tells what is still to be given from what is wrong. Where the engine misses one of its own variables, the user is
 * asked for the measurement that gives it.
 *
 * @param wanted one for each field that is empty and needed, in the order of the form
 * @param wrong all the other faults
 */
public record Prompts(List<Fault> wanted, List<Fault> wrong) {
    /** Every bridge of its type needs these, so that their help says more than a fault would. */
    private static final List<Field> PLAIN = List.of(
            BridgeFields.TYPE,
            BridgeFields.SPANS,
            BridgeFields.FLOOR_BEAM_SPACING,
            GirderFields.COUNT,
            GirderFields.SPACING,
            DeckFields.WIDTH,
            DeckFields.THICKNESS);

    /** @param order the fields as the form shows them */
    static Prompts of(List<Fault> faults, BridgeFile file, Supplier<List<Field>> order) {
        Map<Field, Fault> wanted = new LinkedHashMap<>();
        List<Fault> wrong = new ArrayList<>();
        for (Fault fault : faults) {
            Field field = fault.field() == null ? null : Fields.withKey(fault.field());
            if (field == null || !isBlank(field, file)) {
                wrong.add(fault);
                continue;
            }
            List<Field> instead = measured(field, file);
            if (instead.isEmpty()) {
                wanted.putIfAbsent(field, PLAIN.contains(field) ? new Fault(field.key(), advice(field)) : fault);
            }
            instead.forEach(other -> wanted.putIfAbsent(other, new Fault(other.key(), advice(other))));
        }
        if (!wanted.isEmpty() && lacksSlabThickness(file)) {
            wanted.putIfAbsent(
                    DeckFields.THICKNESS, new Fault(DeckFields.THICKNESS.key(), advice(DeckFields.THICKNESS)));
        }
        List<Field> fields = wanted.size() < 2 ? List.of() : order.get();
        return new Prompts(
                wanted.keySet().stream()
                        .sorted(Comparator.comparingInt(fields::indexOf))
                        .map(wanted::get)
                        .toList(),
                wrong);
    }

    public boolean isEmpty() {
        return wanted.isEmpty() && wrong.isEmpty();
    }

    public List<Fault> all() {
        return Stream.concat(wrong.stream(), wanted.stream()).toList();
    }

    /** The field of one that is wanted. */
    public static Field field(Fault wanted) {
        return Objects.requireNonNull(Fields.withKey(Objects.requireNonNull(wanted.field())));
    }

    /** A slab's strips do without its thickness, but the estimate of its weight does not. */
    public static boolean lacksSlabThickness(BridgeFile file) {
        Construction construction = InputReader.construction(file);
        return construction != null
                && construction.type() == SectionType.SLAB
                && Edits.isSet(LoadFields.ESTIMATE, file)
                && file.value(LoadFields.DC1) == null
                && file.value(DeckFields.THICKNESS) == null;
    }

    /** Left out, or with a row that has only just been added. */
    private static boolean isBlank(Field field, BridgeFile file) {
        return file.value(field) == null
                || (field.kind() == Field.Kind.ROWS && file.rows(field).contains(BridgeFile.empty()));
    }

    /** The empty fields from which this one would follow; none where it is itself what a tape or a plan gives. */
    private static List<Field> measured(Field field, BridgeFile file) {
        Construction construction = InputReader.construction(file);
        Predicate<Field> given = one -> file.value(one) != null;
        List<Field> sources = List.of();
        if (construction == null) {
            return sources;
        }
        if (field == DeckFields.OVERHANG || field == DeckFields.BARRIER) {
            sources = given.test(DeckFields.DE)
                    ? List.of()
                    : given.test(DeckFields.OVERHANG)
                                    || (field == DeckFields.OVERHANG && given.test(DeckFields.BARRIER))
                            ? List.of(RoadwayFields.ROADWAY)
                            : List.of(RoadwayFields.ROADWAY, RoadwayFields.OUT_TO_OUT, DeckFields.WIDTH);
        } else if (field == GirderFields.KG) {
            sources = construction.has(Trait.CAST_TEES)
                    ? List.of(GirderFields.WIDTH, GirderFields.DEPTH)
                    : GirderFields.SHAPE.appliesTo(construction)
                            ? List.of(GirderFields.SHAPE)
                            : List.of(GirderFields.AREA, GirderFields.INERTIA);
        } else if (field == LoadFields.DC1 && lacksSlabThickness(file)) {
            sources = List.of(DeckFields.THICKNESS);
        } else if (field == GirderFields.MODULUS) {
            sources = List.of(GirderFields.STRENGTH);
        } else if (field == DeckFields.MODULUS) {
            sources = List.of(DeckFields.STRENGTH);
        }
        return sources.stream()
                .filter(source -> source.appliesTo(construction) && !given.test(source))
                .toList();
    }

    private static String advice(Field field) {
        if (field == BridgeFields.TYPE) {
            return "Choose the picture that is most like the bridge.";
        }
        if (field == GirderFields.SHAPE) {
            return "Choose it by name, or identify it from its depth and flange width. For any other girder, give its section properties, or a steel one's plates.";
        }
        if (field == DeckFields.STRENGTH) {
            return "The f′c of the plans. Without plans, ratings commonly take 2.5 ksi (17 MPa) before 1959, and 3 ksi (21 MPa) since.";
        }
        return field == GirderFields.STRENGTH
                ? "The f′c of the plans, which gives the modulus. A modulus can be typed instead, under “Moduli and unit weights”."
                : field.help();
    }
}
