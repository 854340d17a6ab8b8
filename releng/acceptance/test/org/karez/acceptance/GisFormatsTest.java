package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.acceptance.Shell.ROOT;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The GIS formats' libraries load on a plain class path and in OSGi, and print nothing of their own. */
@EnabledOnOs(OS.LINUX)
class GisFormatsTest {
    @ParameterizedTest
    @EnumSource(Product.class)
    void eachProductReadsEachFormat(Product product, @TempDir Path folder) throws Exception {
        Path samples = ROOT.resolve("bundles/org.karez.gis/test/samples");
        for (String name : List.of("town.gpkg", "town.kmz", "town.zip", "town.xlsx")) {
            Shell.Ended ended = product.attempt(new Shell(folder), "convert", samples.resolve(name), name + ".inp");

            assertThat(folder.resolve(name + ".inp"))
                    .as(ended.err())
                    .content()
                    .containsPattern("M1\\s+T1\\s+J\\d+\\s+400\\b");
            assertThat(ended.err()).doesNotContain("WARNING");
        }
    }

    /** The terrain's system is named in Esri's words, so this needs the whole EPSG catalogue. */
    @ParameterizedTest
    @EnumSource(Product.class)
    void eachProductBuildsTheExample(Product product, @TempDir Path folder) throws Exception {
        Path layers = ROOT.resolve("examples/gis");
        Shell.Ended ended = product.attempt(
                new Shell(folder),
                "build",
                "village.karez",
                "--pipes",
                layers.resolve("mains.geojson"),
                "--tanks",
                layers.resolve("tanks.geojson"),
                "--elevation",
                layers.resolve("terrain.asc"),
                "--fix",
                "near-island");

        assertThat(ended.out())
                .as(ended.err())
                .containsPattern("Connected to a source +100.0 %")
                .doesNotContain("no coordinate system");
        assertThat(folder.resolve("village.karez")).isNotEmptyFile();
    }
}
