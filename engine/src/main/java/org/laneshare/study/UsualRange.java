package org.laneshare.study;

import java.util.List;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.DeckFields;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.RefusedException;
import org.laneshare.distribution.Distributor;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.support.Internal;
import org.laneshare.units.Numbers;

/** The range that a study takes until another is typed. */
@Internal
public final class UsualRange {
    private final BridgeFile file;
    private final Bridge bridge;
    private final Field field;
    /** The round number of which both ends are multiples, in the field's US unit. */
    private final double step;

    private UsualRange(BridgeFile file, Bridge bridge, Field field, double step) {
        this.file = file;
        this.bridge = bridge;
        this.field = field;
        this.step = step;
    }

    /** Its two ends as they would be typed: a third to twice the bridge's own value, as far as the bridge allows. */
    public static List<String> of(BridgeFile file, Bridge bridge, Field field) {
        Double own = Question.present(field, bridge);
        double middle = own == null || own <= 0 ? Math.max(field.min(), 0) + Math.min(2, field.max() / 4) : own;
        double low = field == BridgeFields.SKEW ? 0 : field == DeckFields.DE ? -2 : Math.max(field.min(), middle / 3);
        double high = field == BridgeFields.SKEW ? 70 : field == DeckFields.DE ? 6 : Math.min(field.max(), 2 * middle);
        double scale = field.dimension().in(bridge.units(), 1);
        double shown =
                field.kind() == Field.Kind.WHOLE ? 1 : Math.pow(10, Math.floor(Math.log10((high - low) * scale)) - 1);
        UsualRange range = new UsualRange(file, bridge, field, shown / scale);
        double first = Math.ceil(low / range.step - 1e-9);
        double last = Math.floor(high / range.step + 1e-9);
        double present = Math.min(last, Math.max(first, (own == null ? middle : own) / range.step));
        double from = range.farthestAllowed(Math.ceil(present), first);
        double to = range.farthestAllowed(Math.floor(present), last);
        return List.of(
                Numbers.unrounded((from < to ? from : first) * shown),
                Numbers.unrounded((from < to ? to : last) * shown));
    }

    /** In steps, found by halving between one that is taken to be allowed and the end that is wanted. */
    private double farthestAllowed(double near, double end) {
        if (allows(end)) {
            return end;
        }
        double allowed = near;
        double refused = end;
        while (Math.abs(refused - allowed) > 1) {
            double between = Math.floor((allowed + refused) / 2);
            if (allows(between)) {
                allowed = between;
            } else {
                refused = between;
            }
        }
        return allowed;
    }

    private boolean allows(double steps) {
        try {
            Distributor.distribute(InputReader.bridge(Variation.of(file, bridge, field, steps * step)));
            return true;
        } catch (RefusedException e) {
            return false;
        }
    }
}
