package org.karez.extension;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The running product, without the jars that were dropped in. */
public final class Installation {
    private Installation() {}

    /** False on a plain class path. It goes by a name, as the framework's classes are not there then. */
    public static boolean isOsgi() {
        return Installation.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.");
    }

    /** The headers of each of its bundles or jars. */
    public static List<Attributes> manifests() {
        if (isOsgi()) {
            return Bundles.manifests();
        }
        List<Attributes> manifests = new ArrayList<>();
        for (URL source : Installation.class
                .getClassLoader()
                .resources(JarFile.MANIFEST_NAME)
                .toList()) {
            try (InputStream stream = source.openStream()) {
                manifests.add(new Manifest(stream).getMainAttributes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return manifests;
    }
}
