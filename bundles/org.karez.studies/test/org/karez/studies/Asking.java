package org.karez.studies;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.io.Project;
import org.karez.model.Demand;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.Variable;

/** Runs a study, and reads its report. */
record Asking(StudyType.Result result) {
    static Network town() {
        return Project.open(Path.of("../../examples/town.inp")).network();
    }

    static Network tutorial() {
        return Project.open(Path.of("../../examples/tutorial.inp")).network();
    }

    /** Each argument is name=value. */
    static Asking of(String study, Network network, String... arguments) {
        Map<String, String> values = Stream.of(arguments)
                .map(each -> each.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return new Asking(StudyType.named(study).run(network, "a", values, null, share -> {}));
    }

    List<List<Object>> rows(String titleStart) {
        Table table = result.content().data().stream()
                .filter(each -> each.title().startsWith(titleStart))
                .reduce((one, later) -> later)
                .orElseThrow();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.row(row).stream().map(Column::plain).toList())
                .toList();
    }

    double figure(String label) {
        return Networks.only(Block.Figures.class, result.content().blocks()).stream()
                .flatMap(each -> each.figures().stream())
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** A plain run of a copy that has been edited: its values at each reporting time, by ID. */
    static List<Map<String, Double>> plainRun(Network network, Variable variable, Consumer<Network> edit) {
        Network copy = Networks.copy(network);
        edit.accept(copy);
        Simulation simulation = new Simulation(copy);
        List<? extends Element> elements = variable == Variable.FLOW ? simulation.links() : simulation.nodes();
        List<Map<String, Double>> periods = new ArrayList<>();
        simulation.run(new RunListener() {
            @Override
            public boolean wantsPeriods() {
                return true;
            }

            @Override
            public void period(Period period) {
                periods.add(IntStream.range(0, elements.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                i -> elements.get(i).getId(), i -> (double) period.column(variable)[i])));
            }
        });
        return periods;
    }

    static Junction junction(Network network, Object id) {
        return (Junction) Networks.byId(network.getNodes()).get(id);
    }

    static Pipe pipe(Network network, Object id) {
        return (Pipe) Networks.byId(network.getLinks()).get(id);
    }

    /** A demand that follows no pattern. */
    static void draw(Network network, Object id, double flow) {
        org.karez.model.Pattern flat = eINSTANCE.createPattern();
        flat.setId("Flat");
        flat.getMultipliers().add(1.0);
        network.getPatterns().add(flat);
        Demand demand = eINSTANCE.createDemand();
        demand.setBaseFlow(flow);
        demand.setPattern(flat);
        junction(network, id).getDemands().add(demand);
    }
}
