package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.basemap.BaseLayers;
import org.karez.basemap.Relocation;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Network;
import org.karez.model.geometry.Point;
import org.karez.reports.write.Pictures;

/** The layers of a project's base map in {@code karez report map}. */
class BaseMapReportTest {
    @TempDir
    Path folder;

    private Path projectWithImage() throws IOException {
        Path image = Files.copy(Path.of("../org.karez.basemap/test/samples/palette.tif"), folder.resolve("aerial.tif"));
        Network network = Project.open(Invocation.TUTORIAL).network();
        network.getNodes()
                .forEach(node -> node.setPosition(new Point(
                        511_000 + node.getPosition().x() / 2,
                        5_712_000 + node.getPosition().y())));
        network.getLinks().forEach(link -> link.getVertices().clear());
        network.getMap().getLabels().clear();
        Relocation.assign(network, 32633);
        network.getBaseLayers().addAll(BaseLayers.ofFile(image, 0));
        network.getBaseLayers().getFirst().setAttribution("Survey <2020>");
        network.getBaseLayers().getFirst().setOpacity(1);
        Path project = folder.resolve("town.karez");
        Formats.toWrite(project).write(network, null, project, Arguments.NONE);
        return project;
    }

    private static boolean hasTheImagesRed(Path picture) throws IOException {
        return IntStream.of(Pictures.read(Files.readAllBytes(picture)).pixels())
                        .filter(pixel -> pixel == 0xc81e1e)
                        .count()
                > 10_000;
    }

    @Test
    void aLayerIsLeftOutUntilItIsAllowedAndIsThenDrawnAndCredited() throws IOException {
        Path project = projectWithImage();

        Invocation refused = Invocation.of("report", "map", project, "-o", folder.resolve("bare.png"));
        assertThat(refused.err()).contains("aerial.tif", "--allow-layers");
        assertThat(hasTheImagesRed(folder.resolve("bare.png"))).isFalse();

        Invocation allowed = Invocation.of("report", "map", project, "--allow-layers", "-o", folder.resolve("map.png"));
        assertThat(allowed.err()).doesNotContain("aerial");
        assertThat(hasTheImagesRed(folder.resolve("map.png"))).isTrue();
        assertThat(Invocation.of("report", "map", project, "--allow-layers", "--format", "svg")
                        .out())
                .contains("<image", "Survey &lt;2020&gt;");
    }
}
