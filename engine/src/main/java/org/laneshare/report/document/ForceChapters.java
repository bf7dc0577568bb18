package org.laneshare.report.document;

import static org.laneshare.report.markup.Html.el;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laneshare.assumption.Notice;
import org.laneshare.assumption.Unchecked;
import org.laneshare.bridge.RefusedException;
import org.laneshare.demand.Combination;
import org.laneshare.demand.Forces;
import org.laneshare.demand.Member;
import org.laneshare.demand.Rating;
import org.laneshare.demand.RatingMethod;
import org.laneshare.file.Alternative;
import org.laneshare.longitudinal.Extreme;
import org.laneshare.longitudinal.Force;
import org.laneshare.longitudinal.LiveLoad;
import org.laneshare.longitudinal.Section;
import org.laneshare.longitudinal.Sense;
import org.laneshare.report.Picker;
import org.laneshare.report.Sheet;
import org.laneshare.report.forces.CheckViews;
import org.laneshare.report.forces.CombinationViews;
import org.laneshare.report.forces.DeadLoadViews;
import org.laneshare.report.forces.Envelope;
import org.laneshare.report.forces.EnvelopeViews;
import org.laneshare.report.forces.ForceWorking;
import org.laneshare.report.forces.InfluenceDrawing;
import org.laneshare.report.forces.RatingViews;
import org.laneshare.report.forces.Spot;
import org.laneshare.report.markup.Node;
import org.laneshare.report.working.WarningViews;
import org.laneshare.report.working.Working;

/** What the report says of forces, checks and ratings. */
final class ForceChapters {
    private final Forces forces;
    private final Sheet sheet;
    private final boolean full;
    private final Envelope lane;
    private final MemberTables tables;
    private final List<RatingViews> ratings;
    private final List<CheckViews> members;

    ForceChapters(Forces forces, Sheet sheet, boolean full) {
        this.forces = forces;
        this.sheet = sheet;
        this.full = full;
        this.lane = new Envelope.OfLane(forces, forces.traffic().hl93());
        this.tables = new MemberTables(forces, sheet);
        this.ratings = Arrays.stream(RatingMethod.values())
                .map(method -> new RatingViews(forces, null, method, sheet))
                .toList();
        this.members = differing().stream()
                .map(member -> new CheckViews(forces, member, sheet))
                .toList();
    }

    /** In the short form, a verdict's own tables stand for the ratings by LRFR. */
    List<@Nullable Node> ratings(boolean hasVerdict) {
        List<@Nullable Node> parts = new ArrayList<>();
        if (full) {
            members.forEach(views -> parts.add(views.strengthTable()));
        } else {
            parts.add(worst().map(CheckViews::strengthTable).orElse(null));
        }
        for (RatingViews views : ratings) {
            if (full || !hasVerdict || views.method() != RatingMethod.LRFR) {
                parts.add(views.table(Picker.none()));
            }
        }
        if (hasVerdict) {
            Notice onTheSummary = Unchecked.notice(forces.bridge());
            List<Alternative> others = forces.notices().stream()
                    .filter(notice -> !notice.besideVerdict() && !notice.equals(onTheSummary))
                    .map(notice -> new Alternative(notice, null))
                    .toList();
            parts.add(WarningViews.beside(List.of(), others, sheet, null));
        }
        return parts;
    }

    /** The member with the greatest ratio of demand to resistance. */
    private Optional<CheckViews> worst() {
        return members.stream()
                .max(Comparator.comparingDouble(views -> views.checks().stream()
                        .mapToDouble(check -> check.utilisation().value())
                        .max()
                        .orElse(0)));
    }

    /** Beside a verdict, the short form shows the forces in its checks and its working alone. */
    List<@Nullable Node> tables(boolean hasVerdict) {
        List<@Nullable Node> parts = new ArrayList<>(full ? everyEnvelope() : hasVerdict ? List.of() : briefly());
        parts.addAll(new DeadLoadViews(forces, sheet).ledger());
        parts.addAll(combinations());
        return parts;
    }

    private List<@Nullable Node> briefly() {
        EnvelopeViews views = new EnvelopeViews(lane, sheet, Picker.none());
        double half = sheet.width() / 2;
        return Arrays.asList(
                el("p.caption", lane.title()),
                el("div.pair", views.diagram(Force.MOMENT, half, null), views.diagram(Force.SHEAR, half, null)),
                tables.deadLoads());
    }

    private List<Node> everyEnvelope() {
        List<Node> parts = new ArrayList<>(envelope(lane));
        for (LiveLoad load : forces.traffic().envelopes()) {
            if (!load.equals(forces.traffic().hl93())) {
                EnvelopeViews views = new EnvelopeViews(new Envelope.OfLane(forces, load), sheet, Picker.none());
                parts.addAll(List.of(views.peaks(), views.reactions()));
            }
        }
        for (CheckViews views : members) {
            parts.addAll(envelope(tables.reported(views.member())));
            parts.addAll(views.tables(Picker.none()));
        }

        parts.add(el("p.note", "A member whose forces are the same as those of one above it is not repeated."));
        return parts;
    }

    private List<Node> combinations() {
        Node heading = el("h3", "Force effects of your own, combined");
        try {
            List<Combination> all = Combination.all(forces.bridge().inputs());
            return all.isEmpty()
                    ? List.of()
                    : List.of(
                            heading,
                            CombinationViews.table(all, forces.bridge().inputs(), Picker.none()),
                            CombinationViews.working(CombinationViews.governing(all)));
        } catch (RefusedException e) {
            return List.of(
                    heading, el("p.fails", "Left out. " + e.faults().get(0).message()));
        }
    }

    List<Node> working() {
        Spot peak = EnvelopeViews.greatest(lane);
        List<Node> parts = new ArrayList<>(List.of(illustrated(lane.working(peak, column()), lane.extreme(peak))));
        if (full) {
            members.stream()
                    .flatMap(views -> views.numbers().stream())
                    .filter(number -> !number.isComparison())
                    .forEach(number -> parts.add(number.working().apply(steps())));
        } else {
            members.stream()
                    .flatMap(views -> views.checks().stream())
                    .max(Comparator.comparingDouble(check -> check.utilisation().value()))
                    .ifPresent(check -> parts.add(steps().of(check)));
        }
        for (RatingViews views : ratings) {
            Set<String> levels = new HashSet<>();
            List<Rating> shown = full
                    ? views.governing()
                    : views.governing().stream()
                            .sorted(Comparator.comparingDouble(Rating::factor))
                            .filter(rating -> !rating.load().level().equals("operating")
                                    && levels.add(rating.load().level()))
                            .toList();
            for (Rating rating : shown) {
                parts.add(illustrated(steps().of(rating), rating.live().extreme()));
            }
        }
        return parts;
    }

    private Node illustrated(Node working, Extreme extreme) {
        return Working.illustrated(working, InfluenceDrawing.figure(forces.line(), extreme, column()));
    }

    private ForceWorking steps() {
        return full
                ? new ForceWorking(forces, sheet)
                : new ForceWorking(forces, column()).withoutFactor().governingOnly();
    }

    private Sheet column() {
        return full ? sheet : sheet.atWidth(Report.COLUMN);
    }

    private List<Node> envelope(Envelope envelope) {
        EnvelopeViews views = new EnvelopeViews(envelope, sheet, Picker.none());
        return List.of(
                el("h3", envelope.title()),
                views.diagram(Force.MOMENT, sheet.width(), null),
                views.diagram(Force.SHEAR, sheet.width(), null),
                views.peaks(),
                views.reactions(),
                views.tenths());
    }

    /** One of each group of members whose tenth points read alike. */
    private List<Member> differing() {
        Set<List<String>> seen = new HashSet<>();
        return forces.members().stream()
                .filter(member -> {
                    Envelope envelope = tables.reported(member);
                    List<String> reading = new ArrayList<>(List.of(String.valueOf(member.exterior())));
                    for (Force force : List.of(Force.MOMENT, Force.SHEAR, Force.REACTION)) {
                        for (Section at : forces.sections(force)) {
                            Arrays.stream(Sense.values())
                                    .forEach(sense -> reading.add(
                                            sheet.force(force.dimension(), envelope.value(new Spot(at, sense)))));
                        }
                    }
                    return seen.add(reading);
                })
                .toList();
    }
}
