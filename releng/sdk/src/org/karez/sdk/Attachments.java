package org.karez.sdk;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sources and the Javadoc of a bundle, whose project is in a folder. */
record Attachments(Artifact bundle, Path project) {
    /** EMF writes these into the comments of the classes that it generates. */
    private static final List<String> TAGS_OF_EMF = List.of("model", "generated", "ordered");

    private static final int FIRST_JAVADOC_WITH_FONTS = 23;

    private List<Path> sourceFolders() {
        return Stream.of("src", "src-gen")
                .map(project::resolve)
                .filter(Files::isDirectory)
                .toList();
    }

    void packSources(Path jar) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--create", "--file", jar.toString()));
        for (Path folder : sourceFolders()) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(Files::isRegularFile)
                        .sorted()
                        .forEach(file -> arguments.addAll(List.of(
                                "-C", folder.toString(), folder.relativize(file).toString())));
            }
        }
        run("jar", arguments);
    }

    /** It covers the packages that plug-ins may use, or the whole bundle if there are none. */
    void packJavadoc(Path jar, List<Artifact> classPath, Path scratch) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-quiet",
                "-notimestamp",
                "-Xdoclint:none",
                "-encoding",
                "UTF-8",
                "--add-modules",
                "jdk.incubator.vector"));
        arguments.addAll(List.of(
                "-d", scratch.toString(), "-windowtitle", bundle.headers().getValue("Bundle-Name")));
        arguments.addAll(List.of("-sourcepath", path(sourceFolders().stream())));
        arguments.addAll(List.of(
                "-classpath",
                path(classPath.stream().filter(each -> !each.equals(bundle)).map(Artifact::jar))));
        TAGS_OF_EMF.forEach(tag -> arguments.addAll(List.of("-tag", tag + ":X")));
        if (Runtime.version().feature() >= FIRST_JAVADOC_WITH_FONTS) {
            arguments.add("--no-fonts");
        }
        List<String> api = bundle.clauses("Export-Package").stream()
                .filter(offer -> !offer.parameters().matches(".*x-(internal|friends).*"))
                .map(Artifact.Clause::name)
                .toList();
        arguments.addAll(api.isEmpty() ? List.of("-subpackages", bundle.id()) : api);
        run("javadoc", arguments);
        run("jar", List.of("--create", "--file", jar.toString(), "-C", scratch.toString(), "."));
    }

    private static String path(Stream<Path> entries) {
        return entries.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private void run(String tool, List<String> arguments) throws IOException {
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log, true);
        if (ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments.toArray(String[]::new)) != 0) {
            throw new IOException(tool + " failed for " + bundle.id() + ":\n" + log);
        }
    }
}
