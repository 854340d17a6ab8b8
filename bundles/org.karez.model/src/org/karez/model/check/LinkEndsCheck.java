package org.karez.model.check;

import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** A link joins two different nodes. */
public final class LinkEndsCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        for (Link link : network.getLinks()) {
            if (link.getFrom() == null || link.getTo() == null) {
                problems.accept(ModelFault.LOOSE_END
                        .error(Names.of(link))
                        .about(link, link.getFrom() == null ? Literals.LINK__FROM : Literals.LINK__TO));
            } else if (link.getFrom().equals(link.getTo())) {
                problems.accept(ModelFault.SAME_ENDS
                        .error(Names.of(link), link.getFrom().getId())
                        .about(link, Literals.LINK__TO));
            }
        }
    }
}
