package org.karez.clibrary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Joins the jars that the toolkit needs into one archive. */
final class Payload {
    private static final List<String> NEEDED = List.of(
            "org.karez.solver",
            "org.karez.extension",
            "org.karez.model",
            "org.karez.simulation",
            "org.karez.io",
            "org.karez.components",
            "org.karez.toolkit",
            "org.eclipse.emf");

    private Payload() {}

    /** Texts and extensions of the same name are put together. Of any other file the first counts. */
    static byte[] of(List<Path> jars) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (Path jar : jars.stream()
                .filter(file -> NEEDED.stream().anyMatch(file.getFileName().toString()::startsWith))
                .sorted(Comparator.comparing(Path::getFileName).reversed())
                .toList()) {
            try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(jar))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    String name = entry.getName();
                    boolean describesJar = name.equals("plugin.xml") || name.startsWith("META-INF/");
                    if (!entry.isDirectory()
                            && (!describesJar || jar.getFileName().toString().startsWith("org.karez"))) {
                        entries.merge(name, zip.readAllBytes(), (first, next) -> joined(name, first, next));
                    }
                }
            }
        }
        String bundles = bundles(jars);
        entries.compute(
                "META-INF/MANIFEST.MF",
                (name, first) -> ("Karez-Bundles: " + bundles + "\n" + new String(first, UTF_8)).getBytes(UTF_8));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            // Classes load sooner if they need no inflating.
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /**
     * The bundles that a plug-in may require, as "id;version". Those that are not packed count too: a plug-in that
     * adds a component often adds a report or a study as well, whose classes the toolkit never loads.
     */
    private static String bundles(List<Path> jars) throws IOException {
        List<String> bundles = new ArrayList<>();
        for (Path file : jars.stream()
                .filter(each -> each.toString().endsWith(".jar"))
                .sorted()
                .toList()) {
            try (JarFile jar = new JarFile(file.toFile())) {
                Attributes manifest = jar.getManifest() == null
                        ? new Attributes()
                        : jar.getManifest().getMainAttributes();
                String id = manifest.getValue("Bundle-SymbolicName");
                if (id != null) {
                    bundles.add(id.split(";", 2)[0].strip() + ";"
                            + Objects.toString(manifest.getValue("Bundle-Version"), "0"));
                }
            }
        }
        return String.join(",\n ", bundles);
    }

    private static byte[] joined(String name, byte[] first, byte[] next) {
        String one = new String(first, UTF_8);
        String other = new String(next, UTF_8);
        if (name.equals("plugin.xml")) {
            return (one.substring(0, one.lastIndexOf("</plugin>"))
                            + other.substring(other.indexOf("<plugin>") + "<plugin>".length()))
                    .getBytes(UTF_8);
        }
        return name.endsWith(".properties") ? (one + "\n" + other).getBytes(UTF_8) : first;
    }
}
