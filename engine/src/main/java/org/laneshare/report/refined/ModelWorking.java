package org.laneshare.report.refined;

import static org.laneshare.report.markup.Html.el;

import java.util.Locale;
import org.laneshare.bridge.Bridge;
import org.laneshare.refined.AdoptionNotes;
import org.laneshare.refined.DeckAnalysis;
import org.laneshare.refined.Diaphragm;
import org.laneshare.refined.Equilibrium;
import org.laneshare.refined.Gauge;
import org.laneshare.refined.Grillage;
import org.laneshare.refined.Loading;
import org.laneshare.refined.Mesh;
import org.laneshare.refined.Plate;
import org.laneshare.refined.Properties;
import org.laneshare.refined.RefinedFactor;
import org.laneshare.refined.Refinement;
import org.laneshare.report.Grid;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.report.working.Working;
import org.laneshare.support.Texts;
import org.laneshare.transverse.MultiplePresence;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;

/** The pictures and the working of one loading, whether its member is a girder or a band of a slab. */
record ModelWorking(Refinement refinement, RefinedFactor factor, Loading loading, Sheet sheet) {
    Node plan() {
        ModelDrawing drawing = new ModelDrawing(refinement.analysis(), sheet);
        Gauge gauge = loading.gauge();
        Node key = drawing.surface(loading.surface(), gauge);
        String caption = "Influence surface of " + refinement.analysis().name() + " for the "
                + gauge.effect().label().toLowerCase(Locale.ROOT) + " of " + member() + " at the ring, in "
                + sheet.unit(gauge.dimension()) + " for each " + sheet.unit(Dimension.FORCE) + ", with the governing "
                + (loading.lanes() == 1 ? "truck" : "trucks")
                + (drawing.plan().isStretched() ? ". Widened to be seen." : ".");
        return el(
                "figure",
                drawing.frame(factor.girder())
                        .wheels(loading.loadCase().wheels())
                        .gauge(gauge)
                        .plan()
                        .svg(caption),
                key,
                el("figcaption", caption));
    }

    Node perspective(double width) {
        return PerspectiveDrawing.figure(
                refinement.analysis(), loading.loadCase(), loading.deflected().absolute(), sheet.atWidth(width));
    }

    /** From the lanes that were tried to the loading's value. */
    Working ofLoading() {
        Working working = new Working(sheet);
        Grid tried = new Grid("numbers", "The worst position of each number of lanes, in " + sheet.factorUnit())
                .head("Lanes", "Trucks' share", "m", "Factor");
        for (Loading one : factor.loadings()) {
            tried.marked(
                    one.lanes() == loading.lanes(),
                    one.lanes(),
                    sheet.factor(one.placement().share()),
                    Numbers.fixed(MultiplePresence.of(one.lanes()).value(), 2),
                    sheet.factor(one.value()));
        }
        working.add(tried.node()).because(null, refinement.rule(factor.effect()));
        working.say("The wheel lines stand "
                + Texts.list(
                        loading.placement().wheels().stream()
                                .map(wheel -> sheet.number(Dimension.LENGTH, wheel, 2))
                                .toList(),
                        "and")
                + " " + sheet.unit(Dimension.LENGTH) + " from the left edge.");
        working.term(loading.term());
        return working;
    }

    /** Adds what the model is, and how far it can be trusted. */
    Working withModel(Working working) {
        DeckAnalysis analysis = refinement.analysis();
        working.heading("Equilibrium").add(equilibrium(loading.loadCase().equilibrium(), sheet));
        working.heading("The model").say(size(analysis));
        refinement.model().forEach(rule -> working.because(null, rule));
        working.heading("Known error");
        refinement.accuracy().forEach(rule -> working.because(null, rule));
        if (!AdoptionNotes.allowed(analysis).isEmpty()) {
            working.say(AdoptionNotes.allowed(analysis));
        }
        Properties properties =
                analysis instanceof Grillage grillage ? grillage.properties() : ((Plate) analysis).properties();
        if (properties != null) {
            sections(properties, working);
        }
        return working;
    }

    private static String size(DeckAnalysis analysis) {
        if (analysis instanceof Grillage grillage) {
            Mesh mesh = grillage.mesh();
            return mesh.nodes().size() + " nodes, " + mesh.members().size() + " members and "
                    + mesh.supports().size() + " bearings.";
        }
        Plate plate = (Plate) analysis;
        return plate.model().cells().size() + " cells and " + plate.model().freedoms() + " unknowns.";
    }

    private String member() {
        return (refinement.analysis().bridge() instanceof Bridge.Slab ? "band " : "girder ") + factor.girder();
    }

    static Node equilibrium(Equilibrium balance, Sheet sheet) {
        Grid grid = new Grid(
                        "numbers",
                        "Wheels against bearings, in " + sheet.unit(Dimension.FORCE) + " and "
                                + sheet.unit(Dimension.MOMENT) + ": "
                                + (balance.holds() ? "they balance" : "they do NOT balance"))
                .head("Sum of", "Force", "Moment about the start", "About the left edge");
        for (boolean loads : new boolean[] {true, false}) {
            Equilibrium.Resultant sum = loads ? balance.loads() : balance.reactions();
            grid.row(
                    loads ? "Wheels" : "Bearings",
                    sheet.force(Dimension.FORCE, sum.force()),
                    sheet.force(Dimension.MOMENT, sum.aboutStart()),
                    sheet.force(Dimension.MOMENT, sum.aboutEdge()));
        }
        return grid.node();
    }

    private void sections(Properties properties, Working working) {
        Properties.Stiffnesses girder = properties.girders().get(factor.girder() - 1);
        working.heading("Section of girder " + factor.girder());
        if (refinement.analysis() instanceof Plate plate) {
            plate.terms(factor.girder()).forEach(working::term);
        } else {
            working.term(girder.bending()).term(girder.torsion());
        }
        if (girder.bending() == null) {
            working.say("Its bending stiffness is that of the typed steps.");
        }
        working.heading("One foot of deck")
                .term(properties.strip().bending())
                .term(properties.strip().torsion());
        for (Diaphragm diaphragm : properties.diaphragms()) {
            working.section(
                    diaphragm.equals(properties.end()) ? "End diaphragms" : "Intermediate diaphragms",
                    () -> diaphragm.terms().forEach(working::term));
        }
    }
}
