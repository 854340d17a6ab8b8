package org.karez.io.resource;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.KarezFactory;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;

class NetworkResourceTest {
    private static final String MODEL = """
            [JUNCTIONS]\r
             Café   10.0   5  ; by the square\r
            [RESERVOIRS]\r
             R 50\r
            [PIPES]\r
             P   R   Café   100   200   120\r
            """;

    private final ResourceSet resources = new ResourceSetImpl();

    @TempDir
    Path folder;

    @BeforeAll
    static void register() {
        NetworkResourceFactory.register();
    }

    private static URI uri(Path file) {
        return URI.createFileURI(file.toString());
    }

    private Resource load(String name, String text) throws IOException {
        return resources.getResource(uri(Files.writeString(folder.resolve(name), text)), true);
    }

    private static Network networkOf(Resource resource) {
        return (Network) resource.getContents().getFirst();
    }

    private static Pipe pipeOf(Resource resource) {
        return (Pipe) networkOf(resource).getLinks().getFirst();
    }

    @Test
    void everyTestNetworkIsSavedByteForByteAlsoByWayOfAProject() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(Path.of("test/networks"))) {
            files = all.filter(file -> file.toString().endsWith(".inp")).toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            Path project = folder.resolve(file.getFileName() + ".karez");
            Resource resource = resources.getResource(uri(file), true);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            resource.save(bytes, null);
            resource.setURI(uri(project));
            resource.save(null);
            Resource again = new ResourceSetImpl().getResource(uri(project), true);
            again.setURI(uri(folder.resolve("again.inp")));
            again.save(null);

            assertThat(file).hasBinaryContent(bytes.toByteArray()).hasSameBinaryContentAs(folder.resolve("again.inp"));
            assertThat(project).content(ISO_8859_1).startsWith("PK");
        }
    }

    @Test
    void anEditChangesOnlyItsOwnWord() throws IOException {
        Resource resource = load("old town.INP", MODEL);
        resource.setTrackingModification(true);

        pipeOf(resource).setDiameter(250);
        assertThat(resource.isModified()).isTrue();
        resource.save(Map.of());

        assertThat(Files.readString(folder.resolve("old town.INP"))).isEqualTo(MODEL.replace("200", "250"));
        assertThat(resource.isModified()).isFalse();
    }

    /** EPANET's manual has 203 for a node that is not defined. */
    @Test
    void faultyLinesBecomeErrorsAndWarningsAndTheRestIsLoaded() throws IOException {
        Resource resource = load("a.inp", MODEL + " Q R Nowhere 1 1 1\n[OPTIONS]\n Map gone.map\n");

        assertThat(resource.getErrors()).singleElement().isInstanceOfSatisfying(ProblemDiagnostic.class, error -> {
            assertThat(error.getLine()).isEqualTo(7);
            assertThat(error.getLocation()).isEqualTo(folder.resolve("a.inp").toString());
            assertThat(error.getMessage()).contains("Nowhere", error.problem().remedy());
            assertThat(error.problem().code()).isEqualTo(203);
        });
        assertThat(resource.getWarnings())
                .extracting(Resource.Diagnostic::getLine)
                .containsExactly(9);
        assertThat(pipeOf(resource).getDiameter()).isEqualTo(200);
    }

    @Test
    void theMapThatAModelNamesIsFoundBesideIt() throws IOException {
        Files.writeString(folder.resolve("a.map"), "[COORDINATES]\nR 3 4\n");

        Resource resource = load("a.inp", MODEL + "[OPTIONS]\n Map a.map\n");

        assertThat(pipeOf(resource).getFrom().getPosition()).isEqualTo(new Point(3, 4));
    }

    @Test
    void aDamagedProjectFailsWithItsProblem() {
        assertThatThrownBy(() -> load("a.karez", "PK\3\4 cut short"))
                .isInstanceOf(WrappedException.class)
                .hasMessageContaining("a.karez");

        assertThat(resources.getResources().getFirst().getErrors())
                .singleElement()
                .isInstanceOf(ProblemDiagnostic.class);
    }

    @Test
    void aSaveThatFailsLeavesTheFileAsItWas() throws IOException {
        Resource resource = load("a.inp", MODEL);

        assertThatThrownBy(() -> resource.save(Map.of("encoding", "US-ASCII"))).isInstanceOf(IOException.class);
        resource.getContents().add(KarezFactory.eINSTANCE.createPipe());
        assertThatThrownBy(() -> resource.save(null)).hasMessageContaining("exactly one network");

        assertThat(resource.getErrors()).hasSize(1);
        assertThat(Files.readString(folder.resolve("a.inp"))).isEqualTo(MODEL);
    }

    @Test
    void anUnchangedModelIsNotWrittenIfTheOptionSaysSo() throws IOException {
        Resource resource = load("a.inp", MODEL);
        Path file = Files.setLastModifiedTime(folder.resolve("a.inp"), FileTime.fromMillis(0));
        Map<String, String> ifChanged =
                Map.of(Resource.OPTION_SAVE_ONLY_IF_CHANGED, Resource.OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);

        resource.save(ifChanged);
        assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
        pipeOf(resource).setLength(90);
        resource.save(ifChanged);

        assertThat(file).content(UTF_8).contains("90");
    }

    @Test
    void aStreamIsReadInTheEncodingThatTheOptionsName() throws IOException {
        Resource resource = resources.createResource(URI.createURI("memory:/a.inp"));
        byte[] bytes = MODEL.replace("Café", "Ключ").getBytes(Charset.forName("KOI8-R"));

        resource.load(new ByteArrayInputStream(bytes), Map.of("encoding", "KOI8-R"));

        assertThat(pipeOf(resource).getTo().getId()).isEqualTo("Ключ");
    }

    @Test
    void aModelInAZipArchiveIsLoadedAndSaved() throws IOException {
        Path archive = folder.resolve("models.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry("a.inp"));
            zip.write(MODEL.getBytes(UTF_8));
        }
        URI entry = URI.createURI("archive:" + uri(archive) + "!/a.inp");
        Resource resource = resources.getResource(entry, true);

        pipeOf(resource).setDiameter(250);
        resource.save(null);
        assertThatThrownBy(() -> resource.save(Map.of("encoding", "US-ASCII"))).isInstanceOf(IOException.class);

        assertThat(pipeOf(new ResourceSetImpl().getResource(entry, true)).getDiameter())
                .isEqualTo(250);
    }
}
