package org.laneshare.refined;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Column;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Place;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.assembly.SameDeck;
import org.laneshare.bridge.model.Culprit;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Share;
import org.laneshare.formula.Rule;
import org.laneshare.longitudinal.Vehicle;
import org.laneshare.longitudinal.Vehicles;
import org.laneshare.refined.deck.Deck;
import org.laneshare.support.Internal;

/**
 * Puts the refined factors in the place of the code's, for forces and ratings. Deflections, reactions that the user
 * chose to share equally, typed-in factors and the optional floors stay as they are. It remembers, and so serves one thread.
 */
public final class Adoption {
    private final Distribution code;
    private final @Nullable AlongSpans along;
    private final Bridge.Spanning bridge;
    private final DeckAnalysis analysis;
    private final Deck deck;
    private final List<Rule> notes;
    private final List<Adoption> placements = new ArrayList<>();
    private final Map<Vehicle, Refinement> refinements;
    private final Map<Vehicle, Distribution> distributions = new HashMap<>();

    private Adoption(Distribution code, DeckAnalysis analysis, Deck deck, @Nullable AlongSpans same) {
        this.code = code;
        this.bridge = (Bridge.Spanning) code.bridge();
        this.analysis = analysis;
        this.deck = deck;
        this.refinements = new HashMap<>();
        this.along =
                same != null ? same.under(code) : analysis instanceof Plate plate ? new AlongSpans(plate, code) : null;
        this.notes = AdoptionNotes.of(analysis);
        code.placements().forEach(placed -> placements.add(new Adoption(placed, analysis, deck, along)));
    }

    private Adoption(Distribution code, Adoption same) {
        this.code = code;
        this.bridge = (Bridge.Spanning) code.bridge();
        this.analysis = same.analysis;
        this.deck = same.deck;
        this.refinements = same.refinements;
        this.along = same.along;
        this.notes = same.notes;
        for (int i = 0; i < same.placements.size(); i++) {
            placements.add(new Adoption(code.placements().get(i), same.placements.get(i)));
        }
    }

    /** That of another bridge, with all that has been solved for this one; null unless their decks and lanes are the same. */
    @Internal
    public @Nullable Adoption reusedFor(Distribution other) {
        return other.bridge() instanceof Bridge.Spanning spanning
                        && other.placements().size() == placements.size()
                        && SameDeck.holds(bridge, spanning)
                ? new Adoption(other, this)
                : null;
    }

    public static boolean isChosen(Bridge bridge) {
        return bridge instanceof Bridge.Spanning spanning && spanning.options().refined();
    }

    /**
     * The distribution that forces take: the refined one if the bridge says so, else the one given.
     *
     * @param solved the refinement of the same bridge; null to have it solved here
     * @throws RefusedException if it says so, and there is no model or traffic relieves a girder wherever it stands
     */
    public static Distribution ifChosen(Distribution code, @Nullable Refinement solved) throws RefusedException {
        Adoption adoption = of(code, solved);
        return adoption == null ? code : adoption.distribution();
    }

    /** The same choice, with the factors of every other vehicle at hand; null if the bridge keeps the code's. */
    @Internal
    public static @Nullable Adoption of(Distribution code, @Nullable Refinement solved) throws RefusedException {
        if (!isChosen(code.bridge())) {
            return null;
        }
        DeckAnalysis analysis = solved != null ? solved.analysis() : DeckAnalysis.of(code.bridge());
        Adoption adoption = new Adoption(code, analysis, analysis.deck().remembering(), null);
        for (RefinedFactor factor : adoption.refinement(Vehicles.TRUCK).factors()) {
            if (factor.oneLane().value() <= 0) {
                throw new RefusedException(
                        Culprit.ADOPT.key(),
                        "In " + analysis.name() + " no truck adds to the "
                                + factor.effect().label().toLowerCase(Locale.ROOT) + " of girder " + factor.girder()
                                + " at " + factor.at().id()
                                + ", so it has no factor to adopt.");
            }
        }
        return adoption;
    }

    /** The same model under the code's factors for other lanes on the same deck. */
    @Internal
    public Adoption under(Distribution other) {
        return new Adoption(other, analysis, deck, along);
    }

    /** One for each of the distribution's own placements. */
    @Internal
    public List<Adoption> placements() {
        return placements;
    }

    /** That of the design truck. */
    @Internal
    public Distribution distribution() {
        return distribution(Vehicles.TRUCK);
    }

    /** A slab keeps the code's strips in it, with the notes on its model. */
    @Internal
    public Distribution distribution(Vehicle vehicle) {
        return distributions.computeIfAbsent(
                standIn(vehicle),
                own -> new Distribution(
                        bridge,
                        bridge instanceof Bridge.Girders girders
                                ? new AdoptedFactors(code, girders, refinement(own), notes).factors()
                                : List.of(),
                        code.strips().stream()
                                .map(strip -> AdoptedStrips.noted(strip, notes))
                                .toList(),
                        code.floorBeams(),
                        code.warnings(),
                        own.equals(Vehicles.TRUCK)
                                ? placements.stream()
                                        .map(Adoption::distribution)
                                        .toList()
                                : List.of()));
    }

    /**
     * The lanes on one foot of a slab's strip, for moment; null if there is no such loading.
     *
     * @param coded the code's value for the same
     */
    @Internal
    public @Nullable Share perFoot(Vehicle vehicle, boolean edge, Column column, Effect effect, Place at, Share coded) {
        return AdoptedStrips.perFoot(
                RefinedStrip.of(refinement(standIn(vehicle)), code, edge, effect, at), column, analysis, coded);
    }

    /** How the factors change along a span; null for the grillage, which is read at the usual sections only. */
    @Internal
    public @Nullable AlongSpans along() {
        return along;
    }

    /** What a user of adopted factors must know, in sentences; empty for the code's own distribution. */
    public static List<String> cautions(Distribution distribution) {
        return AdoptionNotes.cautions(distribution);
    }

    private Refinement refinement(Vehicle vehicle) {
        return refinements.computeIfAbsent(
                vehicle, own -> new Refinement(analysis, new FactorSearch(deck, bridge.layout(), own).forRating()));
    }

    /** The design truck goes by several names. */
    private static Vehicle standIn(Vehicle vehicle) {
        return vehicle.gauge() == null
                        && vehicle.weights().equals(Vehicles.TRUCK.weights())
                        && vehicle.gaps().equals(Vehicles.TRUCK.gaps())
                ? Vehicles.TRUCK
                : vehicle;
    }
}
