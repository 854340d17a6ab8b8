package org.karez.cli.osgi;

import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;

/** The headers of a bundle. */
record BundleManifest(Attributes headers) {
    /** Empty if there is no such header. */
    String header(String name) {
        return Objects.toString(headers.getValue(name), "").strip();
    }

    List<ManifestClause> clauses(String name) {
        return ManifestClause.parse(header(name));
    }

    /** Empty for a jar that is not a bundle. */
    String id() {
        return header("Bundle-SymbolicName").split(";", 2)[0].strip();
    }

    String version() {
        return header("Bundle-Version");
    }

    boolean isFragment() {
        return !header("Fragment-Host").isEmpty();
    }

    List<ManifestClause> requiredBundles() {
        return clauses("Require-Bundle");
    }

    List<ManifestClause> imports() {
        return clauses("Import-Package");
    }

    List<ManifestClause> exports() {
        return clauses("Export-Package");
    }
}
