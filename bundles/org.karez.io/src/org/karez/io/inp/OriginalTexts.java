package org.karez.io.inp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.io.text.Encoding;
import org.karez.model.Curve;
import org.karez.model.CurveType;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Origin;
import org.karez.model.problem.Problem;

/** The text that a model came from. */
public final class OriginalTexts {
    private OriginalTexts() {}

    public static Encoding encodingOf(Network network) {
        Origin origin = network.getOrigin();
        return origin == null ? Encoding.PLAIN : new Encoding(Encoding.named(origin.getEncoding()), origin.isMarked());
    }

    /**
     * The comments above curves that begin with a type, such as "PUMP: Well 2", as the text has them. The curves must
     * still have the IDs that they were read with.
     */
    public static Map<Curve, String> curveComments(Network network) {
        Map<Curve, String> comments = new HashMap<>();
        Map<String, Curve> typed = Networks.byId(network.getCurves().stream()
                .filter(curve -> curve.getType() != CurveType.GENERIC)
                .toList());
        if (network.getOrigin() == null || typed.isEmpty()) {
            return comments;
        }
        InpText text = new InpText(network.getOrigin().getText(), Dialect.MODEL);
        for (InpText.Block block : text.blocks) {
            for (int line = block.first(); block.section() == Section.CURVES && line < block.end(); line++) {
                Curve curve = typed.remove(LineWords.of(text.line(line)).get(0));
                LineWords above = LineWords.of(text.line(line - 1));
                if (curve != null && above.count() == 0 && SeriesRows.typeIn(above.comment()) != null) {
                    comments.put(curve, above.comment());
                }
            }
        }
        return comments;
    }

    /** Gives a curve a comment as a file would have it. A prefix such as "PUMP:" sets its type. */
    public static void describe(Curve curve, String comment) {
        SeriesRows.describe(curve, comment);
    }

    /**
     * The errors in lines that could not be read and that edits have not fixed since. Their lines are those of the text
     * that {@link InpWriter} gives now, and their subjects are not the model's own.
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
