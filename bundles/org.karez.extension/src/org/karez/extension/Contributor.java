package org.karez.extension;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * A bundle or a jar that has a {@code plugin.xml}.
 *
 * @param descriptor where that file is
 * @param loader gives its class loader, which may start it
 */
record Contributor(URL descriptor, Supplier<ClassLoader> loader) {
    static List<Contributor> all(Consumer<Defect> defects) {
        if (Installation.isOsgi()) {
            return Bundles.contributors(defects);
        }
        ClassLoader own = Contributor.class.getClassLoader();
        try {
            return Stream.concat(
                            own.resources("plugin.xml").map(descriptor -> new Contributor(descriptor, () -> own)),
                            Dropins.load(own, defects).stream())
                    .toList();
        } catch (UncheckedIOException e) {
            return List.of();
        }
    }

    /** Another of its files, by the path from its root. */
    InputStream open(String path) throws IOException {
        String own = descriptor.toString();
        return URI.create(own.substring(0, own.lastIndexOf('/') + 1) + path)
                .toURL()
                .openStream();
    }

    /** A header of its manifest, without parameters. */
    String header(String name, String standard) {
        try (InputStream stream = open(JarFile.MANIFEST_NAME)) {
            String value = new Manifest(stream).getMainAttributes().getValue(name);
            return value == null ? standard : value.split(";", 2)[0].strip();
        } catch (IOException e) {
            return standard;
        }
    }

    /** A text that begins with a percent sign is a key into the bundle's localisation. */
    String translate(String text) {
        if (!text.startsWith("%")) {
            return text;
        }
        String base = header("Bundle-Localization", "OSGI-INF/l10n/bundle");
        Locale locale = Locale.getDefault();
        String packed = locale.getLanguage().equals("en")
                ? null
                : lookUp(
                        Extensions.host().loader(),
                        "l10n/" + header("Bundle-SymbolicName", "") + "_" + locale.getLanguage() + ".properties",
                        text.substring(1));
        if (packed != null) {
            return packed;
        }
        for (String suffix : List.of("_" + locale, "_" + locale.getLanguage(), "")) {
            String found = lookUp(loader.get(), base + suffix + ".properties", text.substring(1));
            if (found != null) {
                return found;
            }
        }
        return text;
    }

    /** Through the class loader, which sees language fragments too. */
    private String lookUp(ClassLoader finder, String file, String key) {
        // On a class path all plug-ins have this file, and may have the same keys.
        String root = descriptor.toString().substring(0, descriptor.toString().lastIndexOf('/') + 1);
        for (URL source : finder.resources(file)
                .sorted(Comparator.comparing(each -> !each.toString().startsWith(root)))
                .toList()) {
            Properties texts = new Properties();
            try (Reader reader = new InputStreamReader(source.openStream(), UTF_8)) {
                texts.load(reader);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            if (texts.containsKey(key)) {
                return texts.getProperty(key);
            }
        }
        return null;
    }
}
