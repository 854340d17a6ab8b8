package org.karez.cli.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.extension.Installation;

/** What the workbench offers a plug-in: its bundles, Java's packages, and the capabilities of the framework. */
final class WorkbenchPlatform {
    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final String OTHER_NAME_OF_FRAMEWORK = "system.bundle";

    private static final Set<String> JAVA_PACKAGES = ModuleLayer.boot().modules().stream()
            .flatMap(module -> module.getPackages().stream())
            .collect(Collectors.toSet());

    private WorkbenchPlatform() {}

    /**
     * The workbench's bundles by their IDs, without fragments. They come from a stored list, as the command line may be
     * installed without the workbench. The list omits the headers of the Karez bundles that both have, and the versions
     * of all of Karez's.
     */
    static Map<String, BundleManifest> bundles() {
        Map<String, BundleManifest> installed = installed();
        Map<String, BundleManifest> bundles = Installation.isOsgi() ? installed : listed(installed);
        bundles.put(OTHER_NAME_OF_FRAMEWORK, bundles.get(FRAMEWORK));
        return bundles;
    }

    /** The bundles of the running product, by their IDs. */
    static Map<String, BundleManifest> installed() {
        Map<String, BundleManifest> installed = new TreeMap<>();
        Installation.manifests().stream()
                .map(BundleManifest::new)
                .filter(bundle -> !bundle.id().isEmpty() && !bundle.isFragment())
                .forEach(bundle -> installed.putIfAbsent(bundle.id(), bundle));
        return installed;
    }

    private static Map<String, BundleManifest> listed(Map<String, BundleManifest> installed) {
        Map<String, BundleManifest> bundles = new TreeMap<>();
        try (InputStream stream = WorkbenchPlatform.class.getResourceAsStream("workbench.mf")) {
            new Manifest(stream).getEntries().forEach((id, headers) -> {
                headers.putValue("Bundle-SymbolicName", id);
                headers.putIfAbsent(
                        new Attributes.Name("Bundle-Version"),
                        installed.get("org.karez.cli").version());
                boolean shared = id.startsWith("org.karez.") && installed.containsKey(id);
                bundles.put(id, shared ? installed.get(id) : new BundleManifest(headers));
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bundles;
    }

    /** Equinox lets every bundle load these, whatever its manifest says. */
    static boolean isJavaPackage(String name) {
        return name.startsWith("java.") || JAVA_PACKAGES.contains(name);
    }

    /** The versions of Java that this one can stand for, as {@code Provide-Capability} would name them. */
    static List<ManifestClause> javaCapabilities() {
        String versions = Stream.concat(
                        IntStream.rangeClosed(0, 8).mapToObj(minor -> "1." + minor),
                        IntStream.rangeClosed(9, Runtime.version().feature()).mapToObj(String::valueOf))
                .collect(Collectors.joining(","));
        List<ManifestClause> capabilities = new ArrayList<>();
        for (String name :
                List.of("JavaSE", "JavaSE/compact1", "JavaSE/compact2", "JavaSE/compact3", "JRE", "OSGi/Minimum")) {
            capabilities.add(
                    new ManifestClause("osgi.ee", Map.of("osgi.ee", name, "version:List<Version>", versions), ""));
        }
        return capabilities;
    }

    /** This computer, as {@code Eclipse-PlatformFilter} sees it. */
    static Map<String, String> platform() {
        String system = System.getProperty("os.name");
        boolean windows = system.startsWith("Windows");
        boolean mac = system.startsWith("Mac");
        return Map.of(
                "osgi.os",
                windows ? "win32" : mac ? "macosx" : "linux",
                "osgi.ws",
                windows ? "win32" : mac ? "cocoa" : "gtk",
                "osgi.arch",
                System.getProperty("os.arch").replace("amd64", "x86_64"),
                "osgi.nl",
                Locale.getDefault().toString());
    }
}
