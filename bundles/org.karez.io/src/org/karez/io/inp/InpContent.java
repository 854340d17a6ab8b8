package org.karez.io.inp;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells a model from the other files that are made of EPANET's sections: scenarios, maps and partial networks. */
public final class InpContent {
    private static final Set<Section> OF_PARTIAL_NETWORK = EnumSet.of(
            Section.TITLE, Section.JUNCTIONS, Section.PIPES, Section.COORDINATES, Section.VERTICES, Section.END);

    private InpContent() {}

    /** Whether a text defines nodes or links, and gives more than their IDs, their ends and their places. */
    public static boolean isModel(String content) {
        InpText text = new InpText(content, Dialect.MODEL);
        return definesElements(text) && !text.blocks.stream().allMatch(block -> suitsPartialNetwork(text, block));
    }

    static boolean definesElements(InpText text) {
        return text.blocks.stream()
                .map(block -> block.section().stage)
                .anyMatch(stage -> stage == Section.ReadPhase.NODES || stage == Section.ReadPhase.LINKS);
    }

    private static boolean suitsPartialNetwork(InpText text, InpText.Block block) {
        Section section = block.section();
        if (section != Section.JUNCTIONS && section != Section.PIPES && OF_PARTIAL_NETWORK.contains(section)) {
            return true;
        }
        int words = section == Section.JUNCTIONS ? 1 : section == Section.PIPES ? 3 : 0;
        return IntStream.range(block.first(), block.end())
                .allMatch(line -> LineWords.of(text.line(line)).count() <= words);
    }
}
