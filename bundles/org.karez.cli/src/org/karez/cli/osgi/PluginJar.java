package org.karez.cli.osgi;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * A jar that was dropped in.
 *
 * @param descriptor its {@code plugin.xml} without comments, or empty
 * @param classes the names of the classes at its root
 * @param nestedClasses the names of those in the jars and folders within it that its {@code Bundle-ClassPath} lists
 * @param usedClasses the names of the classes that its code and its {@code plugin.xml} name
 */
record PluginJar(
        Path file,
        BundleManifest manifest,
        String descriptor,
        Set<String> classes,
        Set<String> nestedClasses,
        Set<String> usedClasses) {

    private static final Pattern DECLARED_CLASS =
            Pattern.compile("\\s(?:class|importer|exporter)\\s*=\\s*[\"']([\\w.$]+)");

    static PluginJar read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            BundleManifest manifest = new BundleManifest(
                    jar.getManifest() == null
                            ? new Attributes()
                            : jar.getManifest().getMainAttributes());
            JarEntry xml = jar.getJarEntry("plugin.xml");
            String descriptor = xml == null ? "" : new String(bytes(jar, xml), StandardCharsets.UTF_8);
            PluginJar plugin = new PluginJar(
                    file,
                    manifest,
                    descriptor.replaceAll("(?s)<!--.*?-->", ""),
                    new HashSet<>(),
                    new HashSet<>(),
                    new TreeSet<>());
            DECLARED_CLASS
                    .matcher(plugin.descriptor)
                    .results()
                    .forEach(match -> plugin.usedClasses.add(match.group(1)));
            List<String> classPath = manifest.clauses("Bundle-ClassPath").stream()
                    .map(entry -> entry.name().replaceAll("^\\.?/|/$", ""))
                    .toList();
            for (JarEntry entry : Collections.list(jar.entries())) {
                plugin.add(jar, entry, classPath);
            }
            return plugin;
        }
    }

    private void add(JarFile jar, JarEntry entry, List<String> classPath) throws IOException {
        String name = entry.getName();
        if (name.endsWith(".class") && !name.startsWith("META-INF/")) {
            usedClasses.addAll(ClassFile.classesUsedBy(bytes(jar, entry)));
            classPath.stream()
                    .filter(folder -> name.startsWith(folder + "/"))
                    .findFirst()
                    .ifPresentOrElse(
                            folder -> nestedClasses.add(className(name.substring(folder.length() + 1))),
                            () -> classes.add(className(name)));
        } else if (classPath.contains(name)) {
            try (ZipInputStream nested = new ZipInputStream(new ByteArrayInputStream(bytes(jar, entry)))) {
                for (ZipEntry each = nested.getNextEntry(); each != null; each = nested.getNextEntry()) {
                    nestedClasses.add(className(each.getName()));
                }
            }
        }
    }

    private static String className(String path) {
        return path.replaceFirst("\\.class$", "").replace('/', '.');
    }

    private static byte[] bytes(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream stream = jar.getInputStream(entry)) {
            return stream.readAllBytes();
        }
    }

    String id() {
        return manifest.id();
    }

    boolean has(String className) {
        return classes.contains(className) || nestedClasses.contains(className);
    }
}
