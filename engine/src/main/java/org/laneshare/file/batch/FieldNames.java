package org.laneshare.file.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.SteelFields;
import org.laneshare.formula.Symbol;
import org.laneshare.support.Texts;

/** Every name by which a header may call a field, in any letter case and with any punctuation. */
final class FieldNames {
    /** Groups whose keys mean the same without the group. “Moment” alone is no resistance. */
    private static final List<String> PLAIN_GROUPS = List.of("girders", "deck", "loads", "options");

    /** Usual words, each list after the keys that it stands for. They outrank labels and symbols. */
    private static final List<String> WORDS = List.of(
            "name: bridge, structure name",
            "type: bridge type, section type, cross-section",
            "spans: span, span length, span lengths, span len, length of span, span arrangement, span layout",
            "skew: skew angle, bridge skew, bridge skew angle, angle of skew, degrees skew, degree of skew, skew ang",
            "crossFrames: diaphragms, cross frame, x-frames",
            "units: unit system",
            "girders.count: girders, beams, stringers, Ng, girder lines, beam lines",
            "girders.spacing: beam spacing, stringer spacing, girder spa, beam spa",
            "girders.shape: girder shape",
            "girders.area: girder area, Ag",
            "girders.inertia: girder inertia, Ig, Ix",
            "girders.depth: beam depth",
            "girders.width: beam width",
            "girders.kg: Kg",
            "deck.width: W",
            "deck.haunch: h",
            "deck.thickness: slab thickness, deck thk, slab thk",
            "deck.overhang: deck overhang, slab overhang, overhang width, overhang length",
            "deck.roadway: roadway width, clear roadway, clear roadway width, curb to curb width, width between curbs, kerb to kerb",
            "deck.sidewalk: sidewalks, footway, footway width, footpath, footpath width",
            "deck.sidewalkProtected: protected sidewalk",
            "girders.spacingAtEnd: end spacing",
            "radius: curve radius, radius of curve, radius of curvature",
            "deck.median.width loads.median: median",
            "deck.innerBarrierWidth loads.innerBarrier: inner barrier",
            "rating.condition: superstructure condition, superstructure cond, superstructure rating, condition rating, NBI condition",
            "loads.dw: DW",
            "options.atLeastLanesOverGirders: at least lanes over girders",
            "options.exteriorAtLeastInterior: exterior at least interior",
            "options.outOfRange: outside a range",
            "loads.stripWidth: width for the forces",
            "resistance.negativeMoment: negative resistance",
            "rating.allowance: allowance for rated trucks",
            "loads.fatigueAllowance: allowance for fatigue",
            "resistance.momentPhi: own factor moment",
            "resistance.negativeMomentPhi: own factor negative",
            "resistance.shearPhi: own factor shear",
            "loads.estimate: estimate the dead loads left empty",
            "loads.allowance: IM",
            "resistance.moment: Mn",
            "girders.count girders.modularRatio: N",
            "girders.modulus deck.modulus: E, Ec",
            "deck.barrierWidth loads.barrier: barrier");

    private static final Map<String, List<Field>> BY_NAME = new LinkedHashMap<>();

    /** The labels that are known, but are read only once a mapping says so. */
    private static final Map<String, Field> OFFERED = new LinkedHashMap<>();

    static {
        for (Field field : Fields.ALL) {
            if (SteelFields.asksForResistance(field)) {
                OFFERED.put(fold(field.label()), field);
                // An inventory's own “Year built” or “Fy” must not start a rating, so only the key names these.
                continue;
            }
            add(field.label(), field);
            Symbol symbol = field.symbol();
            if (symbol != null) {
                add(symbol.id(), field);
            }
            if (field.path().size() == 2 && PLAIN_GROUPS.contains(field.path().get(0))) {
                add(field.path().get(1), field);
            }
        }
        for (String entry : WORDS) {
            List<String> sides = Texts.split(entry, ':');
            List<Field> fields = Texts.split(sides.get(0), ' ').stream()
                    .map(key -> Objects.requireNonNull(Fields.withKey(key)))
                    .toList();
            Texts.split(sides.get(1), ',').forEach(word -> BY_NAME.put(fold(word), fields));
        }
        ColumnUse.FIELDS.forEach(field -> BY_NAME.put(fold(field.key()), List.of(field)));
    }

    private FieldNames() {}

    /** The fields that a name could mean. It may be a word and a symbol together, as in “Spacing, S”. */
    static List<Field> find(String name) {
        if (Texts.trim(name).equals("n")) {
            // The specification's own symbol. A capital N is as likely to count the girders.
            return List.of(GirderFields.MODULAR_RATIO);
        }
        Field counted = CountNames.field(name);
        List<Field> whole = counted != null ? List.of(counted) : exactly(name);
        for (int i = 1; i < name.length() && whole.isEmpty(); i++) {
            List<Field> first = " ,(_".indexOf(name.charAt(i)) < 0 ? List.of() : exactly(name.substring(0, i));
            if (!first.isEmpty()) {
                whole = first.stream()
                        .filter(exactly(name.substring(i))::contains)
                        .toList();
            }
        }
        return whole;
    }

    /** The field whose label a header is, with or without a unit, where that field would start a rating; or null. */
    static @Nullable Field offered(String header) {
        String folded = fold(header);
        for (Map.Entry<String, Field> label : OFFERED.entrySet()) {
            if (folded.equals(label.getKey())
                    || (folded.startsWith(label.getKey())
                            && HeadingReader.unit(
                                            label.getValue(),
                                            folded.substring(label.getKey().length()))
                                    != null)) {
                return label.getValue();
            }
        }
        return null;
    }

    /** The fields of the known name that a slip of the keys, or a further word, turns into this; often none. */
    static List<Field> near(String name) {
        int bracket = name.replace('[', '(').indexOf('(');
        String folded = fold(bracket > 0 ? name.substring(0, bracket) : name);
        List<Field> nearest = List.of();
        int least = folded.length() < 4 ? 0 : folded.length() < 8 ? 2 : 3;
        for (Map.Entry<String, List<Field>> known : BY_NAME.entrySet()) {
            // “Deck” is a word of its own, and no slip for “Deck I”.
            boolean unlike = known.getKey().length() < 4 || PLAIN_GROUPS.contains(folded);
            int edits = unlike ? least : slips(folded, known.getKey());
            if (edits < least) {
                least = edits;
                nearest = known.getValue();
            }
        }
        for (String word : Texts.split(name.replace('_', ' ').replace('.', ' '), ' ')) {
            List<Field> fields = word.length() < 4 ? List.of() : exactly(word);
            if (nearest.isEmpty() && !fields.isEmpty() && fields.get(0).kind() == Field.Kind.QUANTITY) {
                nearest = fields;
            }
        }
        return nearest;
    }

    /** Letters and digits in lower case, and the marks that stand for a unit. */
    static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        String lower = name.toLowerCase(Locale.ROOT).replace("θ", "theta").replace("μ", "mu");
        for (int i = 0; i < lower.length(); i++) {
            char c = lower.charAt(i);
            boolean mark = "'’′".indexOf(c) >= 0;
            if (mark
                    ? i + 1 == lower.length() || !Character.isLetter(lower.charAt(i + 1))
                    : !Texts.isSpace(c) && "._-–,:()[]#?*".indexOf(c) < 0) {
                folded.append(c);
            }
        }
        return folded.toString();
    }

    /** Two letters that changed places count as one slip. */
    private static int slips(String typed, String known) {
        if (Math.abs(typed.length() - known.length()) > 2) {
            return typed.length();
        }
        int edits = Texts.edits(typed, known);
        int at = 0;
        while (edits == 2
                && at + 2 < Math.min(typed.length(), known.length())
                && typed.charAt(at) == known.charAt(at)) {
            at++;
        }
        return edits == 2
                        && known.equals(typed.substring(0, at)
                                + typed.charAt(at + 1)
                                + typed.charAt(at)
                                + typed.substring(at + 2))
                ? 1
                : edits;
    }

    private static List<Field> exactly(String name) {
        return BY_NAME.getOrDefault(fold(name), List.of());
    }

    private static void add(String name, Field field) {
        List<Field> fields = BY_NAME.computeIfAbsent(fold(name), folded -> new ArrayList<>());
        if (!fields.contains(field)) {
            fields.add(field);
        }
    }
}
