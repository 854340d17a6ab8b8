package org.karez.clibrary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Arguments: this module's folder, the folder of Karez's jars, and the folder for the library and its headers. */
public final class BuildLibrary {
    private static final String SYSTEM = System.getProperty("os.name");

    private BuildLibrary() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path module = Path.of(arguments[0]);
        Path target = Files.createDirectories(Path.of(arguments[2]));
        Path entryPoints = generate(module, target);
        Path library = target.resolve(System.mapLibraryName("epanet2"));
        Files.deleteIfExists(library);
        Process compiler;
        try {
            compiler = new ProcessBuilder(command(module, target, entryPoints, library))
                    .inheritIO()
                    .start();
        } catch (IOException e) {
            System.out.println("There is no C compiler, so the C library is left out. Install cc, or name one in CC.");
            return;
        }
        if (compiler.waitFor() != 0) {
            throw new IOException("The C library did not compile.");
        }
        Files.write(library, Payload.of(jars(arguments[1])), StandardOpenOption.APPEND);
    }

    private static List<Path> jars(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.toList();
        }
    }

    /** Writes the headers, and returns the source of the entry points. */
    private static Path generate(Path module, Path target) throws IOException {
        List<Function> functions = Function.read(module.resolve("functions.table"));
        StringBuilder source = new StringBuilder("#include \"calls.h\"\n");
        for (Family family : Family.values()) {
            fill(
                    module,
                    target,
                    family.header,
                    functions.stream().map(family::declaration).collect(Collectors.joining()));
            functions.forEach(function -> source.append(family.definition(function)));
        }
        Path constants = module.resolve("../../bundles/org.karez.toolkit/src/org/karez/toolkit/EN.java");
        fill(
                module,
                target,
                "epanet2_enums.h",
                Constants.inC(Files.readString(constants).replace("\r", "")));
        Files.writeString(target.resolveSibling("jvm-options.h"), jvmOptions(module));
        return Files.writeString(target.resolveSibling("entry-points.c"), source);
    }

    /** Each line of the table has an option and then its uses. */
    private static String jvmOptions(Path module) throws IOException {
        return Files.readAllLines(module.resolve("../launcher/jvm-options.table")).stream()
                .map(line -> List.of(line.split(" +")))
                .filter(words -> words.contains("library") && words.getFirst().startsWith("-"))
                .map(words -> '"' + words.getFirst() + '"')
                .collect(Collectors.joining(", ", "#define KAREZ_JVM_OPTIONS ", "\n"));
    }

    private static void fill(Path module, Path target, String header, String generated) throws IOException {
        Files.writeString(
                target.resolve(header),
                Files.readString(module.resolve("c/" + header + ".in")).replace("@GENERATED@", generated));
    }

    private static List<String> command(Path module, Path target, Path entryPoints, Path library) {
        Path include = Path.of(System.getProperty("java.home"), "include");
        boolean windows = SYSTEM.startsWith("Windows");
        boolean mac = SYSTEM.startsWith("Mac");
        List<String> command =
                new ArrayList<>(List.of(Objects.requireNonNullElse(System.getenv("CC"), windows ? "gcc" : "cc")
                        .split(" ")));
        command.addAll(List.of(
                "-std=c11",
                "-O2",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-shared",
                "-DKAREZ_BUILDING",
                "-o",
                library.toString(),
                entryPoints.toString()));
        Stream.of(
                        include,
                        include.resolve(windows ? "win32" : mac ? "darwin" : "linux"),
                        target,
                        target.getParent(),
                        module.resolve("c"))
                .forEach(folder -> command.add("-I" + folder));
        Stream.of("platform.c", "signals.c", "jvm.c", "calls.c", "special.c")
                .forEach(file -> command.add(module.resolve("c").resolve(file).toString()));
        if (!windows) {
            command.addAll(List.of("-fPIC", "-fvisibility=hidden", "-pthread"));
            command.addAll(
                    mac
                            ? List.of("-Wl,-install_name,@rpath/libepanet2.dylib")
                            : List.of("-Wl,-soname,libepanet2.so", "-Wl,-s", "-ldl"));
        }
        return command;
    }
}
