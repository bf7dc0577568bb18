package org.laneshare.refined;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Column;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Place;
import org.laneshare.support.Api;
import org.laneshare.support.Internal;
import org.laneshare.units.Numbers;

/**
 * One girder's factor for one effect at one place. Skew is in the model, so no correction applies.
 *
 * @param loadings the worst with one lane loaded, with two, and so on up to every design lane
 */
@Api
public record RefinedFactor(int girder, Effect effect, Place at, List<Loading> loadings) {
    public RefinedFactor {
        loadings = List.copyOf(loadings);
    }

    public Loading oneLane() {
        return loadings.get(0);
    }

    /** Null on a bridge with one design lane. */
    public @Nullable Loading multiLane() {
        return loadings.size() == 1 ? null : worstFrom(1);
    }

    public Loading design() {
        return worstFrom(0);
    }

    /** That of a column. Fatigue is made from the one for one lane. */
    @Internal
    public @Nullable Loading loading(Column column) {
        return column == Column.DESIGN ? design() : column == Column.MULTI_LANE ? multiLane() : oneLane();
    }

    /** The share of one truck: that for one lane without its multiple presence. */
    public double fatigue() {
        return oneLane().placement().share();
    }

    /** By how much the design value exceeds another factor, in percent of that one; null if that is not above zero. */
    public @Nullable Double percentAbove(double other) {
        return other > 0 ? 100 * (design().value() / other - 1) : null;
    }

    private Loading worstFrom(int first) {
        Loading worst = loadings.get(first);
        for (Loading loading : loadings.subList(first, loadings.size())) {
            worst = Numbers.exceeds(loading.value(), worst.value()) ? loading : worst;
        }
        return worst;
    }
}
