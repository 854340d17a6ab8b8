package org.karez.studies.builtin;

import java.util.List;
import org.karez.model.DemandModel;
import org.karez.model.HydraulicOptions;
import org.karez.model.Networks;
import org.karez.model.topology.Segments;
import org.karez.reports.Answers;
import org.karez.reports.content.Block;
import org.karez.simulation.Variant;

/** What the studies of outages share: the segments between valves, and demands that depend on pressure. */
final class Outages {
    /** A segment of more links than this suggests that valves are missing from the model. */
    private static final int PLAUSIBLE_LINKS = 40;

    private Outages() {}

    /** The run ends with the outage, and a junction gets its whole demand only at the required pressure. */
    static void adapt(Answers answers, long duration, double requiredPressure) {
        StudyTexts.reach(answers, "time", duration);
        HydraulicOptions options = answers.network().getHydraulics();
        options.setDemandModel(DemandModel.PRESSURE_DRIVEN);
        options.setMinimumPressure(0);
        Networks.dampRounding(answers.network());
        options.setRequiredPressure(requiredPressure);
    }

    private static boolean assumesValves(Answers answers) {
        return answers.choice("valves").equals("pipe-ends");
    }

    static Segments segments(Answers answers) {
        if (!assumesValves(answers) && !Segments.areKnownIn(answers.network())) {
            throw BuiltInStudyFault.NO_VALVES.of();
        }
        return new Segments(answers.network(), assumesValves(answers));
    }

    /** Warnings that the valves are only assumed, or too few to be all that there are. */
    static List<Block> doubts(Answers answers, int linksInLargestSegment) {
        int all = answers.network().getLinks().size();
        return assumesValves(answers)
                ? List.of(StudyTexts.warning("outage.assumed"))
                : linksInLargestSegment > Math.min(PLAUSIBLE_LINKS, all / 2)
                        ? List.of(StudyTexts.warning("outage.large", linksInLargestSegment, all))
                        : List.of();
    }

    /**
     * The demand that a junction gets. One that is cut off still gets a trace through the closed links, which is only
     * rounding.
     */
    static double delivered(Variant variant, int junction) {
        double demand = variant.demand(junction);
        return demand > 0 && !variant.isCutOff(junction) ? Math.clamp(variant.delivered(junction), 0, demand) : 0;
    }
}
