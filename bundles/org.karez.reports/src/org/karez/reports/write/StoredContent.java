package org.karez.reports.write;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.karez.model.Network;
import org.karez.model.problem.ProblemException;
import org.karez.reports.content.Content;

/**
 * A report as a project keeps it. Elements are stored by their keys, and a map by its values alone, so that reading
 * gives a report about the model as it is then.
 */
public final class StoredContent {
    /** The first byte. A change to the layout needs a new version, and a reader for the old one. */
    static final int VERSION = 1;

    private StoredContent() {}

    /** The labels and the style of a map are stored only where they differ from those of the given project. */
    public static byte[] write(Content content, Network project) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            new StoredContentWriter(out, project).write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /**
     * Content that cannot be read is a {@code ProblemException}.
     *
     * @param models the models that it may be about; a map is drawn on the first that has exactly its elements, or else
     *     on the first of all
     * @param presentKey gives an element's key now, for the one that it had when the content was written
     */
    public static Content read(byte[] bytes, List<Network> models, UnaryOperator<String> presentKey) {
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes))))) {
            return new StoredContentReader(in, models, presentKey).read();
        } catch (IOException | IllegalArgumentException e) {
            throw new ProblemException(WriteFault.UNREADABLE_RESULT.error(), e);
        }
    }
}
