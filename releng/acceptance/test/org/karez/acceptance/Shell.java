package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs in a folder, with no locale and with the variables that it is given. */
record Shell(Path folder, Map<String, String> variables) {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path TUTORIAL = ROOT.resolve("examples/tutorial.inp");
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    record Ended(int status, String out, String err) {}

    Shell(Path folder) {
        this(folder, Map.of());
    }

    Shell with(String variable, Object value) {
        Map<String, String> more = new HashMap<>(variables);
        more.put(variable, value.toString());
        return new Shell(folder, more);
    }

    ProcessBuilder builder(Object... command) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(Object::toString).toList()).directory(folder.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.matches("LANG|LC_.*|KAREZ_(HOME|DROPINS|TOKEN|JAVA_OPTS)"));
        builder.environment().putAll(variables);
        return builder;
    }

    Ended attempt(Object... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("karez", ".out");
        Path err = Files.createTempFile("karez", ".err");
        Process process = builder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("it ends").isTrue();
            return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Returns the output of a program that must succeed. */
    String run(Object... command) throws IOException, InterruptedException {
        Ended ended = attempt(command);
        assertThat(ended.status()).as(ended.out() + ended.err()).isZero();
        return ended.out();
    }

    /** Builds the Maven project in the folder, with the installed Maven and a local repository that has no Karez. */
    void maven(String... arguments) throws IOException, InterruptedException {
        with("JAVA_HOME", System.getProperty("java.home"))
                .with("LC_ALL", "C.UTF-8")
                .run(Stream.concat(
                                Stream.of("mvn", "-B", "-q", "-Dmaven.repo.local=" + localRepository()),
                                Stream.of(arguments))
                        .toArray());
    }

    /** It has a link to each of the other groups in the user's own, so that they are not fetched again. */
    Path localRepository() throws IOException {
        Path local = folder.resolve(".m2");
        Path users = Path.of(System.getProperty("karez.localRepository"));
        if (!Files.exists(local)) {
            Files.createDirectories(local.resolve("org"));
            try (Stream<Path> groups = Stream.concat(Files.list(users), Files.list(users.resolve("org")))) {
                for (Path group : groups.map(users::relativize).toList()) {
                    if (!group.toString().matches("org|org.karez")) {
                        Files.createSymbolicLink(local.resolve(group), users.resolve(group));
                    }
                }
            }
        }
        return local;
    }

    /** Copies one of the examples out of the headless archive into the folder. */
    void copyExample(String name) throws IOException, InterruptedException {
        run("cp", "-R", Product.HEADLESS.folder().resolve("examples/" + name) + "/.", ".");
    }
}
