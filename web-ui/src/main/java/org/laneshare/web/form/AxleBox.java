package org.laneshare.web.form;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.List;
import java.util.function.Consumer;
import org.laneshare.report.markup.Node;
import org.laneshare.units.Dimension;
import org.laneshare.units.UnitSystem;

/**
 * A box in which a truck is typed or pasted, under the words that say how.
 *
 * @param units those of numbers that name none
 */
public record AxleBox(String id, String label, UnitSystem units) {
    public List<Node> view(String text, boolean unreadable, Consumer<String> type) {
        return List.of(
                el(
                        "p",
                        "Type or paste the truck, front axle first: weights in "
                                + Dimension.FORCE.unit(units).symbol()
                                + " on one line and spacings in "
                                + Dimension.LENGTH.unit(units).symbol()
                                + " on the next, or a line for each axle. Other units may be named."),
                Controls.textBox(
                        "textarea.code",
                        label,
                        text,
                        type,
                        attr("id", id),
                        attr("rows", "3"),
                        attr("spellcheck", "false"),
                        attr("aria-invalid", String.valueOf(unreadable)),
                        attr(
                                "placeholder",
                                units == UnitSystem.US
                                        ? "Weights: 12 20 20 20 20\nSpacings: 15 4.5 30 4.5"
                                        : "Weights: 55 90 90 90 90\nSpacings: 4.5 1.4 9 1.4")));
    }
}
