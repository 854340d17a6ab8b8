package org.karez.io.report;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.text.Numbers;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.RunWarning;

/** The report's lines for the warnings of one time. */
final class WarningLines {
    private static final int MOST_NODES_NAMED = 10;

    private WarningLines() {}

    static void write(PageWriter pages, List<RunWarning> warnings) {
        for (RunWarning warning : warnings) {
            String time = Numbers.clock(warning.time());
            switch (warning) {
                case RunWarning.Unbalanced unbalanced -> {
                    pages.text(unbalanced.halted() ? "warning.halted" : "warning.unbalanced", time);
                    restless(pages, unbalanced.restless(), time);
                }
                case RunWarning.Unstable unstable -> {
                    pages.text("warning.unstable", time);
                    restless(pages, unstable.restless(), time);
                }
                case RunWarning.Recovered recovered -> pages.text("warning.recovered", time, recovered.trials());
                case RunWarning.Crawling crawling ->
                    crawling.causes()
                            .forEach(cause -> pages.text("warning.crawling", time, crawling.seconds(), cutter(cause)));
                case RunWarning.NegativePressure negative -> pages.text("warning.negative", time);
                case RunWarning.ValveShort valve ->
                    pages.text("warning.link", time, Terms.name(valve.valve()), Terms.of(valve.status()));
                case RunWarning.PumpOverrun pump -> {
                    String state =
                            pump.beyondCurve() ? PageWriter.TEXTS.get("status.beyond") : Terms.of(LinkStatus.SHUT_OFF);
                    pages.text("warning.link", time, Terms.name(pump.pump()), state);
                }
                case RunWarning.CutOff cutOff -> cutOff(pages, cutOff, time);
            }
        }
        pages.blank();
    }

    private static void cutOff(PageWriter pages, RunWarning.CutOff cutOff, String time) {
        List<Junction> junctions = cutOff.junctions();
        junctions.stream()
                .limit(MOST_NODES_NAMED)
                .forEach(junction -> pages.text("warning.node", time, junction.getId()));
        if (junctions.size() > MOST_NODES_NAMED) {
            pages.text("warning.moreNodes", time, junctions.size() - MOST_NODES_NAMED);
        }
        if (cutOff.cause() != null) {
            pages.text("warning.cause", cutOff.cause().getId());
        }
    }

    private static void restless(PageWriter pages, List<Link> links, String time) {
        links.forEach(link -> pages.text("warning.restless", time, Terms.name(link)));
    }

    private static String cutter(EObject cause) {
        return cause instanceof SimpleControl control
                ? PageWriter.TEXTS.get(
                        "cutter.control", Terms.name(control.getAction().getLink()))
                : PageWriter.TEXTS.get(
                        cause instanceof Rule ? "cutter.rule" : "cutter.tank", ((Element) cause).getId());
    }
}
