package org.karez.extension;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The jars in the installation's dropins folder, and in those that KAREZ_DROPINS names. */
public final class Dropins {
    /** A jar whose manifest says that it is a bundle. */
    record Jar(Path file, String id, Attributes manifest) {}

    private static final Pattern CLAUSE = Pattern.compile("([\\w.-]+)((?:[^,\"]|\"[^\"]*\")*)");

    private Dropins() {}

    /** Of two with one ID the first counts. */
    static List<Jar> find(Consumer<Defect> defects) {
        Map<String, Jar> jars = new LinkedHashMap<>();
        for (Path file : files(defects)) {
            try (JarFile jar = new JarFile(file.toFile())) {
                Attributes manifest = jar.getManifest() == null
                        ? new Attributes()
                        : jar.getManifest().getMainAttributes();
                String id = Objects.toString(manifest.getValue("Bundle-SymbolicName"), "")
                        .split(";", 2)[0]
                        .strip();
                if (id.isEmpty()) {
                    defects.accept(Defect.Kind.NOT_A_PLUGIN.in(file));
                } else if (jars.putIfAbsent(id, new Jar(file, id, manifest)) != null) {
                    defects.accept(
                            Defect.Kind.LOADED_ALREADY.in(file, id, jars.get(id).file()));
                }
            } catch (IOException e) {
                defects.accept(Defect.Kind.NOT_A_JAR.in(file, e.getMessage()));
            }
        }
        return List.copyOf(jars.values());
    }

    /** The jars in the folders for plug-ins. */
    public static List<Path> files() {
        return files(defect -> {});
    }

    private static List<Path> files(Consumer<Defect> defects) {
        List<Path> files = new ArrayList<>();
        String own = System.getProperty("karez.dropins", "");
        for (String name : (Objects.toString(System.getenv("KAREZ_DROPINS"), "") + File.pathSeparator + own)
                .split(File.pathSeparator, -1)) {
            File[] entries = name.isEmpty() ? new File[0] : new File(name).listFiles();
            if (entries != null) {
                Stream.of(entries)
                        .filter(file -> file.getName().toLowerCase(Locale.ROOT).endsWith(".jar"))
                        .sorted()
                        .forEach(file -> files.add(file.getAbsoluteFile().toPath()));
            } else if (!name.equals(own)) {
                defects.accept(Defect.Kind.NO_FOLDER.in(null, name));
            }
        }
        return files;
    }

    /** Outside a framework they share one class loader. Those that need a bundle which is not there are left out. */
    static List<Contributor> load(ClassLoader parent, Consumer<Defect> defects) {
        List<Jar> jars = new ArrayList<>(find(defects));
        if (jars.isEmpty()) {
            return List.of();
        }
        Map<String, String> versions = installedBundles();
        jars.removeIf(jar -> versions.containsKey(jar.id())
                && refuse(Defect.Kind.LOADED_ALREADY.in(jar.file(), jar.id(), "Karez"), defects));
        jars.forEach(
                jar -> versions.put(jar.id(), Objects.toString(jar.manifest().getValue("Bundle-Version"), "0")));
        for (int before = -1; before != jars.size(); ) {
            before = jars.size();
            jars.removeIf(jar -> lacking(jar, versions)
                    .filter(need -> versions.remove(jar.id()) != null
                            && refuse(Defect.Kind.UNRESOLVED.in(jar.file(), jar.id(), need), defects))
                    .isPresent());
        }
        URLClassLoader loader = new URLClassLoader(
                jars.stream().map(jar -> url(jar.file().toUri())).toArray(URL[]::new), parent);
        try {
            return Collections.list(loader.findResources("plugin.xml")).stream()
                    .map(descriptor -> new Contributor(descriptor, () -> loader))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean refuse(Defect defect, Consumer<Defect> defects) {
        defects.accept(defect);
        return true;
    }

    private static URL url(URI uri) {
        try {
            return uri.toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Their versions, by their IDs. A jar that joins several lists them in a header of its own, as "id;version". */
    private static Map<String, String> installedBundles() {
        Map<String, String> versions = new HashMap<>();
        for (Attributes manifest : Installation.manifests()) {
            String ids = Objects.toString(
                    manifest.getValue("Karez-Bundles"), Objects.toString(manifest.getValue("Bundle-SymbolicName"), ""));
            boolean joined = manifest.getValue("Karez-Bundles") != null;
            CLAUSE.matcher(ids)
                    .results()
                    .forEach(id -> versions.put(
                            id.group(1),
                            joined
                                    ? id.group(2).substring(1)
                                    : Objects.toString(manifest.getValue("Bundle-Version"), "0")));
        }
        return versions;
    }

    private static Optional<String> lacking(Jar jar, Map<String, String> versions) {
        return CLAUSE.matcher(Objects.toString(jar.manifest().getValue("Require-Bundle"), ""))
                .results()
                .filter(need -> !need.group(2).contains("optional"))
                .filter(need ->
                        !versions.containsKey(need.group(1)) || !admits(need.group(2), versions.get(need.group(1))))
                .map(MatchResult::group)
                .findFirst();
    }

    /**
     * By a range such as {@code bundle-version="[1.2,2)"}, or by a minimum version. A qualifier puts a version above
     * its three numbers, but never keeps a plug-in out.
     */
    private static boolean admits(String parameters, String version) {
        Matcher range = Pattern.compile("bundle-version=\"?([\\[(]?)([\\d.]+)(?:, *([\\d.]+)([])]))?")
                .matcher(parameters);
        boolean qualified = version.split("\\.", -1).length > 3;
        return !range.find()
                || (compare(version, range.group(2)) >= (range.group(1).equals("(") && !qualified ? 1 : 0)
                        && (range.group(3) == null
                                || compare(version, range.group(3))
                                        <= (range.group(4).equals(")") ? -1 : 0)));
    }

    private static int compare(String one, String other) {
        Function<String, long[]> parts = version -> Stream.of((version + ".0.0").split("\\."))
                .limit(3)
                .mapToLong(part -> part.matches("\\d{1,18}") ? Long.parseLong(part) : 0)
                .toArray();
        return Arrays.compare(parts.apply(one), parts.apply(other));
    }
}
