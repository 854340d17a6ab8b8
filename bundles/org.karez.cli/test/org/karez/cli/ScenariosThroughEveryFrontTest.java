package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.api.Model;
import org.karez.editing.Draft;
import org.karez.editing.edit.Deletion;
import org.karez.editing.edit.DrawingEdits;
import org.karez.editing.edit.NodeMerge;
import org.karez.editing.edit.PipeSplit;
import org.karez.editing.field.Category;
import org.karez.editing.field.GroupEdit;
import org.karez.editing.store.ModelFile;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.LinkState;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.SimpleControl;
import org.karez.model.TimeControl;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;
import org.karez.model.units.Units;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.Stepper;

/**
 * Edits a project through the Java API, the workbench's editing and the command line, saving and reopening it after
 * each. The judge is a plain model for each scenario, which has never been in a project: the heads must stay its heads.
 * The toolkit and the server are not here, as neither saves a project.
 */
class ScenariosThroughEveryFrontTest {
    private static final List<String> SCENARIOS = Arrays.asList(null, "A", "B", "C");

    private Random random;
    private Path file;
    private int count;

    /** By scenario. Elements are known by their descriptions, which no edit changes. */
    private final Map<String, Network> plain = new HashMap<>();

    @Property(seed = "14", tries = 25, shrinking = ShrinkingMode.OFF)
    void everyScenarioKeepsItsMeaning(@ForAll long seed) throws IOException {
        random = new Random(seed);
        file = Files.createTempFile("fronts", ".karez");
        try {
            createProject();
            for (int i = 0; i < 8; i++) {
                int edit = random.nextInt(10);
                if (edit < 2) {
                    throughTheApi();
                } else if (edit < 8) {
                    inTheWorkbench(edit - 2);
                } else {
                    onTheCommandLine(edit == 8);
                }
                Network reopened = Project.open(file).network();
                for (String name : SCENARIOS) {
                    Map<String, Double> heads = heads(Scenarios.resolve(reopened, name));
                    heads(plain.get(name))
                            .forEach((node, head) -> assertThat(heads.get(node))
                                    .as("%s in %s after edit %s", node, name, edit)
                                    .isCloseTo(head, within(0.005)));
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    private <T> T any(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    /** Few enough for the edits to meet what the scenarios change. */
    private static List<Pipe> mains(Network network) {
        return Networks.only(Pipe.class, network.getLinks()).stream()
                .filter(pipe -> String.valueOf(pipe.getDescription()).matches("P[6-9]|P2[1-4]"))
                .toList();
    }

    private void createProject() {
        Network network = Project.open(Invocation.TOWN).network();
        network.getTimes().setDuration(0);
        network.getHydraulics().setAccuracy(1e-5);
        Stream.concat(network.getNodes().stream(), network.getLinks().stream())
                .forEach(element -> element.setDescription(element.getId()));
        plain.put(null, Networks.copy(network));
        for (String name : SCENARIOS.subList(1, SCENARIOS.size())) {
            Scenarios.add(network, name, name.equals("B") ? "A" : null);
            Scenarios.enter(network, name);
            any(mains(network)).setDiameter(80 + random.nextInt(300));
            any(mains(network)).setLength(100 + random.nextInt(900));
            Demands.setTotal((Junction) any(mains(network)).getTo(), 20 + random.nextInt(40));
            Pipe twin = EcoreUtil.copy(any(mains(network)));
            twin.setId("Twin" + name);
            twin.setDescription(null);
            network.getLinks().add(twin);
            network.getControls().add(closing(any(mains(network))));
            plain.put(name, Scenarios.resolve(network, name));
        }
        Formats.named("karez").write(network, null, file, Arguments.NONE);
    }

    private static SimpleControl closing(Pipe pipe) {
        TimeControl control = eINSTANCE.createTimeControl();
        control.setAction(eINSTANCE.createLinkAction());
        control.getAction().setLink(pipe);
        control.getAction().setState(LinkState.CLOSED);
        return control;
    }

    private void throughTheApi() {
        Model model = Model.open(file);
        Pipe one = any(mains(model.network()));
        Pipe other = any(mains(model.network()));
        String id = one.getId();
        one.setId(other.getId());
        other.setId(id);
        one.getTo().setId("Node" + ++count);
        any(model.network().getPatterns()).setId("Pattern" + count);
        model.save(file);
    }

    private void inTheWorkbench(int edit) {
        Draft draft = new Draft(Project.open(file).network());
        Network network = draft.network();
        Pipe pipe = any(mains(network));
        switch (edit) {
            case 0 -> {
                draft.edit("", () -> Scenarios.enter(network, any(SCENARIOS)));
                Category.PIPE.field("id").orElseThrow().set(draft, List.of(any(mains(network))), "Main" + ++count);
                Category.JUNCTION
                        .field("id")
                        .orElseThrow()
                        .set(draft, List.of(any(mains(network)).getTo()), "Node" + count);
            }
            case 1 -> PipeSplit.halve(draft, pipe);
            case 2 -> DrawingEdits.reverse(draft, List.of(pipe));
            case 3 -> new NodeMerge(draft, List.of(pipe.getFrom(), deadEndAt(draft, pipe.getFrom()))).apply();
            case 4 -> {
                Category.PIPE.field("id").orElseThrow().set(draft, List.of(pipe), "Main" + ++count);
                PipeSplit.halve(draft, pipe);
                new Deletion(draft, List.of(pipe.getFrom())).apply();
                IntStream.range(0, 3).forEach(step -> draft.history().undo());
                IntStream.range(0, random.nextInt(3))
                        .forEach(step -> draft.history().redo());
            }
            default -> {
                new GroupEdit(Category.PIPE.field("roughness").orElseThrow(), GroupEdit.Operation.MULTIPLY, "0.9")
                        .apply(draft, draft.objects(Category.PIPE));
                // The pipes that a scenario adds are not in the base, so an edit of the base does not reach them.
                plain.values().stream()
                        .flatMap(each -> Networks.only(Pipe.class, each.getLinks()).stream())
                        .filter(each -> each.getDescription() != null)
                        .forEach(each -> each.setRoughness(0.9 * each.getRoughness()));
            }
        }
        ModelFile.of(file, Formats.named("karez")).save(network, false);
    }

    private static Node deadEndAt(Draft draft, Node node) {
        Node end = DrawingEdits.addNode(draft, Literals.JUNCTION, node.getPosition());
        DrawingEdits.addLink(draft, Literals.PIPE, node, List.of(), end);
        return end;
    }

    private void onTheCommandLine(boolean units) throws IOException {
        Path island = Files.writeString(
                Files.createTempFile("island", ".inp"),
                "[RESERVOIRS]\nWorks 100\n[JUNCTIONS]\nL22 0 5\n"
                        + "[PIPES]\nTwinA Works L22 100 6 100\n[OPTIONS]\nUNITS GPM\n");
        Invocation converted = units
                ? Invocation.of("convert", file, file, "--units", any(List.of("GPM", "CMH", "MGD", "LPS")))
                : Invocation.of("convert", file, file, "--add", island, "-D", "clashes=rename");
        Files.delete(island);
        assertThat(converted.status()).as(converted.err()).isZero();
    }

    /** In metres, at the junctions of the first model that are fed. */
    private static Map<String, Double> heads(Network network) {
        assertThat(Validation.check(network)).noneMatch(Problem::isError);
        Stepper run = new Simulation(network).start(new RunListener() {}, false);
        assertThat(run.balance()).isTrue();
        return IntStream.range(0, run.simulation().junctionCount())
                .filter(node -> run.simulation().nodes().get(node).getDescription() != null
                        && !run.state().isCutOff(node))
                .boxed()
                .collect(Collectors.toMap(
                        node -> run.simulation().nodes().get(node).getDescription(),
                        node -> Units.METRES_PER_FOOT * run.state().head(node)));
    }
}
