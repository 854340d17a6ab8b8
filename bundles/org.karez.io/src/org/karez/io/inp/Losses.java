package org.karez.io.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.karez.model.Link;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.Node;
import org.karez.model.problem.Problem;
import org.karez.model.text.Texts;

/** What a model has that no input file can hold. */
public final class Losses {
    private static final Texts TEXTS = new Texts(Losses.class);

    private Losses() {}

    /** The names of the kinds of data that only a project file keeps. */
    public static List<String> of(Network network) {
        NetworkMap map = network.getMap();
        List<String> lost = new ArrayList<>();
        if (!network.getObservations().isEmpty()) {
            lost.add("observations");
        }
        if (!network.getSettings().isEmpty()) {
            lost.add("settings");
        }
        if (map.getBackdropImage() != null || map.getBackdropLowerLeft() != null) {
            lost.add("backdrop");
        }
        if (map.getEpsg() != 0) {
            lost.add("projection");
        }
        if (map.getLabels().stream()
                .anyMatch(label -> label.getMeter() != null
                        || label.getFontName() != null
                        || label.getFontSize() != 0
                        || label.isBold()
                        || label.isItalic())) {
            lost.add("labels");
        }
        return lost.stream().map(kind -> TEXTS.get("lost." + kind)).toList();
    }

    static void report(Network network, Consumer<Problem> warnings) {
        List<String> lost = of(network);
        if (!lost.isEmpty()) {
            warnings.accept(WritingFault.NOT_HELD.warning(String.join(", ", lost)));
        }
        Stream<String> labels =
                network.getMap().getLabels().stream().map(MapLabel::getText).filter(text -> changes(text, true));
        Stream<String> words = EpanetIds.families(network).stream()
                .flatMap(List::stream)
                .flatMap(element -> Stream.of(
                        element.getId(),
                        element instanceof Node node
                                ? node.getTag()
                                : element instanceof Link link ? link.getTag() : null))
                .filter(text -> changes(text, false));
        Stream.concat(labels, words)
                .limit(10)
                .forEach(text -> warnings.accept(WritingFault.TEXT_CHANGED.warning(
                        text, Word.Name.of(text, true).text())));
    }

    private static boolean changes(String text, boolean quoted) {
        return text != null && !Word.Name.of(text, quoted).text().equals(text);
    }
}
