package org.karez.builder;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.karez.builder.recipe.RecipeFault;
import org.karez.io.file.InputLimits;
import org.karez.io.project.KarezFormat;
import org.karez.model.Network;
import org.karez.model.problem.ProblemException;

/** A network as it was built, packed for a project to keep. */
public final class Baseline {
    private Baseline() {}

    public static byte[] pack(Network network) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream stream = new DeflaterOutputStream(packed, quick)) {
            stream.write(KarezFormat.toBytes(network));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            quick.end();
        }
        return packed.toByteArray();
    }

    public static Network unpack(byte[] packed) {
        try (InputStream stream =
                new InflaterInputStream(new ByteArrayInputStream(packed == null ? new byte[0] : packed))) {
            return KarezFormat.fromBytes(stream.readNBytes(InputLimits.UNPACKED_MEGABYTES * 1_000_000));
        } catch (IOException | UncheckedIOException e) {
            throw new ProblemException(RecipeFault.DAMAGED.error());
        }
    }
}
