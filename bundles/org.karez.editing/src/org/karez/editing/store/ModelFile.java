package org.karez.editing.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.karez.io.file.FileFault;
import org.karez.io.file.PendingFile;
import org.karez.io.format.Arguments;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.io.inp.InpWriter;
import org.karez.io.inp.OriginalTexts;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;

/** The file that a model is kept in, as it was when Karez last read or wrote it. */
public record ModelFile(Path path, Format format, String stamp) {
    /** Notes the present state of a file. */
    public static ModelFile of(Path path, Format format) {
        return new ModelFile(path.toAbsolutePath().normalize(), format, stampOf(path));
    }

    /** Whether a model can be saved in a format, and not just exported. */
    public static boolean canKeep(Format format) {
        return format.holdsModel() && format.canWrite();
    }

    private static String stampOf(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.size() + " " + file.lastModifiedTime();
        } catch (IOException e) {
            return "";
        }
    }

    public ModelFile now() {
        return of(path, format);
    }

    public boolean exists() {
        return !stamp.isEmpty();
    }

    /** Whether it is an input file whose encoding cannot hold some of the model's text. */
    public boolean lacksCharactersOf(Network network) {
        Charset charset = OriginalTexts.encodingOf(network).charset();
        return format.id().equals(Formats.INP)
                && !charset.contains(UTF_8)
                && !charset.newEncoder().canEncode(InpWriter.text(network, warning -> {}));
    }

    /** Writes the whole model or nothing, and returns the warnings.  */
    public List<Problem> save(Network network, boolean backUp) {
        if (backUp) {
            backUp();
        }
        return format.write(Scenarios.atBase(network), null, path, Arguments.NONE);
    }

    /** Copies the file, if there is one, to its name with .bak added. */
    public void backUp() {
        if (Files.isRegularFile(path) && Files.isWritable(path)) {
            Path backup = path.resolveSibling(path.getFileName() + ".bak");
            try (PendingFile copy = new PendingFile(backup, 0)) {
                Files.copy(path, copy.stream());
                copy.sync();
                copy.commit();
            } catch (IOException e) {
                throw FileFault.UNWRITABLE.in(backup, FileFault.reason(e));
            }
        }
    }
}
