package org.laneshare.bridge;

import java.util.List;
import org.laneshare.bridge.model.Trait;
import org.laneshare.formula.Symbol;
import org.laneshare.support.Internal;
import org.laneshare.units.Dimension;

/** The fields under {@code reinforcement} and {@code prestress}: the steel in a concrete girder or slab. */
@Internal
public final class ConcreteFields {
    private static final FieldList FIELDS = new FieldList();

    /** In feet: beyond any bridge that the spans allow. */
    static final double FARTHEST = 100_000;

    public static final Field FROM = Field.quantity("from", "From", Dimension.LENGTH, 0, FARTHEST)
            .explained("From the bridge's first support. Its start if left empty.");
    public static final Field TO = Field.quantity("to", "To", Dimension.LENGTH, 0, FARTHEST)
            .explained("From the bridge's first support. Its end if left empty.");

    public static final Field BAR_AREA = Field.quantity("area", "Bars or area", Dimension.AREA, 0.01, 500)
            .explained(
                    "An area, or bars such as 4 #9 or 2 #9 + 2 #8. In a slab or a deck also #6 @ 8. An area or a number is that in one girder, or in the width of slab that is rated.");
    public static final Field BAR_DEPTH = Field.quantity("depth", "Depth from top", Dimension.SIZE, 0.25, 700)
            .explained("From the top of the deck or slab to the centre of the bars.");
    public static final Field DEVELOPMENT = Field.quantity("development", "Development", Dimension.LENGTH, 0, 30)
            .explained(
                    "The length inside From and To over which the bars gain their strength. Without it, From and To are where they are already fully developed.");
    public static final Field BARS = FIELDS.add(
                    Field.rows("reinforcement.bars", "Bars", 100, BAR_AREA, BAR_DEPTH, FROM, TO, DEVELOPMENT))
            .explained(
                    "In one girder with its deck, or in the slab's strip width for forces. Without a development length, From and To are where the bars are already fully developed.")
            .when(ConcreteFields::isConcrete);

    public static final Field STIRRUP_AREA = Field.quantity("area", "Bar or area", Dimension.AREA, 0.01, 20)
            .explained("The area of all legs, or a bar such as #4 @ 12, which has two legs. 4 #4 @ 12 has four.");
    public static final Field STIRRUP_SPACING = Field.quantity("spacing", "Spacing", Dimension.SIZE, 1, 120);
    public static final Field STIRRUPS = FIELDS.add(
                    Field.rows("reinforcement.stirrups", "Stirrups", 200, STIRRUP_AREA, STIRRUP_SPACING, FROM, TO))
            .explained("Vertical stirrups, a row for each spacing. #4 @ 12 has two legs.")
            .when(ConcreteFields::isConcrete);

    public static final Field YIELD = ofBars(
            FIELDS.quantity("reinforcement.yield", "Yield of the bars", Symbol.FY_BAR, 20, 120),
            "If left empty, it follows from the year built.");
    public static final Field STIRRUP_YIELD = ofBars(
            FIELDS.quantity("reinforcement.stirrupYield", "Yield of the stirrups", Symbol.FY_STIRRUP, 20, 120),
            "That of the bars if left empty.");
    public static final Field SHEAR_METHOD = ofBars(
            FIELDS.choice(
                            "reinforcement.shearMethod",
                            "Shear procedure",
                            Choice.of("auto", "Simplified where allowed"),
                            Choice.of("general", "General"))
                    .orElse("auto"),
            "The general procedure often gives more where the bars are lightly strained.");
    public static final Field AGGREGATE = ofBars(
            FIELDS.quantity("reinforcement.aggregate", "Largest aggregate", Symbol.AGGREGATE, 0, 4)
                    .orElse("0.75 in"),
            "It matters only where there are fewer stirrups than the minimum.");
    public static final Field LONGITUDINAL = ofBars(
            FIELDS.flag("reinforcement.longitudinalSteel", "Limit shear by the longitudinal steel"),
            "Shear adds tension to the bars and strands (5.7.3.5), which can govern at girder ends and where bars stop.");

    public static final Field COUNT = Field.whole("count", "Strands", null, 1, 200);
    public static final Field HEIGHT =
            Field.quantity("height", "Height", Dimension.SIZE, 0.25, 600).explained("Above the soffit, at midspan.");
    public static final Field END_HEIGHT = Field.quantity("endHeight", "Height at ends", Dimension.SIZE, 0.25, 600)
            .explained("Of harped strands, at the girder's ends.");
    public static final Field DEBOND =
            Field.quantity("debond", "Debonded", Dimension.LENGTH, 0, 200).explained("From each end of the girder.");
    public static final Field SPAN = Field.whole("span", "Span", null, 1, 1000).explained("Every span if left empty.");
    public static final Field STRANDS = ofStrands(
            FIELDS.add(Field.rows("prestress.strands", "Strands", 100, COUNT, HEIGHT, END_HEIGHT, DEBOND, SPAN)),
            "In one girder. Strands that are harped or debonded take a row of their own.");

    public static final Field DIAMETER = ofStrands(
            FIELDS.quantity("prestress.strandDiameter", "Strand size", Symbol.STRAND_DIAMETER, 0.2, 0.8),
            "The nominal diameter, such as 1/2 in or 0.6 in. Write 0.52 in for 1/2 in special.");
    public static final Field STRAND_AREA = ofStrands(
            FIELDS.quantity("prestress.strandArea", "Area of one strand", Symbol.A_STRAND, 0.02, 0.4),
            "If left empty, that of a seven-wire strand of this size and grade.");
    public static final Field STRENGTH = ofStrands(
            FIELDS.quantity("prestress.strength", "Strand strength", Symbol.FPU, 150, 330),
            "The grade, such as 270 ksi. If left empty, it follows from the year built.");
    public static final Field RELAXATION = ofStrands(
            FIELDS.choice(
                            "prestress.relaxation",
                            "Kind of strand",
                            Choice.of("low", "Low relaxation"),
                            Choice.of("stressRelieved", "Stress-relieved"))
                    .orElse("low"),
            "Older girders mostly have stress-relieved strand.");
    public static final Field INITIAL_STRESS = ofStrands(
            FIELDS.quantity("prestress.initialStress", "Stress before transfer", Symbol.FPI, 50, 300),
            "If left empty, 0.75 of the strength, or 0.70 for stress-relieved strand.");
    public static final Field LOSS = ofStrands(
            FIELDS.quantity("prestress.loss", "Total loss", Symbol.LOSS, 0, 300),
            "In place of the estimate of elastic and long-term losses.");
    public static final Field TRANSFER_STRENGTH = ofStrands(
            FIELDS.quantity("prestress.transferStrength", "Concrete strength at transfer", Symbol.FCI, 1, 20),
            "For the losses.");
    public static final Field TRANSFER_MODULUS = ofStrands(
            FIELDS.quantity("prestress.transferModulus", "Modulus at transfer", Symbol.ECI, 1000, 10_000),
            "From the strength at transfer if left empty.");
    public static final Field HUMIDITY = ofStrands(
            FIELDS.quantity("prestress.humidity", "Relative humidity", Symbol.HUMIDITY, 10, 100)
                    .orElse("70"),
            "The yearly mean. Dry air gives greater losses.");
    public static final Field END_DISTANCE = ofStrands(
            FIELDS.quantity("prestress.endDistance", "Girder end past the bearing", Dimension.LENGTH, 0, 10)
                    .orElse("0.5 ft"),
            "From the centre of the bearing. The strands are bonded from there.");
    public static final Field HARP_POINT = ofStrands(
            FIELDS.quantity("prestress.harpPoint", "Harp point", Dimension.NUMBER, 0.05, 0.5)
                    .orElse("0.4"),
            "As a share of the girder's length, from each end.");
    public static final Field CORROSION = ofStrands(
            FIELDS.choice(
                            "prestress.corrosion",
                            "Exposure to corrosion",
                            Choice.of("moderate", "Moderate"),
                            Choice.of("severe", "Severe"))
                    .orElse("moderate"),
            "Severe exposure halves the tension that Service III allows.");
    public static final Field SYSTEM = ofStrands(
            FIELDS.choice(
                            "prestress.system",
                            "Prestressing",
                            Choice.of("pretensioned", "Pretensioned"),
                            Choice.of("postTensioned", "Post-tensioned"),
                            Choice.of("unbonded", "Unbonded tendons"),
                            Choice.of("spliced", "Spliced girders"))
                    .orElse("pretensioned"),
            "Only pretensioned girders are computed. The others need typed resistances.");

    static final List<Field> ALL = FIELDS.all();

    private ConcreteFields() {}

    /** Whether the file says anything of the steel in its concrete. */
    public static boolean areGiven(Inputs inputs) {
        return ALL.stream().anyMatch(field -> Described.says(inputs, field));
    }

    /** Whether it says anything of strands. */
    public static boolean arePrestressed(Inputs inputs) {
        return ALL.stream().anyMatch(field -> field.path().get(0).equals("prestress") && Described.says(inputs, field));
    }

    static boolean isConcrete(Construction construction) {
        return construction.hasSpans() && !construction.steel() && !construction.has(Trait.WOOD);
    }

    private static Field ofBars(Field field, String help) {
        return field.explained(help).when(ConcreteFields::isConcrete);
    }

    private static Field ofStrands(Field field, String help) {
        return field.explained(help).when(Construction::precast);
    }
}
