package org.laneshare.bridge;

import java.util.List;
import org.laneshare.formula.Symbol;
import org.laneshare.formula.Term;
import org.laneshare.units.Dimension;

/** The fields for dead and live loads, and for their combination. */
public final class LoadFields {
    private static final FieldList FIELDS = new FieldList();

    public static final Field STEP_LENGTH =
            Field.quantity("length", "Length", Dimension.LENGTH, 0.01, 100_000).explained("Along the girder.");
    public static final Field STEP_EI = Field.quantity("ei", "Stiffness", Symbol.EI, 10, 1e13)
            .explained("Bending stiffness of one girder with its deck.");
    public static final Field STIFFNESS = ofSpans(
            FIELDS.add(Field.rows("girders.stiffness", "Stiffness steps", 300, STEP_LENGTH, STEP_EI)),
            "From the first support to the last. If left out, the composite section holds throughout.");
    public static final Field STRIP_WIDTH = FIELDS.quantity(
                    "loads.stripWidth", "Strip width for forces", Symbol.B_STRIP, 0.1, 100)
            .orElse("1")
            .explained("A slab's forces, dead loads, stiffness and resistances are those of this width.")
            .when(c -> c.type() == SectionType.SLAB);

    public static final Field DC1 =
            dead("dc1", "Girder and deck", Symbol.W_DC1, "Dead load on one girder before the deck hardens.");
    public static final Field DC2 = dead("dc2", "Barriers", Symbol.W_DC2, "Later dead load on one girder.");
    public static final Field DW = dead("dw", "Surfacing", Symbol.W_DW, "Wearing surface and utilities on one girder.");
    public static final Field ESTIMATE = ofSpans(
            FIELDS.flag("loads.estimate", "Estimate dead loads that are not typed"),
            "From the girder's area, the deck, the barrier weight and the surfacing.");
    public static final Field BARRIER = ofSpans(
            FIELDS.quantity("loads.barrier", "Barrier weight", Symbol.W_BARRIER, 0, 20)
                    .upTo(2)
                    .orElse("0.5 kip/ft"),
            "For the estimate: of each barrier or rail. One value, or left and right.");
    public static final Field SURFACING = ofSpans(
            FIELDS.quantity("loads.surfacing", "Weight of surfacing", Symbol.SURFACING, 0, 2)
                    .orElse("0.025 ksf"),
            "For the estimate: on the roadway. Each inch of asphalt weighs about 0.012 ksf.");
    public static final Field DC1_SIMPLE = ofSpans(
            FIELDS.flag("loads.dc1OnSimpleSpans", "DC1 acts on simple spans"),
            "As in precast girders that are made continuous after the deck is cast.");

    public static final Field VEHICLE_NAME =
            Field.text("name", "Name", 60).explained("A standard vehicle, or your own name for typed axles.");
    public static final Field AXLES = Field.quantity("axles", "Axle weights", Dimension.FORCE, 0.01, 1000)
            .upTo(60)
            .explained("Front first.");
    public static final Field SPACINGS = Field.quantity("spacings", "Axle spacings", Dimension.LENGTH, -1000, 1000)
            .upTo(59)
            .explained("From each axle to the next.");
    public static final Field SPACINGS_MAX = Field.quantity(
                    "spacingsMax", "Longest spacings", Dimension.LENGTH, -1000, 1000)
            .upTo(59)
            .explained("Where one gap varies: the same list with that gap at its longest.");
    public static final Field RATE_AS = Field.choice("rateAs", "Rate as", Crossing.values())
            .ifEmpty("Routine permit, if typed")
            .explained(
                    "A standard vehicle is rated as what it is, and typed axles as a routine permit, unless you choose.");
    public static final Field OWN_ALLOWANCE = Field.quantity("allowance", "Impact for this truck", Symbol.IM, 0, 100)
            .explained("For a permit only: 0 where it must cross at a crawl.");
    public static final Field BESIDE = Field.flag("besideTraffic", "Ordinary traffic in the other lanes")
            .explained("The vehicle takes one lane, and ordinary traffic the rest (LRFD 4.6.2.2.5).");
    public static final Field BODY = Field.choice("body", "Outline on the sign", TruckBody.values())
            .ifEmpty("Every line, if typed")
            .explained("For a legal truck: which outline on the weight limit sign stands for it.");
    public static final Field GAUGE = Field.quantity("gauge", "Gauge", Dimension.LENGTH, 1, 40)
            .explained("Between the wheel lines of typed axles, if not 6 ft. Only refined factors take it.");
    public static final Field VEHICLES = ofSpans(
            FIELDS.add(Field.rows(
                    "loads.vehicles",
                    "Vehicles",
                    40,
                    VEHICLE_NAME,
                    AXLES,
                    SPACINGS,
                    SPACINGS_MAX,
                    RATE_AS,
                    OWN_ALLOWANCE,
                    BESIDE,
                    BODY,
                    GAUGE)),
            "Besides HL-93. Each gets its envelope and its rating.");

    public static final Field DESIGN_AXLES = ofSpans(
            FIELDS.quantity("loads.designTruck.axles", "Design truck's axles", Dimension.FORCE, 0.01, 1000)
                    .upTo(20),
            "Front first. Your own truck replaces that of HL-93, except in fatigue.");
    public static final Field DESIGN_SPACINGS = ofSpans(
            FIELDS.quantity("loads.designTruck.spacings", "Design truck's spacings", Dimension.LENGTH, -1000, 1000)
                    .upTo(19),
            "From each axle to the next.");
    public static final Field DESIGN_SPACINGS_MAX = ofSpans(
            FIELDS.quantity(
                            "loads.designTruck.spacingsMax",
                            "Design truck's longest spacings",
                            Dimension.LENGTH,
                            -1000,
                            1000)
                    .upTo(19),
            "Where one gap varies: the same list with that gap at its longest.");
    public static final Field DESIGN_SCALE = ofSpans(
            FIELDS.quantity("loads.designScale", "Multiple of HL-93 for design", Dimension.NUMBER, 0.5, 3)
                    .orElse("1"),
            "In factored forces, bearings and checks. Not in fatigue, deflection or ratings.");

    public static final Field ALLOWANCE = ofSpans(
            FIELDS.quantity("loads.allowance", "Dynamic allowance", Symbol.IM, 0, 100)
                    .orElse("33"),
            "On the axles of HL-93: 33% in general, 75% for deck joints, and none for wood.");
    public static final Field FATIGUE_ALLOWANCE = ofSpans(
            FIELDS.quantity("loads.fatigueAllowance", "Impact for fatigue", Symbol.IM, 0, 100)
                    .orElse("15"),
            "On the fatigue truck. None for wood, unless given.");
    public static final Field TWO_TANDEMS = ofSpans(
            FIELDS.flag("loads.twoTandems", "Also two tandems at piers"),
            "The optional low-boy load, for negative moment and pier reactions.");
    public static final Field DEFLECTION_LIMIT = ofSpans(
            FIELDS.quantity("loads.deflectionLimit", "Deflection limit: span over", Symbol.SPAN_RATIO, 100, 5000)
                    .orElse("800"),
            "800 for vehicles alone, and 1000 with pedestrians.");

    public static final Field TABLE = ofSpans(
            FIELDS.choice(
                            "loads.factors",
                            "Load factors",
                            Choice.of("current", "Current"),
                            Choice.of("2004", "Of 2004"))
                    .orElse("current"),
            "The table of load combinations.");
    public static final Field DUCTILITY =
            modifier("ductility", "Ductility", Symbol.ETA_D, "1.05 if not ductile, 0.95 with added ductility.");
    public static final Field REDUNDANCY =
            modifier("redundancy", "Redundancy", Symbol.ETA_R, "1.05 if not redundant, 0.95 if exceptionally so.");
    public static final Field IMPORTANCE = modifier(
            "importance", "Importance", Symbol.ETA_I, "1.05 if critical or essential, 0.95 if less important.");
    public static final Field SERVICE_III = ofSpans(
            FIELDS.quantity("loads.serviceIII", "Service III live load factor", Dimension.NUMBER, 0.8, 1)
                    .orElse("0.8"),
            "1.0 where refined losses are used together with elastic gains.");
    public static final Field EARTHQUAKE = ofSpans(
            FIELDS.quantity("loads.earthquakeLive", "Live load factor in an earthquake", Dimension.NUMBER, 0, 1)
                    .orElse("0.5"),
            "For Extreme Event I. It is set for each project, commonly from 0 to 0.5.");

    public static final Field LOAD = Field.choice("load", "Load").explained("A load of the table of combinations.");
    public static final Field EFFECT = Field.quantity("effect", "Force effect", Dimension.NUMBER, -1e9, 1e9)
            .explained("Unfactored, with its sign, in any one unit.");
    public static final Field ONLY_IN = Field.choice("limitState", "Only in")
            .ifEmpty("Every limit state")
            .explained("Every limit state if left empty. Wind has its own speed in each.");
    public static final Field EFFECTS = ofSpans(
            FIELDS.add(Field.rows("combination.effects", "Force effects", 60, LOAD, EFFECT, ONLY_IN)),
            "For the calculator, which has no bearing on the girders' results.");
    public static final Field COMBINED_RESISTANCE = ofSpans(
            FIELDS.quantity("combination.resistance", "Nominal resistance", Dimension.NUMBER, 1e-6, 1e9),
            "For the calculator, in the unit of its force effects.");
    public static final Field COMBINED_KIND = ofSpans(
            FIELDS.choice("combination.resistanceKind", "Kind of resistance", ResistanceFactor.values()),
            "For the calculator: gives φ at the strength limit states.");

    static final List<Field> ALL = FIELDS.all();

    private LoadFields() {}

    /** Whether a field's rows are vehicles, each of which may be written as its name alone. */
    public static boolean listsVehicles(Field field) {
        return field.columns().contains(AXLES);
    }

    /** One foot, or in an SI file one metre, unless it is given. */
    public static Term stripWidth(Inputs inputs) {
        return inputs.has(STRIP_WIDTH)
                ? inputs.termOrUsual(STRIP_WIDTH)
                : Symbol.B_STRIP.given(1 / Dimension.LENGTH.in(inputs.units(), 1), "default");
    }

    private static Field dead(String key, String label, Symbol symbol, String help) {
        return ofSpans(
                FIELDS.quantity("loads." + key, label, symbol, 0, 100).byGirder(),
                help + " One value, interior and exterior, or one for each girder.");
    }

    private static Field modifier(String key, String label, Symbol symbol, String help) {
        return ofSpans(
                FIELDS.quantity("loads." + key, label, symbol, 0.95, 1.05).orElse("1"), help);
    }

    static Field ofSpans(Field field, String help) {
        return field.explained(help).when(Construction::hasSpans);
    }
}
