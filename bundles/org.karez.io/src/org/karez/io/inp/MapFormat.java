package org.karez.io.inp;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.karez.io.format.Exporter;
import org.karez.io.format.Head;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.io.format.Output;
import org.karez.model.Network;

/** A map file: coordinates, vertices, labels and the backdrop. */
public final class MapFormat implements Importer, Exporter {
    @Override
    public boolean recognises(Head head) {
        List<InpText.Block> blocks = new InpText(head.ascii(), Dialect.ADDITION).blocks;
        return blocks.size() > 1
                && blocks.stream().allMatch(block -> block.section().compareTo(Section.COORDINATES) >= 0)
                && blocks.stream().anyMatch(block -> block.section() != Section.FOREIGN);
    }

    @Override
    public Network read(Input input) {
        InpReader.parse(input.network(), input.file().toString(), input.text().text(), Dialect.MAP)
                .problems
                .forEach(input::report);
        return input.network();
    }

    @Override
    public void write(Network network, Output output) throws IOException {
        NewInpText text = new NewInpText(PreservedText.NONE);
        text.add(network, section -> section.compareTo(Section.COORDINATES) >= 0);
        Stream.of(Section.COORDINATES, Section.LABELS).forEach(text::open);
        output.write(text.finish(false), output.encoding(OriginalTexts.encodingOf(network)));
    }
}
