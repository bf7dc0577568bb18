package org.laneshare.web.worker.views;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.attrIf;
import static org.laneshare.report.markup.Html.el;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.laneshare.bridge.PermitFields;
import org.laneshare.file.AxleText;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.report.markup.Node;
import org.laneshare.support.Texts;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;
import org.laneshare.web.form.AxleBox;
import org.laneshare.web.worker.PageProxy;
import org.laneshare.web.worker.WorkerMessage;

/** The box in which a permit truck is typed or pasted. What it understands goes into the bridge's permit fields. */
final class PermitBox {
    private static final String CONTROL = "permit-text";

    private final PageProxy page;
    private String text = "";
    private String fault = "";

    /** The bridge's truck as it was last seen, and those that the box has asked for since. */
    private AxleText seen = new AxleText("", "");

    private final Set<AxleText> asked = new HashSet<>();
    private AxleText last = seen;

    PermitBox(PageProxy page) {
        this.page = page;
    }

    /** Then the bridge's truck is not the one in the box, and no answer may stand below it. */
    boolean hasFault() {
        return !fault.isEmpty();
    }

    Node view(BridgeFile file) {
        UnitSystem units = InputReader.units(file);
        AxleText truck = new AxleText(file.text(PermitFields.AXLES), file.text(PermitFields.SPACINGS));
        if (!truck.equals(seen) && !asked.contains(truck)) {
            // It was changed elsewhere: in the form, by undo, or with the units.
            text = truck.weights().isEmpty() ? "" : "Weights: " + truck.weights() + "\nSpacings: " + truck.spacings();
            fault = "";
            asked.clear();
        } else if (truck.equals(last)) {
            asked.clear();
        }
        seen = truck;
        return el(
                "div",
                new AxleBox(CONTROL, "Axles of the permit truck", units)
                        .view(text, hasFault(), typed -> type(typed, units)),
                el(
                        "p.fault",
                        attr("id", CONTROL + "-fault"),
                        attr("role", "status"),
                        attrIf(!hasFault(), "hidden"),
                        fault));
    }

    /** A text that cannot be read takes the last truck out of the bridge, so that no report answers for it. */
    private void type(String typed, UnitSystem units) {
        text = typed;
        fault = "";
        last = new AxleText("", "");
        try {
            last = Texts.trim(typed).isEmpty() ? last : AxleText.read(typed, units);
        } catch (UnreadableException e) {
            fault = e.getMessage() + ".";
        }
        asked.add(last);
        page.send(new WorkerMessage.SetFields(
                CONTROL,
                Map.of(
                        PermitFields.AXLES,
                        last.weights(),
                        PermitFields.SPACINGS,
                        last.spacings(),
                        PermitFields.SPACINGS_MAX,
                        "")));
    }
}
