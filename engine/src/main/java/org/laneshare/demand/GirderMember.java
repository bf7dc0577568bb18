package org.laneshare.demand;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.Effect;
import org.laneshare.bridge.Place;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.model.LoadModel;
import org.laneshare.bridge.model.TimberModel;
import org.laneshare.bridge.model.Weights;
import org.laneshare.distribution.ComparedFactors;
import org.laneshare.distribution.Comparison;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Factor;
import org.laneshare.distribution.Share;
import org.laneshare.formula.Provision;
import org.laneshare.formula.Symbol;
import org.laneshare.longitudinal.Vehicle;
import org.laneshare.refined.Adoption;
import org.laneshare.refined.AlongSpans;

/** One girder, with its factors at hand. */
final class GirderMember implements Member {
    private static final Provision ALONG_THE_GRAIN = Provision.of(
            Symbol.G,
            "Shear along the grain: 0.6 of one undistributed wheel line, with the distributed lanes",
            "Eq. 4.6.2.2.2a-1",
            "0.50 (0.60 (0.5) + g0)");

    private final Bridge.Girders bridge;
    private final int girder;
    private final @Nullable DeadLoads dead;
    private final boolean fades;
    private final boolean timber;
    private final ByPlace<Factor> factors;

    private final ComparedFactors compared;

    private final @Nullable Adoption adoption;
    private final Map<Vehicle, Member> underVehicles = new HashMap<>();

    GirderMember(
            Distribution distribution,
            Bridge.Girders bridge,
            int girder,
            ComparedFactors compared,
            LoadModel loads,
            @Nullable Adoption adoption)
            throws RefusedException {
        this.bridge = bridge;
        this.girder = girder;
        this.compared = compared;
        this.factors = new ByPlace<>(bridge.spans().count(), (effect, at) -> distribution.factor(girder, effect, at));
        Weights weights = loads.weights();
        this.timber = loads.material() instanceof TimberModel;
        this.dead = weights == null ? null : DeadLoads.ofGirder(bridge, girder, weights);
        this.fades = bridge.options().obtuseOnly();
        this.adoption = adoption;
    }

    private GirderMember(GirderMember same, Distribution distribution) {
        this.factors = new ByPlace<>(
                same.bridge.spans().count(), (effect, at) -> distribution.factor(same.girder, effect, at));
        this.bridge = same.bridge;
        this.girder = same.girder;
        this.compared = same.compared;
        this.timber = same.timber;
        this.dead = same.dead;
        this.fades = same.fades;
        this.adoption = same.adoption;
    }

    /** Whether each vehicle has shares of its own. */
    boolean sharesByVehicle() {
        return adoption != null;
    }

    @Override
    public Member under(Vehicle vehicle) {
        Adoption refined = adoption;
        return refined == null
                ? this
                : underVehicles.computeIfAbsent(vehicle, own -> new GirderMember(this, refined.distribution(own)));
    }

    @Override
    public int number() {
        return girder;
    }

    @Override
    public String label() {
        return "Girder " + girder + (exterior() ? " (exterior)" : " (interior)");
    }

    @Override
    public boolean exterior() {
        return bridge.crossSection().isExterior(girder);
    }

    @Override
    public @Nullable DeadLoads dead() {
        return dead;
    }

    @Override
    public @Nullable Share share(FactorUse use, Effect effect, Place at, double fraction) {
        if (use.isStandard() || use.isResearch()) {
            Comparison.Kind kind = use.isStandard()
                    ? Comparison.Kind.STANDARD
                    : use == FactorUse.MILLAM_MA_S ? Comparison.Kind.MILLAM_MA_S : Comparison.Kind.MILLAM_MA_SLI;
            return compared.share(kind, use != FactorUse.STANDARD, girder, effect, at);
        }
        Factor factor = factors.get(effect, at);
        Share share = switch (use) {
            case FATIGUE -> factor.fatigue();
            case ONE_TRUCK -> factor.oneTruck();
            case ONE_LANE -> factor.oneLane();
            case SEVERAL -> factor.multiLane();
            default -> factor.design();
        };
        AlongSpans along = adoption == null ? null : adoption.along();
        if (share != null && along != null && effect == Effect.MOMENT) {
            return along.moment(share, girder, use.column(), at, fraction);
        }
        if (share == null || effect != Effect.SHEAR) {
            return share;
        }
        share = along == null ? share : along.shear(share, share(use, Effect.MOMENT, at, fraction), fraction);
        share = fades ? factor.faded(share, fraction) : share;
        return timber ? share.through(ALONG_THE_GRAIN, null) : share;
    }
}
