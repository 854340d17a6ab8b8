import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Copies the command line's jars into one folder. Signatures are left out, because checking them doubles the start-up
 * time and keeps their classes out of the JVM's class cache. Arguments: the folder, a class path, and the
 * folder of the languages.
 */
public final class CollectJars {
    private CollectJars() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        for (String entry : args[1].split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            // EMF and SLF4J name these, but need them only inside an OSGi framework.
            if (Files.isRegularFile(jar)
                    && !jar.getFileName().toString().matches("(org.eclipse.osgi|org.apache.aries|asm).*")) {
                removeSignature(
                        Files.copy(jar, folder.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING));
            }
        }
        try (Stream<Path> fragments = Files.list(Path.of(args[2]))) {
            for (Path fragment : fragments
                    .filter(each -> Files.isDirectory(each.resolve("src")))
                    .toList()) {
                ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "--create",
                                "--file",
                                folder.resolve(fragment.getFileName() + ".jar").toString(),
                                "-C",
                                fragment.resolve("src").toString(),
                                ".");
            }
        }
    }

    private static void removeSignature(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.list(zip.getPath("META-INF"))) {
            List<Path> signatures = entries.filter(entry -> entry.toString().matches(".*\\.(SF|RSA|DSA|EC)"))
                    .toList();
            for (Path signature : signatures) {
                Files.delete(signature);
            }
            if (!signatures.isEmpty()) {
                // The sections after the main one hold only the digests.
                Path manifest = zip.getPath("META-INF/MANIFEST.MF");
                Files.writeString(manifest, Files.readString(manifest).split("\r?\n\r?\n", 2)[0] + "\r\n");
            }
        }
    }
}
