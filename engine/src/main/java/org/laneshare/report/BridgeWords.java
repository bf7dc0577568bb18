package org.laneshare.report;

import java.util.ArrayList;
import java.util.List;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.CrossSection;
import org.laneshare.bridge.RatingFields;
import org.laneshare.bridge.Spans;
import org.laneshare.bridge.model.GivenSizes;
import org.laneshare.demand.Member;
import org.laneshare.report.factors.FactorGrids;
import org.laneshare.support.Internal;
import org.laneshare.support.Texts;
import org.laneshare.units.Dimension;
import org.laneshare.units.Numbers;

/** A bridge, or some of its members, in a few words. */
@Internal
public final class BridgeWords {
    /** More spans are told by their number and total. */
    private static final int LISTED = 5;

    private BridgeWords() {}

    /** "Steel I-girders (type a), 5 at 7′-6″; W36X150; continuous spans of 60, 75 and 60 ft; roadway 32′-0″". */
    public static String of(Bridge bridge, Sheet sheet) {
        String type = bridge.construction().type().title();
        if (!(bridge instanceof Bridge.Spanning spanning)) {
            return type;
        }
        CrossSection section = spanning.crossSection();
        List<String> parts = new ArrayList<>();
        SectionWords members = new SectionWords(bridge.inputs());
        parts.add(type + (bridge instanceof Bridge.Girders ? ", " + girders(section, sheet) : ""));
        parts.add(bridge instanceof Bridge.Girders ? members.shapes(sheet) : "");
        parts.add(members.losses());
        parts.removeIf(String::isEmpty);
        parts.add(spans(spanning.spans(), sheet));
        if (spanning.spans().skewed()) {
            double skew = spanning.spans().skews().stream()
                    .mapToDouble(Math::abs)
                    .max()
                    .orElseThrow();
            boolean alike = spanning.spans().skews().stream().allMatch(one -> Math.abs(one) == skew);
            parts.add((alike ? "skew " : "skew up to ") + sheet.text(Dimension.ANGLE, skew));
        }
        GivenSizes given = spanning.options().given();
        boolean edgesKnown = bridge instanceof Bridge.Slab || given.overhang() || given.barrier() || !given.de();
        parts.add(
                edgesKnown
                        ? sheet.length(section.width()) + " wide"
                        : sheet.length(section.roadway()) + " curb to curb");
        if (bridge.inputs().has(RatingFields.YEAR_BUILT)) {
            parts.add("built " + Numbers.fixed(bridge.inputs().number(RatingFields.YEAR_BUILT), 0));
        }
        return String.join("; ", parts);
    }

    /** "Girder 1 (exterior)", or "Girders 2–5". */
    public static String members(Bridge bridge, List<Member> members) {
        return members.size() > 1 && bridge instanceof Bridge.Girders
                ? "Girders "
                        + FactorGrids.runs(members.stream().map(Member::number).toList())
                : Texts.list(members.stream().map(Member::label).toList(), "and");
    }

    private static String girders(CrossSection section, Sheet sheet) {
        return section.count()
                + (section.count() < 2
                        ? ""
                        : section.hasEqualBays()
                                ? " at " + sheet.length(section.position(2) - section.position(1))
                                : " at unequal spacings");
    }

    private static String spans(Spans spans, Sheet sheet) {
        if (spans.count() == 1) {
            return "one span of " + sheet.text(Dimension.LENGTH, spans.total());
        }
        String kind = spans.continuous() ? "continuous spans" : "simple spans";
        return spans.count() > LISTED
                ? spans.count() + " " + kind + ", " + sheet.text(Dimension.LENGTH, spans.total()) + " in all"
                : kind + " of "
                        + Texts.list(
                                spans.lengths().stream()
                                        .map(feet -> Numbers.significant(Dimension.LENGTH.in(sheet.units(), feet), 5))
                                        .toList(),
                                "and")
                        + " " + sheet.unit(Dimension.LENGTH);
    }
}
