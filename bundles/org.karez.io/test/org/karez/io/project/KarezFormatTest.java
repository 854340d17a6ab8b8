package org.karez.io.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.io.Converted;
import org.karez.io.Mutations;
import org.karez.io.Project;
import org.karez.io.Samples;
import org.karez.io.inp.InpReader;
import org.karez.model.Component;
import org.karez.model.ComponentValue;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.ObservedSeries;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;

class KarezFormatTest {
    @TempDir
    Path folder;

    private byte[] project(byte[] inp) throws IOException {
        Converted.write(Converted.open(folder.resolve("a.inp"), inp), folder.resolve("a.karez"));
        return Files.readAllBytes(folder.resolve("a.karez"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "GBK"})
    void inpComesBackAsTheSameBytesWhateverTheProjectIsCalled(String charset) throws IOException {
        byte[] inp = Samples.town().replace("[END]", "[OTHER]\n水泵 ;x").getBytes(charset);
        Converted.write(Converted.open(folder.resolve("misnamed.inp"), project(inp)), folder.resolve("b.inp"));
        assertThat(folder.resolve("b.inp")).hasBinaryContent(inp);
    }

    @Test
    void aLineThatCouldNotBeReadStillPreventsARun() throws IOException {
        Project project = Converted.open(
                folder.resolve("b.karez"),
                project(Samples.text("hazen-williams", "[CONTROLS]\nLINK Gone OPEN AT TIME 1")
                        .getBytes(UTF_8)));
        assertThat(project.canRun()).isFalse();
        assertThat(project.problems()).singleElement().asString().contains("b.karez", "Gone");
    }

    /** The sample is the tutorial as format 1 saved it, with two measurements of pressure and a projection. */
    @Test
    void formatOneOpensWhole() throws IOException {
        Project project = Project.open(Path.of("test", "projects", "format-1.karez"));
        assertThat(project.problems()).isEmpty();
        ObservedSeries series =
                project.network().getObservations().getFirst().getSeries().getFirst();
        assertThat(series.getElement().getId()).isEqualTo("3");
        assertThat(series.getPoints()).containsExactly(new Point(1.5, 70), new Point(6, 68.5));
        assertThat(project.network().getMap().getEpsg()).isEqualTo(2263);
        assertThat(Converted.causes(Converted.write(project, folder.resolve("a.inp"))))
                .singleElement()
                .asString()
                .contains("calibration data", "coordinate system");
        assertThat(folder.resolve("a.inp")).hasSameBinaryContentAs(Path.of("test", "projects", "format-1.inp"));
    }

    @Test
    void formatTwoOpensWithItsComponents() {
        Network network = Project.open(Path.of("test/projects/format-2.karez")).network();

        Component valve = network.getLinks().getLast().getComponents().getFirst();
        assertThat(valve.getType()).isEqualTo("org.karez.float-valve");
        assertThat(valve.getValues().getFirst().getElement().getId()).isEqualTo("T");
        assertThat(valve.getValues().getLast().getText()).isEqualTo("4.2");
        assertThat(network.getNodes().get(1).getComponents().getFirst().getValues())
                .extracting(ComponentValue::getText)
                .containsExactly("2.5", "throttle");
    }

    /** The sample is the tutorial with one scenario of other roughness. */
    @Test
    void formatThreeOpensWithItsScenarios() {
        Project project = Project.open(Path.of("test/projects/format-3.karez"));
        Pipe first = (Pipe) project.network().getLinks().getFirst();
        assertThat(first.getRoughness()).isEqualTo(100);

        project.enter("calibrate");

        assertThat(first.getRoughness()).isEqualTo(68.69);
        assertThat(project.problems()).isEmpty();
    }

    @Test
    void aNewerFormatIsRefusedAsSuch() {
        assertThatThrownBy(() -> Converted.open(
                        folder.resolve("a.karez"), KarezFormat.pack(KarezFormat.VERSION + 1, new byte[9])))
                .hasMessageContainingAll("newer Karez", "format " + (KarezFormat.VERSION + 1));
    }

    @Test
    void aChangeOfAnyByteIsDetected() throws IOException {
        byte[] sound = project("[JUNCTIONS]\nA 1".getBytes(UTF_8));
        for (int i = 0; i < sound.length; i++) {
            byte[] damaged = sound.clone();
            damaged[i] ^= 2;
            assertThatThrownBy(() -> Converted.open(folder.resolve("b.karez"), damaged))
                    .as("byte %d", i)
                    .hasMessageContaining("damaged");
        }
    }

    @Test
    void aProjectThatUnpacksPastTheLimitIsRefused() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(KarezFormat.pack(1, new byte[9])).order(ByteOrder.LITTLE_ENDIAN);
        int directoryEntry = new String(bytes.array(), ISO_8859_1).lastIndexOf("PK\1\2");
        bytes.putInt(directoryEntry + 24, 2_000_000_000);
        assertThatThrownBy(() -> Converted.open(folder.resolve("a.karez"), bytes.array()))
                .hasMessageContaining("limit of 1500 MB");
    }

    @Test
    void aDamagedModelUnderASoundChecksumIsAnErrorOrAModel() throws IOException {
        byte[] model = BinaryModel.write(InpReader.read("a.inp", Samples.town()).network());
        Mutations.assertSurvived(folder.resolve("a.karez"), seed -> {
            try {
                return KarezFormat.pack(1, Mutations.of(model, seed));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Test
    void anObjectOfAnotherMetamodelIsRefusedBeforeItsValuesAreRead() throws IOException {
        Resource resource = new BinaryResourceImpl(URI.createURI("model"));
        resource.getContents().add(Networks.create());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        EAttribute stranger = EcoreFactory.eINSTANCE.createEAttribute();
        stranger.setName("stranger");
        resource.getContents().add(stranger);
        resource.save(bytes, Map.of());

        assertThatThrownBy(() -> BinaryModel.read(new ByteArrayInputStream(bytes.toByteArray())))
                .isInstanceOf(EOFException.class);
    }
}
