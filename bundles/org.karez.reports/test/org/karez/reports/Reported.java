package org.karez.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.model.Networks;
import org.karez.model.problem.Problem;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.RunRecorder;

/** A model that has run, with all its results on disk. */
record Reported(Project project, RunRecord run) {
    static final Path TOWN = Path.of("..", "..", "examples", "town.inp");
    static final Path FEATURES = Path.of("..", "org.karez.io", "test", "networks");

    /** 100 m of head feed one junction, 10 m up, through a pipe that loses nothing to speak of. */
    static final String LINE = """
            [JUNCTIONS]
            J 10 5 Day
            [RESERVOIRS]
            R 100
            [PIPES]
            P R J 10 2000 140
            [PATTERNS]
            Day 1 2 3
            [TIMES]
            Duration 2
            [OPTIONS]
            Units LPS
            """;

    static Reported of(Path model) {
        Project project = Project.open(model);
        assertThat(project.problems()).noneMatch(Problem::isError);
        Simulation simulation = new Simulation(project.network());
        RunRecorder recorder = new RunRecorder(simulation, new ResultStore(0));
        return new Reported(project, recorder.finish(simulation.run(recorder.listener())));
    }

    static Reported of(Path folder, String text) throws IOException {
        return of(Files.writeString(folder.resolve("model.inp"), text));
    }

    /** Parameters are as name=value. */
    Content build(String id, String... parameters) {
        Map<String, String> values = Stream.of(parameters)
                .map(each -> each.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return ReportType.named(id).build(run, "model.inp", new Arguments(values), share -> {});
    }

    static Chart chart(Content content) {
        return Networks.only(Chart.class, content.blocks()).getFirst();
    }

    /** The rows of the table whose title begins so, with a bar between cells. */
    static List<String> rows(Content content, String title) {
        Table table = content.data().stream()
                .filter(each -> each.title().startsWith(title))
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> String.join("|", table.texts(row)))
                .toList();
    }

    static double figure(Content content, String label) {
        return Networks.only(Block.Figures.class, content.blocks()).getFirst().figures().stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow()
                .value();
    }

    static byte[] bytes(Content content, ReportFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(content, PageSetup.of(PageSetup.Paper.A4, false), out, share -> {});
        return out.toByteArray();
    }

    static String text(Content content, ReportFormat format) throws IOException {
        return new String(bytes(content, format), UTF_8);
    }
}
