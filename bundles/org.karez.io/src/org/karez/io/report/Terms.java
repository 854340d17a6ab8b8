package org.karez.io.report;

import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.simulation.LinkStatus;

/** The report's words for kinds and states. */
final class Terms {
    private Terms() {}

    /** A tank with no diameter is a reservoir. */
    static String kind(Node node) {
        boolean stores = node instanceof Tank tank && tank.getDiameter() != 0;
        return PageWriter.TEXTS.get(node instanceof Junction ? "junction" : stores ? "tank" : "reservoir");
    }

    static String kind(Link link) {
        if (link instanceof Pipe pipe) {
            return pipe.getStatus() == PipeStatus.CHECK_VALVE ? "CV" : PageWriter.TEXTS.get("pipe");
        }
        return link instanceof Valve valve ? valve.getType().getName() : PageWriter.TEXTS.get("pump");
    }

    /** Its kind and its ID. */
    static String name(Link link) {
        return kind(link) + " " + link.getId();
    }

    static String of(LinkStatus status) {
        return PageWriter.TEXTS.get("status." + status.name());
    }
}
