package org.karez.sdk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Arguments: the checkout, Karez's version, the local Maven repository, and the folder to write "repository" in. */
public final class BuildRepository {
    private BuildRepository() {}

    public static void main(String[] arguments) throws IOException, GeneralSecurityException {
        Path root = Path.of(arguments[0]);
        Path target = Path.of(arguments[3]);
        List<Artifact> own = bundles(root, arguments[1]);
        List<Artifact> all = new ArrayList<>(own);
        for (String definition : List.of("engine", "desktop")) {
            all.addAll(TargetPlatform.read(
                    root.resolve("targetplatform/" + definition + ".target"), Path.of(arguments[2])));
        }
        Dependencies dependencies = new Dependencies(all, headless(root, all));
        Instant built = Instant.now();
        for (Artifact bundle : own) {
            Path folder = Files.createDirectories(
                    Artifact.folder(target.resolve("repository"), bundle.group(), bundle.name(), bundle.version()));
            Path stem = folder.resolve(bundle.name() + "-" + Descriptors.fileVersion(bundle, built));
            Attachments attachments =
                    new Attachments(bundle, root.resolve("bundles").resolve(bundle.name()));
            Files.copy(bundle.jar(), Path.of(stem + ".jar"));
            Files.writeString(Path.of(stem + ".pom"), Descriptors.pom(bundle, dependencies.of(bundle)));
            attachments.packSources(Path.of(stem + "-sources.jar"));
            attachments.packJavadoc(
                    Path.of(stem + "-javadoc.jar"),
                    all,
                    target.resolve("javadoc").resolve(bundle.name()));
            if (bundle.version().endsWith("-SNAPSHOT")) {
                Files.writeString(folder.resolve("maven-metadata.xml"), Descriptors.snapshotMetadata(bundle, built));
            }
            addChecksums(folder);
        }
    }

    /** All of Karez's but its tests, and the fragments that belong to other projects' bundles. */
    private static List<Artifact> bundles(Path root, String version) throws IOException {
        List<Artifact> bundles = new ArrayList<>();
        for (Path project : list(root.resolve("bundles"))) {
            String name = project.getFileName().toString();
            if (Files.exists(project.resolve("META-INF/MANIFEST.MF")) && !name.matches(".*\\.(tests|compat)")) {
                bundles.add(Artifact.read(
                        "org.karez", name, version, project.resolve("target/" + name + "-" + version + ".jar")));
            }
        }
        return bundles;
    }

    /** The IDs of the bundles whose jars are on the command line's class path. */
    private static Set<String> headless(Path root, List<Artifact> bundles) {
        Path lib = root.resolve("bundles/org.karez.cli/target/launcher/lib");
        Set<String> ids = new HashSet<>();
        bundles.stream()
                .filter(bundle -> Files.exists(lib.resolve(bundle.jar().getFileName())))
                .forEach(bundle -> ids.add(bundle.id()));
        return ids;
    }

    private static void addChecksums(Path folder) throws IOException, GeneralSecurityException {
        for (Path file : list(folder)) {
            byte[] digest = MessageDigest.getInstance("SHA-1").digest(Files.readAllBytes(file));
            Files.writeString(Path.of(file + ".sha1"), HexFormat.of().formatHex(digest));
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
