package org.laneshare.web.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Construction;
import org.laneshare.bridge.DeckFields;
import org.laneshare.bridge.DeckMaterial;
import org.laneshare.bridge.Described;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.bridge.GirderFields;
import org.laneshare.bridge.LoadFields;
import org.laneshare.bridge.OptionFields;
import org.laneshare.bridge.RefinedFields;
import org.laneshare.bridge.SectionType;
import org.laneshare.bridge.model.Trait;
import org.laneshare.file.Alternative;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.file.UnitSwitch;
import org.laneshare.support.Texts;
import org.laneshare.units.UnitSystem;
import org.laneshare.web.state.Workspace;

/** What a bridge that is started in the page states, where the file format's default is not the safe choice. */
public final class NewBridge {
    private NewBridge() {}

    /** Nothing but its units, and the lanes that go with them. */
    public static BridgeFile in(UnitSystem units) {
        return withUnits(BridgeFile.empty(), units);
    }

    /** In other units. The lanes follow only while no size has been typed, so that a switch never changes a result. */
    public static BridgeFile withUnits(BridgeFile file, UnitSystem units) {
        BridgeFile switched = UnitSwitch.to(units, file);
        boolean blank = Stream.of(
                        BridgeFields.SPANS, GirderFields.SPACING, DeckFields.WIDTH, BridgeFields.FLOOR_BEAM_SPACING)
                .allMatch(field -> file.value(field) == null);
        return blank && units != InputReader.units(file)
                ? switched.with(OptionFields.METRIC_LANES, units == UnitSystem.SI ? Boolean.TRUE : null)
                : switched;
    }

    /** The bridge after a change of its type or its girders' material. The user is told of what that states. */
    static BridgeFile retyped(Workspace workspace, BridgeFile changed) {
        BridgeFile file = changed;

        Construction now = Objects.requireNonNull(InputReader.construction(file));
        List<String> stated = new ArrayList<>();
        for (Map.Entry<Field, Object> choice : safeChoices(now).entrySet()) {
            Field field = choice.getKey();

            if (field.appliesTo(now) && file.value(field) == null) {
                file = file.with(field, choice.getValue());
                stated.add("“" + field.label() + "” to "
                        + Alternative.shown(field, choice.getValue().toString()).toLowerCase(Locale.ROOT));
            }
        }

        if (InputReader.construction(workspace.file()) == null
                && canBeWeighed(now)
                && file.value(LoadFields.DC1) == null
                && file.value(LoadFields.ESTIMATE) == null) {
            file = file.with(LoadFields.ESTIMATE, true);
        }
        file = withModel(workspace, withoutStaging(workspace, file, stated), now);
        for (Field field : InputReader.ignored(file)) {
            if (Described.isEssential(field)) {
                file = withoutGroup(file, field.path().get(0));
                stated.add("“" + field.label() + "” aside, which this type cannot have (Undo brings that back)");
            }
        }
        if (!DeckFields.MATERIAL.appliesTo(now)
                && file.text(DeckFields.MATERIAL).equals(DeckMaterial.PLANK.id())) {
            file = file.with(DeckFields.MATERIAL, null);
            stated.add("the deck to concrete");
        }
        workspace.tell(
                stated.isEmpty()
                        ? ""
                        : "For this type, LaneShare set " + Texts.list(stated, "and")
                                + ". Change that if your bridge differs.");
        return file;
    }

    /** A bridge takes the plate when it first gets a type that has a model of its deck. One that was opened keeps its own. */
    private static BridgeFile withModel(Workspace workspace, BridgeFile file, Construction now) {
        Construction was = InputReader.construction(workspace.file());
        boolean had = was != null && RefinedFields.hasModel(was);
        return had == RefinedFields.hasModel(now) ? file : file.with(RefinedFields.MODEL, had ? null : "plate");
    }

    private static BridgeFile withoutGroup(BridgeFile whole, String group) {
        BridgeFile file = whole;
        for (Field field : Fields.under(group)) {
            file = file.with(field, null);
        }
        return file;
    }

    /** What is safe for precast girders would take negative moment off any others, so it goes when they do. */
    private static BridgeFile withoutStaging(Workspace workspace, BridgeFile changed, List<String> stated) {
        Construction was = InputReader.construction(workspace.file());
        Construction now = InputReader.construction(changed);
        if (was == null
                || now == null
                || !was.precast()
                || now.precast()
                || !Edits.isSet(LoadFields.DC1_SIMPLE, changed)) {
            return changed;
        }
        stated.add("“" + LoadFields.DC1_SIMPLE.label() + "” to no");
        return changed.with(LoadFields.DC1_SIMPLE, null);
    }

    private static Map<Field, Object> safeChoices(Construction construction) {
        Map<Field, Object> choices = new LinkedHashMap<>();
        if (construction.steel()) {
            choices.put(BridgeFields.CROSS_FRAMES, true);
        }
        if (construction.precast()) {
            choices.put(LoadFields.DC1_SIMPLE, true);
        }
        if (construction.type() == SectionType.L) {
            choices.put(DeckFields.MATERIAL, DeckMaterial.PLANK.id());
            choices.put(OptionFields.EXTERIOR_FLOOR, true);
        }
        return choices;
    }

    /** Whether the sizes that the form asks for give the dead load. A new bridge then has it estimated, as its results say. */
    private static boolean canBeWeighed(Construction construction) {
        return construction.has(Trait.SLAB_ON_BEAMS)
                || construction.type() == SectionType.SLAB
                || construction.has(Trait.WOOD)
                || construction.has(Trait.DECK_BULB_TEES);
    }
}
