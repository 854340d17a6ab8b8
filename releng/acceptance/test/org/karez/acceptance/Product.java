package org.karez.acceptance;

import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The Linux archives. Each is unpacked once, outside the checkout, for the tests that leave it unchanged. */
enum Product {
    /** The headless archive's command line, on its plain class path. */
    HEADLESS("headless"),
    /** The desktop archive's command line, inside the workbench's OSGi framework. */
    WORKBENCH("desktop", "desktop", "--command");

    private final String kind;
    private final String[] prefix;
    private Path unpacked;

    Product(String kind, String... prefix) {
        this.kind = kind;
        this.prefix = prefix;
    }

    /** The folder "karez" of the unpacked archive. */
    synchronized Path folder() {
        try {
            if (unpacked == null) {
                Path scratch = Files.createTempDirectory("karez-" + kind);
                Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(scratch)));
                new Shell(scratch)
                        .run("tar", "xzf", ROOT.resolve("releng/archives/target/karez-" + kind + "-linux.tar.gz"));
                unpacked = scratch;
            }
            return unpacked.resolve("karez");
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void remove(Path scratch) {
        try {
            new ProcessBuilder("rm", "-rf", scratch.toString()).start().onExit().join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a command of Karez, with a home that all these tests share. */
    Shell.Ended attempt(Shell shell, Object... arguments) throws IOException, InterruptedException {
        return inHome(shell).attempt(command(arguments));
    }

    /** Returns the output of a command that must succeed. */
    String run(Shell shell, Object... arguments) throws IOException, InterruptedException {
        return inHome(shell).run(command(arguments));
    }

    private Shell inHome(Shell shell) {
        return shell.with("KAREZ_HOME", folder().resolveSibling("home"))
                .with("JAVA_HOME", System.getProperty("java.home"));
    }

    private Object[] command(Object... arguments) {
        return Stream.of(new Object[] {folder().resolve("karez")}, prefix, arguments)
                .flatMap(Stream::of)
                .toArray();
    }
}
