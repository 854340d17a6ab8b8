package org.karez.sdk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the libraries of a target definition. The build has already fetched them into the local repository. */
final class TargetPlatform {
    private static final Pattern DEPENDENCY =
            Pattern.compile("<groupId>(.*?)</groupId>\\s*<artifactId>(.*?)</artifactId>\\s*<version>(.*?)</version>");

    /** The headers with which a location turns a plain jar into a bundle. */
    private static final Pattern INSTRUCTION =
            Pattern.compile("(?m)^(Bundle-SymbolicName|Require-Bundle|(?:Ex|Im)port-Package): (.*)");

    private TargetPlatform() {}

    static List<Artifact> read(Path definition, Path localRepository) throws IOException {
        List<Artifact> libraries = new ArrayList<>();
        for (String location : Files.readString(definition).split("<location ", -1)) {
            for (MatchResult each : DEPENDENCY.matcher(location).results().toList()) {
                Path jar = Artifact.folder(localRepository, each.group(1), each.group(2), each.group(3))
                        .resolve(each.group(2) + "-" + each.group(3) + ".jar");
                Artifact library = Artifact.read(each.group(1), each.group(2), each.group(3), jar);
                INSTRUCTION
                        .matcher(location)
                        .results()
                        .forEach(header -> library.headers().putValue(header.group(1), header.group(2)));
                libraries.add(library);
            }
        }
        return libraries;
    }
}
