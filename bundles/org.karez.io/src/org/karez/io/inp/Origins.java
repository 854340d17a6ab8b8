package org.karez.io.inp;

import java.util.List;
import org.karez.io.text.Encoding;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Origin;
import org.karez.model.problem.Problem;

/** The text that a model came from. */
public final class Origins {
    private Origins() {}

    public static Encoding encodingOf(Network network) {
        Origin origin = network.getOrigin();
        return origin == null ? Encoding.PLAIN : new Encoding(Encoding.named(origin.getEncoding()), origin.isMarked());
    }

    /**
     * The errors in lines that could not be read and that edits have not mended since. Their lines are those of the
     * text that {@link InpWriter} gives now, and their subjects are not the model's own.
     */
    public static List<Problem> flaws(Network network, String file) {
        if (network.getOrigin() == null || !network.getOrigin().isFlawed()) {
            return List.of();
        }
        String text = InpWriter.text(network, ignored -> {});
        return InpReader.parse(Networks.create(), file, text, Dialect.MODEL).problems.stream()
                .filter(Problem::isError)
                .toList();
    }
}
