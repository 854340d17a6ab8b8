package org.karez.clibrary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Joins the jars that the toolkit needs into one archive. */
final class Payload {
    private static final List<String> NEEDED = List.of(
            "org.karez.solver",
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
        // So that a plug-in is told which bundles are here.
        String bundles =
                NEEDED.stream().filter(id -> id.startsWith("org.karez")).collect(Collectors.joining(",\n "));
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
