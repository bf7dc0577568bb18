package org.laneshare.assumption;

import static org.laneshare.formula.Symbol.FY;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.CrossSection;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.RatingFields;
import org.laneshare.bridge.ResistanceRows;
import org.laneshare.bridge.SegmentFields;
import org.laneshare.bridge.Spans;
import org.laneshare.bridge.SteelFields;
import org.laneshare.bridge.assembly.SteelAssembler;
import org.laneshare.bridge.model.SteelGirder;
import org.laneshare.bridge.model.SteelModel;
import org.laneshare.formula.Term;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;

/** What is supplied for the resistance of steel I-girders. */
final class SteelDefaults {
    /** In ksi: the yields of unknown steel, oldest first. */
    private static final List<Double> GRADES = List.of(26.0, 30.0, 33.0, 36.0);

    private final Bridge.Girders bridge;
    private final Inputs inputs;
    private final SteelModel model;
    private final Recorder recorder;
    private final boolean continuous;

    private SteelDefaults(Bridge.Girders bridge, SteelModel model, Recorder recorder) {
        this.bridge = bridge;
        this.inputs = bridge.inputs();
        this.model = model;
        this.recorder = recorder;
        this.continuous = bridge.spans().isContinuousPier(2);
    }

    static void record(Bridge.Girders bridge, SteelModel model, Recorder recorder) {
        SteelDefaults defaults = new SteelDefaults(bridge, model, recorder);
        defaults.strength();
        defaults.section();
        defaults.shortLosses();
        defaults.deck();
        defaults.bracing();
        defaults.method();
    }

    /** For steel girders whose resistances are all typed. */
    static void uncomputed(Bridge.Girders bridge, Recorder recorder) {
        if (SteelAssembler.isGiven(bridge.inputs())) {
            SteelAssembler.obstacles(bridge).stream()
                    .findFirst()
                    .ifPresent(fault -> recorder.warn(
                            fault.field() == null ? null : Fields.withKey(fault.field()),
                            "Only the typed resistances hold, and Service II is not rated. " + fault.message()));
        } else if (SegmentFields.areGiven(bridge.inputs())) {
            recorder.warn(
                    SegmentFields.ROWS,
                    "The segments change only the stiffness: no loss comes off a typed resistance. Give the steel's yield or the year built to have the resistances computed.");
        }
    }

    private void strength() {
        Term taken = SteelAssembler.yieldOf(inputs);
        if (taken instanceof Term.Computed && anyGirder(girder -> girder.steel().term(FY) instanceof Term.Computed)) {
            int grade = GRADES.indexOf(taken.value());
            recorder.doubtful(
                    SteelFields.YIELD,
                    recorder.number(SteelFields.YIELD, taken.value()),
                    "The yield strength is not given, so it is taken as "
                            + Dimension.STRESS.text(bridge.units(), taken.value(), 3)
                            + " from the year built, " + Numbers.fixed(inputs.number(RatingFields.YEAR_BUILT, 0), 0)
                            + " (MBE Table 6A.6.2.1-1). Salvaged beams may be older than their bridge.",
                    grade < 1 ? null : recorder.number(SteelFields.YIELD, GRADES.get(grade - 1)));
        }
        recorder.absent(SteelFields.WEB_YIELD, "The girders are not hybrid: the web is of the flanges' steel.");
        if (RatingFields.BY_EFFECT.values().stream().anyMatch(fields -> inputs.has(fields.nominal()))
                || !inputs.rows(ResistanceRows.ROWS).isEmpty()) {
            recorder.warn(
                    null,
                    "A typed resistance holds at strength under LRFR and LFR alike, so read only the ratings of the method that it was found by. The service ratings still take the section as it is described.");
        }
    }

    private void section() {
        boolean corroded = anyGirder(SteelGirder::isCorroded);
        if (inputs.is(RatingFields.CONDITION, "poor") && !corroded) {
            recorder.add(new Assumption(
                    SegmentFields.ROWS.key(),
                    "",
                    Assumption.Kind.DOUBTFUL,
                    "The condition is poor, but no section loss is given. The condition factor does not stand in for what is lost.",
                    null));
        } else {
            recorder.absent(
                    SegmentFields.ROWS,
                    "A girder without segments is of one section throughout, and has lost nothing.");
        }
        Stream.of(GirderFields.AREA, GirderFields.INERTIA, GirderFields.DEPTH, GirderFields.CENTROID)
                .filter(inputs::has)
                .findFirst()
                .ifPresent(typed -> recorder.warn(
                        typed,
                        typed.label()
                                + " is typed, but the resistance takes the catalogue shape or the plate sizes alone."));
        recorder.safe(SteelFields.STIFFENERS, "Where no spacing is given, the web is unstiffened.");
        recorder.safe(
                SteelFields.END_PANEL, "An end panel is as long as the panel beside it, and has no tension field.");
    }

    /** A deck model takes each length as it is. */
    private void shortLosses() {
        Spans spans = bridge.spans();
        for (int girder = 1;
                girder <= model.girders().size() && !bridge.options().refined();
                girder++) {
            for (int span = 1; span <= spans.count(); span++) {
                SteelGirder.Segment middle =
                        model.girders().get(girder - 1).at(spans.position(span) + spans.length(span) / 2);
                if (middle.section().corroded()
                        && middle.stretch().to() - middle.stretch().from() < spans.length(span) / 2) {
                    recorder.warn(
                            null,
                            "The factors of girder " + girder
                                    + " take its thinned section at midspan as its stiffness. So short a loss softens it less, so it may draw a few percent more load.");
                    return;
                }
            }
        }
    }

    private void deck() {
        recorder.safe(SteelFields.COMPOSITE, "No shear connectors are counted on: the steel acts alone.");
        boolean composite = anyGirder(girder -> girder.deck() != null);
        for (Field field : List.of(SteelFields.EFFECTIVE_WIDTH, SteelFields.REBAR_AREA)) {
            if (inputs.has(field) && !composite) {
                recorder.warn(field, field.label() + " is not used, since the girders are not given as composite.");
            }
        }
        if (!composite) {
            return;
        }
        recorder.safe(
                SteelFields.EFFECTIVE_WIDTH, "The deck acts to the middle of each bay and to its edge (4.6.2.6.1).");
        SteelFields.REBAR.forEach(
                field -> recorder.safe(field, "No bars are counted, so the steel acts alone in hogging."));
        CrossSection across = bridge.crossSection();
        IntStream.rangeClosed(1, across.count())
                .filter(girder -> model.widths().get(girder - 1).value() > 1.01 * across.tributary(girder))
                .findFirst()
                .ifPresent(girder -> recorder.warn(
                        SteelFields.EFFECTIVE_WIDTH,
                        "The effective width of girder " + girder + " is more than the "
                                + recorder.length(across.tributary(girder)) + " of deck that it has (4.6.2.6.1)."));
    }

    private void bracing() {
        if (anyGirder(girder -> girder.deck() == null && girder.topBraced())) {
            recorder.doubtful(
                    SteelFields.TOP_BRACED,
                    "true",
                    "The deck is taken to brace the top flange. It does so only if it is sound and in full contact with the flange.",
                    "false");
        } else {
            recorder.safe(
                    SteelFields.TOP_BRACED,
                    "Connectors brace the top flange, and a deck of wood or open steel does not.");
        }
        recorder.safe(SteelFields.UNBRACED, "No resistance is computed for a flange that needs it and has none.");
        recorder.safe(SteelFields.GRADIENT, "No credit is taken for a moment that falls between the braces.");
    }

    private void method() {
        if (continuous || anyGirder(girder -> girder.deck() == null)) {
            recorder.doubtful(
                    SteelFields.APPENDIX_A6,
                    "Appendix A6 is taken wherever it is allowed, which lets a stocky section pass first yield. Some owners do not take it.",
                    "false");
        } else {
            recorder.safe(SteelFields.APPENDIX_A6, "It does not bear on a composite girder in sagging.");
        }
        String edition = "The steel's resistance follows the 9th edition of LRFD. ";
        if (anyGirder(girder -> (continuous || !girder.topBraced())
                && girder.segments().stream()
                        .anyMatch(segment -> segment.section().isWelded()))) {
            recorder.doubtful(
                    SteelFields.EDITION,
                    edition + "The 10th can give a welded girder less in lateral-torsional buckling.",
                    "10");
        } else {
            recorder.safe(SteelFields.EDITION, edition + "The 10th gives these girders no less.");
        }
    }

    private boolean anyGirder(Predicate<SteelGirder> test) {
        return model.girders().stream().anyMatch(test);
    }
}
