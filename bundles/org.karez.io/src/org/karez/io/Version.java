package org.karez.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.jar.Manifest;

/** The version of Karez. */
public final class Version {
    private Version() {}

    /** This bundle's version without its qualifier, such as {@code 1.2.0}. */
    public static String current() {
        String own = Version.class.getResource("Version.class").toString();
        String root = own.substring(0, own.length() - "org/karez/io/Version.class".length());
        // Before it is packed, the bundle's manifest is two folders above its classes.
        String manifest = root + (root.startsWith("file:") ? "../../" : "") + "META-INF/MANIFEST.MF";
        try (InputStream stream = URI.create(manifest).toURL().openStream()) {
            String version = new Manifest(stream).getMainAttributes().getValue("Bundle-Version");
            return version.substring(0, version.lastIndexOf('.'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
