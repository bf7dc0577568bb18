package org.laneshare.file.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.RatingFields;
import org.laneshare.support.Texts;

/** Judges whether a header that was not understood looks like an input. A needless warning is the lesser evil. */
final class InputWords {
    /** @param field the one that it most likely gives, if its words point to one */
    record Likeness(@Nullable Field field) {}

    /**
     * Words of inputs, each list after the key that it points to; the first that fits holds. One that ends in * may be
     * part of a longer word, or be written as several.
     */
    private static final List<String> WORDS = List.of(
            "skew: skew* skw sk angle theta θ alpha α oblique* bias biais esviaje schiefe item34*",
            "lanes: lanes* lane lns nl item28*",
            "rating.condition: condition* cond phic item59* nbi59* deteriorat* sectionloss* corrosion*",
            "loads.dc1OnSimpleSpans: madecontinuous*",
            "continuous: continu* cont contin simple simply",
            "crossFrames: crossframe* xframe* diaph* bracing* braced frames",
            "rating.adtt: adtt*",
            "loads.allowance: impact* allowance* dynamic im dla",
            "loads.dw: dw wearing* surfacing* overlay* asphalt* pavement* topping* fill fws utility utilities",
            "loads.dc2: sdl sidl superimposed*",
            "loads.dc1: selfweight*",
            "loads.vehicles: vehicle* axle* permit",
            "deck.sidewalk: sidewalk* footway* footpath* walkway*",
            "deck.median.width: median",
            "girders.spacingAtEnd: splay* flare*",
            "radius: curv* radius",
            "girders.spacing: spacing* spa spac spaces spcg spcng spc pitch",
            "deck.overhang: overhang* cantilever* oh ovh ovhg ovrh*",
            "deck.haunch: haunch*",
            "spans: span* length* len lgth",
            "girders.kg: kg",
            "units: units",
            ": dead* dc dl load loads weight* wt resist* capacit* cap strength* moment* shear* mn vn mr vr mu vu phi φ"
                    + " factor factors df lldf gdf system redundan* barrier* parapet* rail railing curb* kerb* pedestrian*"
                    + " roadway* width* thick* thk depth* inertia* stiffness* modul* torsion* area fc fy"
                    + " superstructure super fracture* member edge outtoout* composite* girder* beam* stringer* gdr gdrs web webs flange* bays cells boxes slab deck joint"
                    + " joints connection* shape* section material* rules offset"
                    + " left right lt rt interior exterior int ext nb ts de eg"
                    + " ft feet inch inches mm deg degrees kip kips klf plf ksi psi psf pcf kn mpa");

    /** What a header starts or ends with that describes the record, the site or an earlier result. */
    private static final List<String> OTHER_STARTS = Texts.split(
            "county latitude longitude detour deckarea designload loadrating"
                    + " inventoryrating operatingrating posting posted lanesunder",
            ' ');

    private static final List<String> OTHER_ENDS =
            Texts.split("id date year name cost by inspector source county clearance elevation station milepost", ' ');

    /** Headers of one or two letters that are no symbols. */
    private static final List<String> NO_SYMBOLS = Texts.split("id no nr mp pm km yr co sr rd x y", ' ');

    private static final Map<String, Likeness> BY_WORD = new LinkedHashMap<>();

    static {
        for (String entry : WORDS) {
            List<String> sides = Texts.split(entry, ':');
            Likeness likeness =
                    new Likeness(sides.get(0).isEmpty() ? null : Objects.requireNonNull(Fields.withKey(sides.get(0))));
            Texts.split(Texts.trim(sides.get(1)), ' ').forEach(word -> BY_WORD.put(word, likeness));
        }
    }

    private InputWords() {}

    /** Whether a header is about the record, the site or an earlier result, however like an input it is spelled. */
    static boolean describesTheRecord(String header) {
        List<String> name = name(header);
        return OTHER_STARTS.stream().anyMatch(String.join("", Words.of(header))::startsWith)
                || (!name.isEmpty() && OTHER_ENDS.contains(name.get(name.size() - 1)));
    }

    /** Its words before any bracket. */
    static List<String> name(String header) {
        int bracket = header.replace('[', '(').indexOf('(');
        return Words.of(bracket > 0 ? header.substring(0, bracket) : header);
    }

    /** Null if the header looks like no input. */
    static @Nullable Likeness of(String header) {
        List<String> name = name(header);
        List<String> words = Words.of(header);
        String joined = String.join("", words);
        if (name.isEmpty()
                || describesTheRecord(header)
                || FactorCells.COLUMNS.contains(header)
                || RatingCells.COLUMNS.contains(header)) {
            return null;
        }
        for (Map.Entry<String, Likeness> known : BY_WORD.entrySet()) {
            String word = known.getKey();
            if (word.endsWith("*") ? joined.contains(word.substring(0, word.length() - 1)) : words.contains(word)) {
                return known.getValue();
            }
        }
        List<Field> near = FieldNames.near(header);
        if (near.isEmpty()) {
            // A symbol with more after it, as in “S avg” or “L max”.
            near = name.size() > 1 ? FieldNames.find(name.get(0)) : near;
        }
        if (!near.isEmpty() && near.get(0).kind() != Field.Kind.TEXT) {
            return new Likeness(near.size() == 1 ? near.get(0) : null);
        }
        String symbol = name.get(0);
        boolean alone = name.size() == 1 || (name.size() == 2 && DecimalMarks.isDigit(name.get(1), 0));
        return alone && symbol.length() <= 2 && Character.isLetter(symbol.charAt(0)) && !NO_SYMBOLS.contains(symbol)
                ? new Likeness(null)
                : null;
    }

    /** The field that a cell speaks of, whatever its header: “Simple span” and “Poor” do. */
    static @Nullable Field ofCell(String cell) {
        String word = cell.length() > 60 ? "" : Texts.fold(cell);
        if (word.equals("poor") || word.equals("fair")) {
            return RatingFields.CONDITION;
        }
        return word.equals("simple")
                        || Stream.of("simplespan", "simplysupp", "continuous").anyMatch(word::contains)
                ? BridgeFields.CONTINUOUS
                : word.contains("skew") && !word.contains("noskew") ? BridgeFields.SKEW : null;
    }
}
