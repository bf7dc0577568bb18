package org.laneshare;

import java.util.List;
import org.laneshare.bridge.Bridge;
import org.laneshare.bridge.BridgeFields;
import org.laneshare.bridge.Inputs;
import org.laneshare.bridge.RefusedException;
import org.laneshare.bridge.ReportFields;
import org.laneshare.bridge.assembly.OptionsAssembler;
import org.laneshare.demand.Forces;
import org.laneshare.demand.Resistance;
import org.laneshare.distribution.Distribution;
import org.laneshare.distribution.Distributor;
import org.laneshare.file.BridgeFile;
import org.laneshare.file.InputReader;
import org.laneshare.file.ResultJson;
import org.laneshare.file.Table;
import org.laneshare.posting.Verdict;
import org.laneshare.posting.VerdictWords;
import org.laneshare.refined.Adoption;
import org.laneshare.refined.DeckAnalysis;
import org.laneshare.refined.Refinement;
import org.laneshare.refined.Truck;
import org.laneshare.report.About;
import org.laneshare.report.document.Report;
import org.laneshare.report.document.ReportLimit;
import org.laneshare.support.Api;

/** Bridge file in, results out. Each command takes the text of a file or a {@link BridgeFile}, and is safe to call from several
 * threads. */
@Api
public final class LaneShare {
    private LaneShare() {}

    public static String version() {
        return About.VERSION;
    }

    /**
     * The distribution factors of the bridge in a JSON text, each with its working.
     *
     * @throws RefusedException with all of the bridge's faults
     */
    public static Distribution factors(String json) throws RefusedException {
        return factors(BridgeFile.parse(json));
    }

    public static Distribution factors(BridgeFile file) throws RefusedException {
        return Distributor.distribute(bridge(file));
    }

    /**
     * The girder line of a bridge under its loads, from which envelopes, demands and ratings follow.
     *
     * @throws RefusedException with all of the bridge's faults
     */
    public static Forces forces(BridgeFile file) throws RefusedException {
        return Command.forces(file);
    }

    public static Forces forces(String json) throws RefusedException {
        return forces(BridgeFile.parse(json));
    }

    /**
     * Whether the bridge must be posted or closed, with its signs and the ratings behind them.
     *
     * @throws RefusedException with all of the bridge's faults, or if it has no resistance
     */
    public static Verdict rate(BridgeFile file) throws RefusedException {
        return Command.verdict(file);
    }

    public static Verdict rate(String json) throws RefusedException {
        return rate(BridgeFile.parse(json));
    }

    /**
     * The factors of the bridge by the model of its deck that it asks for.
     *
     * @throws RefusedException with the bridge's faults, or with the reason why it cannot be modelled
     */
    public static Refinement refine(BridgeFile file) throws RefusedException {
        return Refinement.of(DeckAnalysis.of(bridge(file)));
    }

    public static Refinement refine(String json) throws RefusedException {
        return refine(BridgeFile.parse(json));
    }

    /** The real truck of a bridge file, which may be one of its further vehicles, to stand on its deck. */
    public static Truck truck(Bridge.Girders bridge) throws RefusedException {
        return Command.truck(bridge);
    }

    /**
     * The calculation report, as one HTML file.
     *
     * @param today for the title block, unless the file gives a date
     */
    public static String report(BridgeFile file, String today) throws RefusedException {
        Distribution distribution = factors(file);
        Bridge bridge = distribution.bridge();
        Inputs inputs = bridge.inputs();
        Refinement refinement = OptionsAssembler.asks(inputs, ReportFields.REFINED) || Adoption.isChosen(bridge)
                ? Refinement.of(DeckAnalysis.of(bridge))
                : null;
        Forces forces = bridge instanceof Bridge.Spanning && inputs.flag(ReportFields.FORCES)
                ? Forces.of(distribution, refinement)
                : null;
        ReportLimit.check(bridge, forces);
        Verdict verdict = null;
        String noVerdict = "";
        if (forces != null && Resistance.isGiven(inputs)) {
            try {
                verdict = Verdict.of(forces);
            } catch (RefusedException e) {
                noVerdict = VerdictWords.none(e);
            }
        }
        return Report.html(
                file,
                new Report.Contents(
                        distribution,
                        forces,
                        refinement,
                        refinement == null ? null : Command.truckIfGiven(refinement),
                        verdict,
                        noVerdict),
                today);
    }

    public static String report(String json, String today) throws RefusedException {
        return report(BridgeFile.parse(json), today);
    }

    /** The bridge that a file describes, checked for all that its factors need. */
    public static Bridge bridge(BridgeFile file) throws RefusedException {
        return InputReader.bridge(file);
    }

    public static Bridge bridge(String json) throws RefusedException {
        return bridge(BridgeFile.parse(json));
    }

    /** The line of JSON that a command gives for a bridge: its tables, or its errors. */
    public static String json(Command command, String bridgeJson) {
        try {
            return json(command, BridgeFile.parse(bridgeJson));
        } catch (RefusedException e) {
            return errors(e);
        }
    }

    public static String json(Command command, BridgeFile file) {
        try {
            return ResultJson.text(file.text(BridgeFields.NAME), command.tables(file));
        } catch (RefusedException e) {
            return errors(e);
        }
    }

    private static String errors(RefusedException refusal) {
        return ResultJson.text("", List.of(Table.errors(refusal.faults())));
    }
}
