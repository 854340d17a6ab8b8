package org.karez.sdk;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The XML files with which a Maven repository describes an artifact. */
final class Descriptors {
    /** The libraries' own poms have version ranges, which would bring other versions than the product has. */
    private static final String NOTHING_MORE =
            "\n      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>";

    private Descriptors() {}

    static String pom(Artifact bundle, List<Artifact> dependencies) {
        String list = dependencies.stream().map(Descriptors::dependency).collect(Collectors.joining());
        return """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>%s</groupId>
              <artifactId>%s</artifactId>
              <version>%s</version>
              <name>%s</name>
              <licenses>
                <license><name>EPL-2.0</name><url>https://www.eclipse.org/legal/epl-2.0/</url></license>
              </licenses>
              <dependencies>
            %s  </dependencies>
            </project>
            """.formatted(
                        bundle.group(),
                        bundle.name(),
                        bundle.version(),
                        bundle.headers().getValue("Bundle-Name"),
                        list);
    }

    private static String dependency(Artifact needed) {
        return """
                <dependency>
                  <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>%s
                </dependency>
            """.formatted(needed.group(), needed.name(), needed.version(), needed.isKarez() ? "" : NOTHING_MORE);
    }

    /**
     * The version in the names of a bundle's files. A snapshot has its time there, as when Maven deploys one, or Maven
     * would keep an earlier build that is in the local repository.
     */
    static String fileVersion(Artifact bundle, Instant built) {
        return bundle.version().replace("-SNAPSHOT", "-" + timestamp(built) + "-1");
    }

    private static String timestamp(Instant built) {
        return DateTimeFormatter.ofPattern("yyyyMMdd.HHmmss")
                .withZone(ZoneOffset.UTC)
                .format(built);
    }

    static String snapshotMetadata(Artifact bundle, Instant built) {
        String updated = timestamp(built).replace(".", "");
        String files = Stream.of(
                        "<extension>pom</extension>",
                        "<extension>jar</extension>",
                        "<classifier>sources</classifier><extension>jar</extension>",
                        "<classifier>javadoc</classifier><extension>jar</extension>")
                .map(kind -> "      <snapshotVersion>%s<value>%s</value><updated>%s</updated></snapshotVersion>\n"
                        .formatted(kind, fileVersion(bundle, built), updated))
                .collect(Collectors.joining());
        return """
            <metadata modelVersion="1.1.0">
              <groupId>%s</groupId>
              <artifactId>%s</artifactId>
              <version>%s</version>
              <versioning>
                <snapshot><timestamp>%s</timestamp><buildNumber>1</buildNumber></snapshot>
                <lastUpdated>%s</lastUpdated>
                <snapshotVersions>
            %s    </snapshotVersions>
              </versioning>
            </metadata>
            """.formatted(bundle.group(), bundle.name(), bundle.version(), timestamp(built), updated, files);
    }
}
