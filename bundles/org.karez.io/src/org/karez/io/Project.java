package org.karez.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.karez.io.file.InputFiles;
import org.karez.io.inp.InpReader;
import org.karez.io.inp.InpSource;
import org.karez.io.text.DecodedText;
import org.karez.model.Network;
import org.karez.model.problem.Problem;

/**
 * A model as it was opened.
 *
 * @param problems all that is wrong with its file and with itself
 */
public record Project(Path file, Network network, InpSource source, Charset charset, List<Problem> problems) {
    /** Opens a model, however broken. Throws a {@code ProblemException} only if the file cannot be read at all. */
    public static Project open(Path file) {
        DecodedText decoded = DecodedText.of(InputFiles.read(file));
        InpReader.Result result = InpReader.read(file.toString(), decoded.text());
        return new Project(file, result.network(), result.source(), decoded.charset(), result.problems());
    }

    public boolean canRun() {
        return problems.stream().noneMatch(Problem::isError);
    }
}
