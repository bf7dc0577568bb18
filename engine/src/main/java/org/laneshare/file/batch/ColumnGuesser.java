package org.laneshare.file.batch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.DeckFields;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.GirderFields;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.Choices;
import org.laneshare.file.InputReader;
import org.laneshare.support.Texts;
import org.laneshare.units.Unit;

/** Guesses what a column gives whose header is not understood, from its words and its values. */
final class ColumnGuesser {
    private static final String GIRDER =
            "girder gdr beam bm stringer strg viga longarina poutre träger traeger trave travi ligger";
    private static final String DECK = "deck slab dk losa laje tablero dalle platte fahrbahnplatte soletta";
    private static final String COUNT = "# no. nº. nr. nb. n. num count qty cantidad anzahl nombre";
    private static final String CAPACITY = "cap resist nominal strength widerstand";

    /**
     * Each key, with lists of which the header must hold one word each. A word of three letters or more may be the start
     * of the header's, and one of six may be anywhere in it; one that ends in a full stop stands alone. The first that
     * fits holds.
     */
    private static final List<String> RULES = List.of(
            "skew: skew skw esviaj sesgo esconsidade biais schiefe",
            "deck.overhang: overhang ovh oh. cantilever voladizo vuelo balanço encorbellement kragarm sbalzo",
            "deck.sidewalk: sidewalk swk acera banqueta andén trottoir gehweg",
            "deck.barrierWidth: barrier barrera barrière parapet rail curb kappe; width wid w. ancho largeur breite",
            "deck.roadway: roadway rdwy calzada chaussée fahrbahnbreite",
            "girders.spacing: spacing spa. spac spc separaci espaciamiento espaçamento entraxe abstand interasse",
            "girders.count: " + GIRDER + "; " + COUNT,
            "deck.thickness: " + DECK + "; thick thk t. depth espesor espessura épaisseur dicke spessore plattendicke",
            "deck.strength: " + DECK + "; fc. strength resistencia",
            "girders.strength: " + GIRDER + "; fc. strength resistencia",
            "girders.depth: " + GIRDER + "; depth height ht. peralte canto altura hauteur höhe",
            "girders.shape: " + GIRDER + "; shape section size perfil profil",
            "girders.kg: kg. stiffness rigidez steifigkeit",
            "resistance.negativeMoment: neg; moment mom. mn.",
            "resistance.moment: moment mom. flex; " + CAPACITY,
            "resistance.shear: shear cortante tranchant querkraft; " + CAPACITY,
            "resistance.shear: vn.",
            "resistance.moment: mn.",
            "loads.dc1: dc1",
            "loads.dc2: dc2 sdl sidl superimposed",
            "loads.dw: dw.",
            "rating.adtt: adtt",
            "rating.yearBuilt: year yr año ano année baujahr; built blt construc baujahr",
            "rating.condition: cond estado état zustand",
            "continuous: continu cont. durchlauf",
            "crossFrames: diaph diafragma crossframe xframe entretoise querträger",
            "spans: span luz luces claro vano vão portée travée stützweite spannweite luce",
            "type: type tipo typ. bauart",
            "name: name nombre nome nom. puente ponte pont. brücke bauwerk ouvrage",
            "name: bridge structure str. br. brg; id. no. num # key");

    private static final String LEFT = "left lt. lft izq esq gauche links sinistr";
    private static final String RIGHT = "right rt. rgt der. derech dir. direit droit rechts destr";

    private ColumnGuesser() {}

    /** Every column that has a header or a value. No value is guessed that another column gives. */
    static List<SheetPreview.Column> columns(SheetTop top) {
        Header header = new Header(top.headings(), top.sample(), Map.of());
        List<Heading> read = new ArrayList<>();
        header.byField().values().forEach(read::addAll);
        List<ColumnUse> taken =
                new ArrayList<>(read.stream().map(ColumnGuesser::use).toList());
        List<Construction> kinds = kinds(header, top.sample());
        List<SheetPreview.Column> columns = new ArrayList<>();
        for (Heading heading : header.spans().headings()) {
            int column = heading.column();
            List<String> values = values(top.sample(), column);
            if (heading.text().isEmpty() && values.isEmpty()) {
                continue;
            }
            boolean known = read.contains(heading);
            ColumnUse guess = known || header.spans().isCount(heading)
                    ? ColumnUse.NONE
                    : guess(heading, top.unit(column), values, kinds);
            boolean free = taken.stream()
                    .noneMatch(use -> use.field() == guess.field()
                            && (use.part() == 0 || guess.part() == 0 || use.part() == guess.part()));
            taken.add(free ? guess : ColumnUse.NONE);
            columns.add(new SheetPreview.Column(
                    top.titles().get(column),
                    top.unit(column),
                    values,
                    known ? use(heading) : ColumnUse.NONE,
                    free ? guess : ColumnUse.NONE));
        }
        return columns;
    }

    private static ColumnUse use(Heading heading) {
        return new ColumnUse(heading.field(), heading.part(), heading.unit(), Map.of());
    }

    private static List<String> values(List<Row> sample, int column) {
        Set<String> values = new LinkedHashSet<>();
        for (int i = 0; i < sample.size() && values.size() < SheetPreview.MOST_VALUES; i++) {
            String cell = sample.get(i).cell(column);
            if (!cell.isEmpty()) {
                values.add(cell.length() > 200 ? cell.substring(0, 200) : cell);
            }
        }
        return List.copyOf(values);
    }

    /** The kinds of bridge in the first rows; none unless every row's is known. */
    private static List<Construction> kinds(Header header, List<Row> sample) {
        List<Construction> kinds = new ArrayList<>();
        for (Heading heading : header.byField().getOrDefault(BridgeFields.TYPE, List.of())) {
            for (String type : values(sample, heading.column())) {
                Construction kind = InputReader.construction(BridgeFile.empty().with(BridgeFields.TYPE, type));
                if (kind == null) {
                    return List.of();
                }
                kinds.add(kind);
            }
        }
        return kinds;
    }

    /** What the header's own name says: a label that is only offered, or its one meaning that these bridges have. */
    private static List<Field> named(Heading heading, List<Construction> kinds) {
        Field offered = FieldNames.offered(heading.text());
        List<Field> meant = heading.fields().stream()
                .filter(field -> kinds.stream().anyMatch(field::appliesTo))
                .toList();
        return offered != null
                ? List.of(offered)
                : heading.fields().size() > 1 && meant.size() == 1 ? meant : List.of();
    }

    /** “Deck” alone is its thickness, unless it is in a unit for widths. */
    private static boolean isDeckAlone(String title, String unit) {
        List<String> name = InputWords.name(title);
        Unit stated = ColumnUse.of(DeckFields.THICKNESS, title, unit).unit();
        return name.size() == (stated == null || name.size() < Words.of(title).size() || !unit.isEmpty() ? 1 : 2)
                && Texts.split(DECK, ' ').contains(name.get(0))
                && stated != Unit.FOOT
                && stated != Unit.METRE;
    }

    private static ColumnUse guess(Heading heading, String unit, List<String> values, List<Construction> kinds) {
        String title = heading.text().length() > 100 ? "" : heading.text();
        List<String> words = Words.of(title);
        List<Field> candidates = new ArrayList<>(named(heading, kinds));
        for (Field field : List.of(BridgeFields.TYPE, GirderFields.SHAPE)) {
            if (!values.isEmpty() && values.stream().allMatch(value -> Choices.find(field, value) != null)) {
                candidates.add(field);
            }
        }
        for (String rule : RULES) {
            List<String> sides = Texts.split(rule, ':');
            if (Texts.split(sides.get(1), ';').stream().allMatch(list -> holds(words, list))) {
                candidates.add(Objects.requireNonNull(Fields.withKey(sides.get(0))));
            }
        }
        if (isDeckAlone(title, unit)) {
            candidates.add(DeckFields.THICKNESS);
        }
        List<Field> near = InputWords.of(title) == null ? List.of() : FieldNames.near(title);
        candidates.addAll(near.size() == 1 ? near : List.of());
        for (Field field : candidates) {
            boolean numeric = field.kind() == Field.Kind.QUANTITY || field.kind() == Field.Kind.WHOLE;
            boolean counted = field == BridgeFields.SPANS && holds(words, COUNT + " total overall");
            boolean fits = HeadingReader.allows(unit.isEmpty() ? title : title + " (" + unit + ")", field);
            if (fits && !counted && (!numeric || values.stream().anyMatch(value -> DecimalMarks.isDigit(value, 0)))) {
                return ColumnUse.of(field, title, unit).withPart(part(field, words));
            }
        }
        return ColumnUse.NONE;
    }

    private static int part(Field field, List<String> words) {
        if (ColumnUse.parts(field) == 2) {
            return holds(words, field.isByGirder() ? "int" : LEFT)
                    ? 1
                    : holds(words, field.isByGirder() ? "ext" : RIGHT) ? 2 : 0;
        }
        for (String word : field == BridgeFields.SPANS ? words : List.<String>of()) {
            if (word.length() == 1 && word.charAt(0) >= '1' && word.charAt(0) <= '9') {
                return word.charAt(0) - '0';
            }
        }
        return 0;
    }

    private static boolean holds(List<String> words, String list) {
        String joined = String.join("", words);
        for (String wanted : Texts.split(Texts.trim(list), ' ')) {
            boolean found = (wanted.endsWith(".") || wanted.length() < 3)
                    ? words.contains(wanted.replace(".", ""))
                    : (wanted.length() >= 6 || DecimalMarks.isDigit(wanted, wanted.length() - 1))
                            ? joined.contains(wanted)
                            : words.stream().anyMatch(word -> word.startsWith(wanted));
            if (found) {
                return true;
            }
        }
        return false;
    }
}
