package org.karez.io.inp;

import java.io.IOException;
import java.util.EnumSet;
import org.karez.io.format.Exporter;
import org.karez.io.format.Output;
import org.karez.model.Network;

/** A partial network: which nodes there are, which links join them, and where they lie. */
public final class PartialNetworkExporter implements Exporter {
    @Override
    public void write(Network network, Output output) throws IOException {
        NewInpText text = new NewInpText(PreservedText.NONE);
        text.add(network, EnumSet.of(Section.TITLE, Section.COORDINATES, Section.VERTICES)::contains);
        network.getNodes().forEach(node -> text.add(Section.JUNCTIONS, Line.of(node)));
        network.getLinks().forEach(link -> text.add(Section.PIPES, Line.of(link, link.getFrom(), link.getTo())));
        output.write(text.finish(true), output.encoding(OriginalTexts.encodingOf(network)));
    }
}
