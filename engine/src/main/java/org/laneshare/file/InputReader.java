package org.laneshare.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.BridgeAssembler;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Choice;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.DeckFields;
import org.laneshare.bridge.Described;
import org.laneshare.bridge.Doubts;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.SectionType;
import org.laneshare.distribution.Distributor;
import org.laneshare.support.Texts;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;

/** Reads every field of a file that applies to its type, and tells of every key that is no field. */
public final class InputReader {
    /** The fields that decide which others apply, and how they are read. */
    private static final List<Field> DECIDING = List.of(
            BridgeFields.UNITS,
            BridgeFields.TYPE,
            BridgeFields.CONNECTION,
            GirderFields.MATERIAL,
            DeckFields.MATERIAL,
            GirderFields.SHAPE,
            GirderFields.SLAB_BEAM);

    private static final Set<String> GROUPS = groups();

    private InputReader() {}

    /** What the file says the bridge is made of; null while it has no type that can be read. */
    public static @Nullable Construction construction(BridgeFile file) {
        return construction(deciding(file));
    }

    public static UnitSystem units(BridgeFile file) {
        return ChoiceWords.id(BridgeFields.UNITS, file.text(BridgeFields.UNITS)).equals("SI")
                ? UnitSystem.SI
                : UnitSystem.US;
    }

    /** The fields that are given but do not apply to the type. They are kept in the file, and have no effect. */
    public static List<Field> ignored(BridgeFile file) {
        Construction construction = construction(file);
        return construction == null
                ? List.of()
                : KeyTree.of(file).fields().stream()
                        .filter(field -> file.value(field) != null && !field.appliesTo(construction))
                        .toList();
    }

    /** The bridge that a file describes, checked for all that its factors need. */
    public static Bridge bridge(BridgeFile file) throws RefusedException {
        return bridge(file, (inputs, faults) -> {});
    }

    /** The same with further checks, whose faults are told together with the others. */
    public static Bridge bridge(BridgeFile file, BiConsumer<Inputs, Faults> moreChecks) throws RefusedException {
        Faults faults = new Faults();
        Inputs inputs = read(file, faults);
        moreChecks.accept(inputs, faults);
        return BridgeAssembler.assemble(inputs, construction -> Distributor.needs(construction, inputs), faults);
    }

    public static Inputs read(BridgeFile file, Faults faults) {
        KeyTree.Keys keys = KeyTree.of(file);
        for (List<String> path : keys.unknown()) {
            String key = String.join(".", path);
            faults.add(key.length() > 80 ? key.substring(0, 80) + "…" : key, unknown(key, path));
        }
        Construction construction = construction(file);
        UnitSystem units = units(file);
        Map<Field, Object> values = new HashMap<>(64);
        for (Field field : keys.fields()) {
            Object value = given(file, field);
            if (value == null || (construction != null && !field.appliesTo(construction))) {
                Choice unused =
                        field == DeckFields.MATERIAL && value instanceof String text ? Choices.find(field, text) : null;
                if (unused != null) {
                    values.put(DeckFields.IGNORED_MATERIAL, unused);
                }
                if (value != null && Described.isEssential(field) && !List.of().equals(value)) {
                    values.put(Described.MISPLACED, field.key());
                }

                continue;
            }
            if (field.kind() == Field.Kind.ROWS) {
                values.put(field, new RowReader(field, construction, units, faults).read(file));
                continue;
            }
            try {
                values.put(field, ValueReader.read(field, value, units));
            } catch (UnreadableException e) {
                faults.add(field, field.label() + " " + e.getMessage() + ".");
            }
        }
        List<String> lastUnits = LastUnits.in(file, keys.fields(), units);
        if (!lastUnits.isEmpty()) {
            values.put(Doubts.LAST_UNIT, String.join("\n", lastUnits));
        }
        return new Inputs(values);
    }

    /** The paths of the keys that are no field, and of the groups that are no object. */
    public static List<List<String>> unknownKeys(BridgeFile file) {
        return KeyTree.of(file).unknown();
    }

    private static String unknown(String key, List<String> path) {
        if (GROUPS.contains(key)) {
            return Texts.quote(key) + " must be an object that holds its keys between { and }.";
        }
        Field dotted = Fields.withKey(key);
        if (dotted != null) {
            return "In JSON a dotted key is nested: write \"" + String.join("\": {\"", dotted.path()) + "\": …"
                    + "}".repeat(dotted.path().size() - 1) + ".";
        }
        String name = Texts.fold(path.get(path.size() - 1));
        List<String> keys = Stream.concat(
                        Fields.ALL.stream().map(Field::key), GROUPS.stream().sorted())
                .toList();
        List<String> misplaced = keys.stream()
                .filter(known ->
                        Texts.fold(known.substring(known.lastIndexOf('.') + 1)).equals(name))
                .toList();
        return "There is no key " + Texts.quote(key) + "."
                + (misplaced.isEmpty()
                        ? Texts.didYouMean(key, keys)
                        : " Did you mean " + Texts.nearest(key, misplaced) + "?");
    }

    private static @Nullable Construction construction(Inputs deciding) {
        SectionType type = deciding.choice(BridgeFields.TYPE, SectionType.class);
        return type == null ? null : Construction.of(type, deciding);
    }

    private static Inputs deciding(BridgeFile file) {
        Map<Field, Object> values = new HashMap<>();
        for (Field field : DECIDING) {
            Object value = given(file, field);
            try {
                if (value != null) {
                    values.put(field, ValueReader.read(field, value, UnitSystem.US));
                }
            } catch (UnreadableException toldWhenAllAreRead) {
                values.remove(field);
            }
        }
        return new Inputs(values);
    }

    static @Nullable Object given(BridgeFile file, Field field) {
        Object value = file.value(field);
        return value instanceof String text && Texts.trim(text).isEmpty() ? null : value;
    }

    private static Set<String> groups() {
        Set<String> groups = new HashSet<>();
        for (Field field : Fields.ALL) {
            for (int length = 1; length < field.path().size(); length++) {
                groups.add(String.join(".", field.path().subList(0, length)));
            }
        }
        return groups;
    }
}
