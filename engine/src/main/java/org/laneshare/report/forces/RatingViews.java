package org.laneshare.report.forces;

import static org.laneshare.report.markup.Html.el;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Effect;
import org.laneshare.demand.FactorUse;
import org.laneshare.demand.Forces;
import org.laneshare.demand.ListedVehicle;
import org.laneshare.demand.Member;
import org.laneshare.demand.RatedLoad;
import org.laneshare.demand.Rating;
import org.laneshare.demand.RatingMethod;
import org.laneshare.demand.Resistance;
import org.laneshare.formula.Term;
import org.laneshare.report.Grid;
import org.laneshare.report.Picker;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.report.working.Notes;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;

/** The ratings of one member, or the least of all members, by one method. */
public final class RatingViews {
    private final Forces forces;
    private final RatingMethod method;
    private final Sheet sheet;
    private final @Nullable Member member;
    private final List<List<Rating>> rows = new ArrayList<>();

    /** A load that takes a research factor is followed by the same load under LRFD's, so that the gain shows. */
    public RatingViews(Forces forces, @Nullable Member member, RatingMethod method, Sheet sheet) {
        this.forces = forces;
        this.method = method;
        this.sheet = sheet;
        this.member = member;
        for (RatedLoad listed : RatedLoad.all(forces, method)) {
            for (RatedLoad load : listed.passage().use().isResearch()
                    ? List.of(listed, listed.taking(FactorUse.ONE_TRUCK))
                    : List.of(listed)) {
                List<Rating> row = new ArrayList<>(
                        member == null ? Rating.governing(forces, load) : Rating.of(forces, member, load));
                (member == null ? forces.members() : List.of(member))
                        .stream()
                                .flatMap(one -> Rating.atService(forces, one, load).stream())
                                .reduce(Rating::lesser)
                                .ifPresent(row::add);
                if (!row.isEmpty()) {
                    rows.add(row);
                }
            }
        }
    }

    /** The name by which a rating is chosen. It outlives an edit of the bridge. */
    public static String name(Rating rating) {
        RatedLoad load = rating.load();
        return load.method() + " " + load.id() + " " + load.level() + " "
                + load.passage().use() + " "
                + (rating.limit().isService() ? "service" : rating.effect().id());
    }

    public RatingMethod method() {
        return method;
    }

    public List<Rating> all() {
        return rows.stream().flatMap(List::stream).toList();
    }

    /** The least of each load. */
    public List<Rating> governing() {
        return rows.stream()
                .map(row -> row.stream()
                        .filter(rating -> rating.counts(forces))
                        .reduce(Rating::lesser)
                        .orElse(row.get(0)))
                .toList();
    }

    public @Nullable Node table(Picker<String> picker) {
        List<Effect> effects = Resistance.effects(forces.bridge().spans());
        List<Effect> rated = Resistance.all(forces, forces.members().get(0)).stream()
                .map(Resistance::effect)
                .toList();
        List<Rating> governing = governing();
        boolean posted = governing.stream().anyMatch(rating -> rating.posting() != null);
        boolean service = all().stream().anyMatch(rating -> rating.limit().isService());
        String tons = sheet.unit(Dimension.WEIGHT);
        boolean narrow = sheet.width() < 480;
        Grid grid = new Grid(
                        "numbers",
                        method
                                + (service
                                        ? " rating factors at strength, and the least at service: "
                                        : " rating factors at strength: ")
                                + (member == null ? "the least of all members" : member.label()))
                .head(
                        "Load",
                        narrow ? null : Grid.words("Level"),
                        effects.stream().map(Effect::label).toList(),
                        service ? "Service" : null,
                        "Rating, " + tons,
                        posted ? "Post at, " + tons : null,
                        narrow ? null : Grid.words("Governs"));
        for (int i = 0; i < rows.size(); i++) {
            List<Rating> row = rows.get(i);
            Rating least = governing.get(i);
            Term posting = least.posting();
            grid.row(
                    narrow
                            ? el(
                                    "span.load-name",
                                    el("b", least.load().label()),
                                    el("small", level(least.load())),
                                    el("small", place(least)))
                            : least.load().label(),
                    narrow ? null : Grid.words(level(least.load())),
                    effects.stream()
                            .map(effect -> row.stream()
                                    .filter(rating -> rating.effect() == effect
                                            && !rating.limit().isService())
                                    .findFirst()
                                    .map(rating -> cell(rating, least, picker))
                                    .orElse(rated.contains(effect) ? el("span", "–") : el("span.outside", "not rated")))
                            .toList(),
                    !service
                            ? null
                            : row.get(row.size() - 1).limit().isService()
                                    ? cell(row.get(row.size() - 1), least, picker)
                                    : "–",
                    weight(least.asWeight()),
                    !posted ? null : posting != null && posting.value() == 0 ? "barred" : weight(posting),
                    narrow ? null : Grid.words(place(least)));
        }
        return grid.isEmpty() ? null : grid.node();
    }

    private Node place(Rating least) {
        return el(
                "span",
                el("span.place", member == null ? least.member().label() + ", " : ""),
                el("span.place", least.live().extreme().section().place()),
                least.load().passage().use().isResearch() ? el("span.tag.warn", "Millam and Ma: research") : null);
    }

    /** A permit's kind decides its factors, so it stands beside the level. */
    private Node level(RatedLoad load) {
        ListedVehicle listed = forces.traffic().listed().stream()
                .filter(one -> one.vehicle().id().equals(load.id()))
                .findFirst()
                .orElse(null);
        String terms = listed == null
                ? ""
                : method == RatingMethod.LFR
                        ? (!listed.crossing().isPermit()
                                ? ""
                                : load.passage().use() == FactorUse.STANDARD ? "in every lane" : "alone")
                        : switch (listed.crossing()) {
                                    case ROUTINE -> "routine";
                                    case ESCORTED -> "special, escorted";
                                    case SINGLE_TRIP -> "special, one trip";
                                    case MULTIPLE_TRIP -> "special, under 100 trips";
                                    case LEGAL, EMERGENCY -> "";
                                }
                                + (listed.besideTraffic() ? " (beside traffic)" : "");
        return el("span", load.level(), terms.isEmpty() ? null : el("small", terms));
    }

    private Node cell(Rating rating, Rating least, Picker<String> picker) {
        return picker.pick(
                name(rating),
                el(rating.equals(least) ? "b" : "span", Numbers.factor(rating.factor())),
                rating.limit().isService()
                        ? el("small", rating.limit().id() + (rating.counts(forces) ? "" : ", optional"))
                        : null,
                Numbers.exceeds(1, rating.factor())
                        ? el("small.fails", rating.factor() > 0 ? "below 1" : "no capacity left")
                        : null,
                Notes.mark(rating.live().share().method()));
    }

    /** Rounded down, since it is a limit. */
    private String weight(@Nullable Term term) {
        return term == null
                ? "–"
                : Numbers.fixed(Math.floor(10 * Dimension.WEIGHT.in(sheet.units(), term.value()) + 1e-9) / 10, 1);
    }
}
