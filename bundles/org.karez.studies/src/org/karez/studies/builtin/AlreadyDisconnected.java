package org.karez.studies.builtin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.Node;
import org.karez.model.text.Names;
import org.karez.reports.content.Block;
import org.karez.reports.content.Table;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Inquiry;
import org.karez.studies.Trial;

/** The junctions that have no path to a source even without what a study changes. Studies list them apart. */
final class AlreadyDisconnected {
    private final Inquiry inquiry;
    private final BitSet nodes = new BitSet();

    /** Finds the junctions that are cut off at every step from a time, in seconds, to the end of the run. */
    AlreadyDisconnected(Inquiry inquiry, long from) {
        this.inquiry = inquiry;
        inquiry.solveAlone(new Trial() {
            @Override
            public void prepare(Variant variant) {
                nodes.set(0, inquiry.junctionCount());
            }

            @Override
            public Variation.Next solved(Variant variant) {
                if (variant.time() >= from) {
                    nodes.stream()
                            .filter(node -> !variant.isCutOff(node))
                            .boxed()
                            .toList()
                            .forEach(nodes::clear);
                }
                return nodes.isEmpty() ? Variation.Next.STOP : Variation.Next.LATER;
            }

            @Override
            public double[] result() {
                return new double[0];
            }
        });
    }

    boolean has(int node) {
        return nodes.get(node);
    }

    /** The supplied junctions among the given ones. If there are none, there is nothing to study. */
    int[] others(int[] junctions) {
        int[] fed = IntStream.of(junctions).filter(node -> !has(node)).toArray();
        if (fed.length == 0) {
            throw BuiltInStudyFault.ALL_CUT_OFF.of(Names.list(
                    IntStream.of(junctions).mapToObj(inquiry.nodes()::get).toList()));
        }
        return fed;
    }

    /**
     * If any of the junctions is cut off, adds a notice after the report's opening paragraph and a table at its end.
     */
    List<Block> listedIn(List<Block> report, int[] junctions) {
        List<Node> listed = IntStream.of(junctions)
                .filter(this::has)
                .mapToObj(inquiry.nodes()::get)
                .toList();
        List<Block> blocks = new ArrayList<>(report);
        if (!listed.isEmpty()) {
            blocks.add(
                    1, new Block.Paragraph(StudyTexts.get("before.notice", listed.size(), Names.list(listed)), true));
            blocks.add(Table.of(
                    StudyTexts.get("before.table"),
                    List.of(
                            StudyTexts.text("junction"),
                            StudyTexts.column("before.demand", Variables.BASE_DEMAND, inquiry.network())),
                    listed,
                    node -> List.of(node, Demands.total((Junction) node))));
        }
        return blocks;
    }
}
