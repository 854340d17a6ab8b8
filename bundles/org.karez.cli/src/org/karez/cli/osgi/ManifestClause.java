package org.karez.cli.osgi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * One item of a manifest's header, such as {@code org.karez.io;bundle-version="[0.1,1)";resolution:=optional}.
 *
 * @param parameters by what stands before the equals sign, which for a directive ends with a colon
 * @param text as it was written
 */
record ManifestClause(String name, Map<String, String> parameters, String text) {
    /** A clause with several names becomes several clauses. The header may be null. */
    static List<ManifestClause> parse(String header) {
        List<ManifestClause> clauses = new ArrayList<>();
        for (String text : split(header == null ? "" : header, ',')) {
            List<String> names = new ArrayList<>();
            Map<String, String> parameters = new HashMap<>();
            for (String part : split(text, ';')) {
                String[] sides = part.split("=", 2);
                if (sides.length == 1) {
                    names.add(part);
                } else {
                    parameters.put(
                            sides[0].replace(" ", ""),
                            sides[1].replace("\"", "").strip());
                }
            }
            names.forEach(name -> clauses.add(new ManifestClause(name, parameters, text)));
        }
        return clauses;
    }

    /** A separator between quotation marks is only text. */
    private static List<String> split(String text, char separator) {
        return Pattern.compile("(?:[^\"" + separator + "]++|\"[^\"]*+\")++")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** Empty if it has no such parameter. */
    String get(String parameter) {
        return parameters.getOrDefault(parameter, "");
    }

    /** Equinox also takes the older spelling {@code optional=true}. */
    boolean isOptional() {
        return get("resolution:").equals("optional") || get("optional").equals("true");
    }

    boolean isReexported() {
        return get("visibility:").equals("reexport") || get("reprovide").equals("true");
    }

    /** The version of a package, or the range of versions of a package or a bundle. Empty if none is given. */
    String versions() {
        return parameters.getOrDefault(
                "version", parameters.getOrDefault("specification-version", get("bundle-version")));
    }
}
