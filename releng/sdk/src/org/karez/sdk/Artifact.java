package org.karez.sdk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

/** A bundle, with its Maven coordinates and the headers that it has in the product. */
record Artifact(String group, String name, String version, Path jar, Attributes headers) {
    private static final Pattern CLAUSE = Pattern.compile("([\\w.-]+)((?:[^,\"]++|\"[^\"]*+\")*+)");

    /** An item of a header: a bundle or a package, and the parameters after its name. */
    record Clause(String name, String parameters) {
        boolean isOptional() {
            return parameters.matches(".*resolution:=\"?optional.*");
        }
    }

    static Artifact read(String group, String name, String version, Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Attributes headers = file.getManifest() == null
                    ? new Attributes()
                    : file.getManifest().getMainAttributes();
            return new Artifact(group, name, version, jar, headers);
        }
    }

    List<Clause> clauses(String header) {
        return CLAUSE.matcher(Objects.toString(headers.getValue(header), ""))
                .results()
                .map(clause -> new Clause(clause.group(1), clause.group(2)))
                .toList();
    }

    /** Its symbolic name. */
    String id() {
        return clauses("Bundle-SymbolicName").getFirst().name();
    }

    boolean isKarez() {
        return group.equals("org.karez");
    }

    /** Where a Maven repository has the files of an artifact. */
    static Path folder(Path repository, String group, String name, String version) {
        return repository.resolve(group.replace('.', '/')).resolve(name).resolve(version);
    }
}
