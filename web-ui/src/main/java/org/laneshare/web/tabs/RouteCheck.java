package org.laneshare.web.tabs;

import static org.laneshare.report.markup.Html.attr;
import static org.laneshare.report.markup.Html.el;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laneshare.file.batch.PermitTruck;
import org.laneshare.report.markup.Node;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;
import org.laneshare.web.form.AxleBox;
import org.laneshare.web.form.Controls;

/** The box for one permit truck that every bridge of a sheet is checked for. */
final class RouteCheck {
    private static final String ID = "route-truck";

    private final Runnable changed;
    private String text = "";
    private String fault = "";
    private @Nullable PermitTruck truck;
    private boolean open;

    RouteCheck(Runnable changed) {
        this.changed = changed;
    }

    @Nullable
    PermitTruck truck() {
        return truck;
    }

    Node button() {
        return Controls.button("Check a permit truck", () -> open = !open, attr("aria-expanded", String.valueOf(open)));
    }

    /** @param units those of numbers that name none */
    Node view(UnitSystem units) {
        return el(
                "div",
                open ? box(units) : null,
                truck == null
                        ? null
                        : Controls.bar(
                                el("span", attr("id", ID + "-read"), truck.sentence()),
                                Controls.button("Remove the truck", () -> set(null))));
    }

    private Node box(UnitSystem units) {
        return el(
                "div",
                new AxleBox(ID, "Axles of the truck for all bridges", units)
                        .view(text, !fault.isEmpty(), typed -> text = typed),
                Controls.bar(
                        Controls.button("Check every bridge", () -> read(units)),
                        el("span.fails", attr("role", "status"), fault)));
    }

    /** The answers for an earlier truck must not stand below one that cannot be read. */
    private void read(UnitSystem units) {
        try {
            set(PermitTruck.read(text, units));
        } catch (UnreadableException e) {
            set(null);
            fault = e.getMessage() + ".";
        }
    }

    private void set(@Nullable PermitTruck other) {
        fault = "";
        if (!Objects.equals(truck, other)) {
            truck = other;
            changed.run();
        }
    }
}
