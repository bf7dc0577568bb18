package org.laneshare.assumption;

import java.util.ArrayList;
import java.util.List;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.Faults;
import org.laneshare.bridge.ResistanceRows;
import org.laneshare.bridge.assembly.MaterialAssembler;
import org.laneshare.bridge.assembly.PolicyAssembler;
import org.laneshare.bridge.model.Trait;
import org.laneshare.support.Internal;
import org.laneshare.support.Texts;

/** What the ratings of a bridge do not cover, each as a phrase. A computed material names more of its own. */
@Internal
public final class Unchecked {
    public static final List<String> ALWAYS = List.of("fatigue", "the deck, bearings, connections and substructure");

    private Unchecked() {}

    /** What typed resistances cannot show, and the service ratings that a policy leaves out. */
    public static List<String> ofItsKind(Bridge.Spanning bridge) {
        if (!MaterialAssembler.isComputed(bridge)) {
            return List.of(service(bridge.construction()), "any section that is weaker than the typed resistances");
        }
        List<String> skipped =
                PolicyAssembler.policy(bridge.inputs(), new Faults()).withoutService();
        return skipped.isEmpty() || bridge.construction().has(Trait.WOOD)
                ? List.of()
                : List.of("service at the " + Texts.list(skipped, "and") + (skipped.size() == 1 ? " level" : " levels")
                        + ", which the policy leaves out");
    }

    /** All of it as one warning, for ratings that have no verdict to name it. */
    public static Notice notice(Bridge.Spanning bridge) {
        boolean computed = MaterialAssembler.isComputed(bridge);
        List<String> phrases = new ArrayList<>(computed ? ofItsKind(bridge) : List.of(service(bridge.construction())));
        phrases.addAll(ALWAYS);
        return Notice.notForVerdict(
                null,
                (computed
                                ? ""
                                : !bridge.inputs().rows(ResistanceRows.ROWS).isEmpty()
                                        ? "The ratings are at strength only. "
                                        : "The ratings are at strength only, against one resistance along the whole member. ")
                        + "Not checked: " + String.join("; ", phrases) + ".");
    }

    private static String service(Construction construction) {
        return construction.steel()
                ? "Service II, which often governs steel girders"
                : construction.precast()
                        ? "Service III, which often governs prestressed girders, and Service I for permits"
                        : construction.has(Trait.WOOD)
                                ? "bearing and lateral stability"
                                : "Service I for permits, and Service III if it is post-tensioned";
    }
}
