package org.karez.io.inp;

import java.util.List;
import java.util.function.Consumer;
import org.karez.model.Network;
import org.karez.model.Origin;
import org.karez.model.problem.Problem;

/**
 * Writes a model as an input file. A model that was read from an input file keeps that text: the text is read again,
 * compared with the model, and changed only where they differ.
 */
public final class InpWriter {
    private static final int MOST_ATTEMPTS = 6;

    private InpWriter() {}

    public static String text(Network network, Consumer<Problem> warnings) {
        Origin origin = network.getOrigin();
        if (origin == null) {
            return NewInpText.of(network, PreservedText.NONE);
        }
        ParsedInp original = new ParsedInp(origin.getText(), origin.getMapText());
        List<List<ObjectMatching.Pair>> families = ObjectMatching.of(original.network, network);
        if (families.stream().flatMap(List::stream).allMatch(InpWriter::isUnchanged)) {
            return origin.getText();
        }
        PatchCorrections corrections = new PatchCorrections(original, families);
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            String text = Patch.apply(original, families, corrections);
            if (corrections.accept(new ParsedInp(text, origin.getMapText()), network)) {
                return text;
            }
        }
        warnings.accept(WritingFault.LAID_OUT_AFRESH.warning());
        return NewInpText.of(network, new PreservedText(original, families, false));
    }

    /** An ID as a file has it: in quotes if it needs them. */
    public static String word(String id) {
        return OutputWord.Name.of(id).typed();
    }

    private static boolean isUnchanged(ObjectMatching.Pair pair) {
        return pair.before() != null
                && pair.after() != null
                && Entries.of(pair.before(), ExistingLayout.PLAIN)
                        .equals(Entries.of(pair.after(), ExistingLayout.PLAIN));
    }
}
