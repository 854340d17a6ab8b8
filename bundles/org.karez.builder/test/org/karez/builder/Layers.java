package org.karez.builder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.builder.log.BuildLog;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerSource;
import org.karez.builder.recipe.LayerStore;
import org.karez.builder.recipe.Recipe;
import org.karez.builder.recipe.RecipeWords;
import org.karez.builder.repair.Doubt;
import org.karez.builder.repair.DoubtFinder;
import org.karez.builder.repair.DoubtKind;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecorder;
import org.karez.simulation.variables.Readings;

/** Small layers for tests, written as CSV with well-known text, and the models that are built from them. */
public final class Layers {
    public final Recipe recipe = new Recipe();
    public final RecipeWords words = new RecipeWords(recipe);

    private final Path folder;

    public Layers(Path folder) {
        this.folder = folder;
    }

    /** Each row ends with its points, as in {@code A,100|0 0,50 0}. Writing a role again replaces its file. */
    public Layers with(LayerRole role, String headings, String... rows) {
        String text = headings + ",wkt\n"
                + Stream.of(rows)
                        .map(row -> row.split("\\|", -1))
                        .map(parts -> parts[0] + ",\""
                                + (role == LayerRole.ZONES
                                        ? "POLYGON((" + parts[1] + "))"
                                        : (parts[1].contains(",") ? "LINESTRING(" : "POINT(") + parts[1] + ")")
                                + "\"\n")
                        .collect(Collectors.joining());
        return with(role, role.id() + ".csv", text.getBytes(UTF_8));
    }

    public Layers with(LayerRole role, String name, byte[] content) {
        try {
            Path file = Files.write(folder.resolve(name), content);
            if (recipe.sources(role).isEmpty()) {
                recipe.sources.add(new LayerSource(role, file, ""));
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Pipes of an ID and a diameter. */
    public Layers pipes(String... rows) {
        return with(LayerRole.PIPES, "id,diameter", rows);
    }

    public Network build() {
        return ModelBuilder.build(recipe.copy(), new LayerStore(), null, share -> {});
    }

    public static BuildLog logOf(Network network) {
        return BuildLog.of(network.getBuildRecord().getBuildLog());
    }

    public static Pipe pipe(Network network, String id) {
        return (Pipe) Networks.byId(network.getLinks()).get(id);
    }

    public static Node node(Network network, String id) {
        return Networks.byId(network.getNodes()).get(id);
    }

    public static List<String> linkIds(Network network) {
        return network.getLinks().stream().map(Link::getId).toList();
    }

    public static List<DoubtKind> doubts(Network network, DoubtKind... wanted) {
        return DoubtFinder.in(network).stream()
                .map(Doubt::kind)
                .filter(List.of(wanted)::contains)
                .toList();
    }

    /** The pressure at each node at the start of a run. */
    public static Map<Node, Double> pressures(Network network) {
        assertThat(Validation.check(network)).noneMatch(Problem::isError);
        try (ResultStore store = new ResultStore(1 << 24)) {
            Simulation simulation = new Simulation(network);
            RunRecorder recorder = new RunRecorder(simulation, store);
            Readings readings = new Readings(
                    network,
                    recorder.finish(simulation.run(recorder.listener())).at(0));
            return network.getNodes().stream()
                    .collect(Collectors.toMap(node -> node, node -> readings.number("pressure", node)));
        }
    }
}
