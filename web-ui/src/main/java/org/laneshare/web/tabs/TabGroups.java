package org.laneshare.web.tabs;

import static org.laneshare.web.form.Heading.CONDITION;
import static org.laneshare.web.form.Heading.LOADS;
import static org.laneshare.web.form.Heading.MATERIALS;
import static org.laneshare.web.form.Heading.OWN;
import static org.laneshare.web.form.Heading.RULES;

import java.util.List;
import java.util.stream.Stream;
import org.laneshare.bridge.ConcreteFields;
import org.laneshare.bridge.DeckLoadFields;
import org.laneshare.bridge.DeteriorationFields;
import org.laneshare.bridge.DiaphragmFields;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.FrameFields;
import org.laneshare.bridge.LoadFields;
import org.laneshare.bridge.PolicyFields;
import org.laneshare.bridge.RatingFields;
import org.laneshare.bridge.RefinedFields;
import org.laneshare.bridge.ResistanceRows;
import org.laneshare.bridge.TimberFields;
import org.laneshare.web.form.Group;
import org.laneshare.web.form.Heading;

/** The parts of the form that belong to one tab. */
public final class TabGroups {
    public static final List<Group> FORCES = List.of(
            LOADS.shown(
                            "dead-loads",
                            "",
                            LoadFields.STRIP_WIDTH,
                            LoadFields.ESTIMATE,
                            LoadFields.BARRIER,
                            DeckLoadFields.INNER_BARRIER,
                            DeckLoadFields.MEDIAN,
                            LoadFields.SURFACING)
                    .withMore("Dead loads, typed", LoadFields.DC1, LoadFields.DC2, LoadFields.DW),
            LOADS.folded(
                    "staging",
                    "Sharing and staging",
                    DeckLoadFields.SHARING,
                    DeckLoadFields.SHARING_GIRDERS,
                    LoadFields.DC1_SIMPLE),
            LOADS.folded("placed-loads", "Utilities and diaphragms", DeckLoadFields.LINES, DeckLoadFields.POINTS),
            LOADS.folded("pedestrians", "Pedestrians", DeckLoadFields.PEDESTRIAN, DeckLoadFields.PEDESTRIAN_AS_LANE),
            LOADS.folded("vehicles", "Vehicles to rate", LoadFields.VEHICLES),
            new Group(
                    MATERIALS,
                    "prestress",
                    "Prestress",
                    List.of(
                            ConcreteFields.STRANDS,
                            ConcreteFields.DIAMETER,
                            ConcreteFields.STRENGTH,
                            ConcreteFields.RELAXATION,
                            ConcreteFields.TRANSFER_STRENGTH),
                    "Losses, ends and exposure",
                    List.of(
                            ConcreteFields.STRAND_AREA,
                            ConcreteFields.INITIAL_STRESS,
                            ConcreteFields.LOSS,
                            ConcreteFields.TRANSFER_MODULUS,
                            ConcreteFields.HUMIDITY,
                            ConcreteFields.END_DISTANCE,
                            ConcreteFields.HARP_POINT,
                            ConcreteFields.CORROSION,
                            ConcreteFields.SYSTEM)),
            new Group(
                    MATERIALS,
                    "reinforcement",
                    "Bars and stirrups",
                    List.of(ConcreteFields.BARS, ConcreteFields.STIRRUPS, ConcreteFields.YIELD),
                    "More on shear",
                    List.of(
                            ConcreteFields.STIRRUP_YIELD,
                            ConcreteFields.SHEAR_METHOD,
                            ConcreteFields.AGGREGATE,
                            ConcreteFields.LONGITUDINAL)),
            new Group(
                    MATERIALS,
                    "timber",
                    "Timber",
                    List.of(
                            TimberFields.KIND,
                            TimberFields.BENDING,
                            TimberFields.SHEAR,
                            TimberFields.INCISED,
                            TimberFields.UNBRACED),
                    "More adjustments",
                    List.of(
                            TimberFields.NEGATIVE_BENDING,
                            TimberFields.SIZE_FACTOR,
                            TimberFields.WET,
                            TimberFields.SOUTHERN_PINE)),
            MATERIALS.folded("deterioration", "Deterioration", List.of(DeteriorationFields.ROWS)),
            OWN.folded(
                    "resistances",
                    "Typed-in resistances",
                    RatingFields.MOMENT,
                    RatingFields.NEGATIVE_MOMENT,
                    RatingFields.SHEAR),
            OWN.folded("resistances-along", "Resistances that vary along the girder", ResistanceRows.ROWS),
            OWN.folded(
                    "resistance-factors",
                    "Resistance factors",
                    RatingFields.MOMENT_KIND,
                    RatingFields.NEGATIVE_KIND,
                    RatingFields.SHEAR_KIND,
                    RatingFields.MOMENT_PHI,
                    RatingFields.NEGATIVE_PHI,
                    RatingFields.SHEAR_PHI),
            CONDITION
                    .shown("condition", "", RatingFields.CONDITION, RatingFields.ADTT)
                    .withMore(
                            "Riding surface and system factor",
                            Fields.under("rating").stream()
                                    .filter(field -> !PolicyFields.holds(field)
                                            && !List.of(
                                                            RatingFields.YEAR_BUILT,
                                                            RatingFields.CONDITION,
                                                            RatingFields.ADTT)
                                                    .contains(field))
                                    .toList()),
            RULES.folded(
                    "policy",
                    "Owner's rating policy",
                    Fields.ALL.stream()
                            .filter(field ->
                                    PolicyFields.holds(field) && !PolicyFields.LIVE_FACTORS.containsValue(field))
                            .toList()),
            RULES.folded(
                    "policy-factors",
                    "The policy's live load factors",
                    List.copyOf(PolicyFields.LIVE_FACTORS.values())),
            RULES.folded(
                    "design-load",
                    "Your own design load",
                    List.of(
                            LoadFields.DESIGN_SCALE,
                            LoadFields.DESIGN_AXLES,
                            LoadFields.DESIGN_SPACINGS,
                            LoadFields.DESIGN_SPACINGS_MAX)),
            RULES.folded(
                    "allowance",
                    "Impact and deflection limit for design",
                    List.of(
                            LoadFields.ALLOWANCE,
                            LoadFields.FATIGUE_ALLOWANCE,
                            LoadFields.TWO_TANDEMS,
                            LoadFields.DEFLECTION_LIMIT)),
            RULES.folded(
                    "load-factors",
                    "Load factors and modifier",
                    List.of(
                            LoadFields.TABLE,
                            LoadFields.DUCTILITY,
                            LoadFields.REDUNDANCY,
                            LoadFields.IMPORTANCE,
                            LoadFields.SERVICE_III,
                            LoadFields.EARTHQUAKE)),
            OWN.folded("stiffness", "Stiffness along the girder", List.of(LoadFields.STIFFNESS)),
            OWN.folded("calculator", "Load combination calculator", Fields.under("combination")));

    /** The groups of forces that no rating reads. */
    private static final List<String> NOT_RATED = List.of("design-load", "allowance", "load-factors", "calculator");

    public static final List<Group> RATING = Stream.concat(
                    FORCES.stream().filter(group -> !NOT_RATED.contains(group.id())),
                    Stream.of(LOADS.folded("permit", "Permit truck", Fields.under("permit"))))
            .toList();

    public static final List<Group> REFINED = List.of(
            Heading.TAB.shown(
                    "grillage",
                    "Deck model",
                    RefinedFields.MODEL,
                    RefinedFields.DECK_MODULUS,
                    RefinedFields.DECK_INERTIA,
                    RefinedFields.JOINTS),
            new Group(
                    "intermediate-diaphragms",
                    "Diaphragms and cross-frames",
                    Stream.of(
                                    List.of(RefinedFields.DIAPHRAGMS, RefinedFields.LAYOUT),
                                    sizes(RefinedFields.INTERMEDIATE, RefinedFields.INTERMEDIATE_FRAME))
                            .flatMap(List::stream)
                            .toList(),
                    "Typed stiffness",
                    Stream.concat(
                                    stiffness(RefinedFields.INTERMEDIATE).stream(),
                                    Stream.of(RefinedFields.DIAPHRAGM_MODULUS))
                            .toList()),
            Group.folded(
                    "end-diaphragms",
                    "At the supports",
                    Stream.of(sizes(RefinedFields.END, RefinedFields.END_FRAME), stiffness(RefinedFields.END))
                            .flatMap(List::stream)
                            .toList()),
            Group.folded(
                    "model",
                    "Bearings, mesh and adoption",
                    List.of(
                            RefinedFields.JOINT_THICKNESS,
                            RefinedFields.TWIST_HELD,
                            RefinedFields.DIVISIONS,
                            RefinedFields.ADOPT)),
            Group.folded("truck", "Real truck and load test", RefinedFields.TRUCK));

    private TabGroups() {}

    private static List<Field> sizes(DiaphragmFields beam, FrameFields frame) {
        return List.of(
                frame.kind(),
                beam.width(),
                beam.depth(),
                frame.diagonal(),
                frame.chord(),
                frame.topChord(),
                frame.channel());
    }

    private static List<Field> stiffness(DiaphragmFields beam) {
        return List.of(beam.inertia(), beam.torsion(), beam.shearArea());
    }
}
