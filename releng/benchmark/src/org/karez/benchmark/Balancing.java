package org.karez.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.model.Network;
import org.karez.model.Statistic;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.Period;

/** Counts the networks that balance, by {@link Residuals} and not by an engine's own word. */
public final class Balancing {
    private static final int MAZES = 2000;

    /** In cubic feet. */
    private static final double TENTH_OF_A_LITRE = 0.1 / 28.317;

    private Balancing() {}

    /** Arguments: "mazes" and EPANET's library; or "check", the most hours to run, and networks that must balance. */
    public static void main(String[] arguments) throws IOException {
        if (arguments[0].equals("mazes")) {
            compareOnMazes(NativeEngine.Toolkit.load(Path.of(arguments[1])));
        } else {
            long failed = Stream.of(arguments)
                    .skip(2)
                    .filter(file -> !check(Path.of(file), 3600 * Long.parseLong(arguments[1])))
                    .count();
            System.exit(failed == 0 ? 0 : 1);
        }
    }

    private static void compareOnMazes(NativeEngine.Toolkit toolkit) throws IOException {
        Path folder = Files.createTempDirectory("karez-mazes");
        Path model = folder.resolve("maze.inp");
        Path report = folder.resolve("maze.rpt");
        Path results = folder.resolve("maze.out");
        Map<String, List<Integer>> seeds = new TreeMap<>();
        for (int seed = 0; seed < MAZES; seed++) {
            Files.writeString(model, ValveMaze.of(seed));
            Project project = Project.open(model);
            Simulation simulation = new Simulation(project.network());
            List<Residuals> periods = new ArrayList<>();
            boolean karez = isBalanced(run(simulation, periods::add)) && isSound(periods.getFirst());
            boolean epanet = NativeEngine.run(toolkit, model, report, results)
                    && !Files.readString(report).contains("unbalanced");
            if (epanet) {
                project.add(results, Arguments.NONE);
                epanet = isSound(new Residuals(
                        project.network(),
                        simulation.nodes(),
                        project.results().orElseThrow().read(0)));
            }
            seeds.computeIfAbsent(
                            karez ? epanet ? "Both" : "Karez alone" : epanet ? "EPANET alone" : "Neither",
                            key -> new ArrayList<>())
                    .add(seed);
        }
        seeds.forEach((who, all) -> System.out.println(who + ": " + all.size() + ", such as the seeds "
                + all.stream().limit(12).toList()));
        for (Path file : List.of(model, report, results, folder)) {
            Files.delete(file);
        }
    }

    private static boolean isSound(Residuals period) {
        return period.faults().isEmpty() && period.unsolvable() == 0;
    }

    private static boolean isBalanced(Outcome outcome) {
        return !outcome.failed()
                && outcome.problems().stream().noneMatch(problem -> problem.code() == 1 || problem.code() == 2);
    }

    /**
     * EPANET's path takes a pressure valve's flow from the trial before, and ACCURACY alone lets that leave a gap at
     * its node. So a network with such gaps must close them under a limit on the change of each flow, and with no
     * extra trials in which statuses are frozen.
     */
    private static boolean check(Path model, long longest) {
        Network network = Project.open(model).network();
        network.getTimes().setDuration(Math.min(network.getTimes().getDuration(), longest));
        network.getTimes().setStatistic(Statistic.NONE);
        Outcome[] outcome = new Outcome[1];
        if (check(model.getFileName().toString(), network, outcome)) {
            return true;
        }
        boolean balanced = isBalanced(outcome[0]);
        network.getHydraulics().setFlowChange(Units.of(network).scale(Quantity.FLOW) * TENTH_OF_A_LITRE);
        network.getHydraulics().setExtraTrials(0);
        return balanced && check("  with FLOWCHANGE of 0.1 L/s", network, outcome);
    }

    private static boolean check(String name, Network network, Outcome[] ended) {
        List<List<String>> faults = new ArrayList<>();
        long[] starved = {0};
        Outcome outcome = run(new Simulation(network), period -> {
            faults.add(period.faults());
            starved[0] += period.unsolvable() > 0 ? 1 : 0;
        });
        ended[0] = outcome;
        List<String> all = faults.stream().flatMap(List::stream).toList();
        System.out.printf(
                "%s: %s, %d periods, %d with a part that has no solution, %d residuals too large %s%n",
                name,
                isBalanced(outcome) ? "balanced" : "NOT BALANCED",
                faults.size(),
                starved[0],
                all.size(),
                all.stream().distinct().limit(2).toList());
        return isBalanced(outcome) && all.isEmpty();
    }

    private static Outcome run(Simulation simulation, Consumer<Residuals> checks) {
        return simulation.run(new RunListener() {
            @Override
            public boolean wantsPeriods() {
                return true;
            }

            @Override
            public void period(Period period) {
                checks.accept(new Residuals(simulation.network(), simulation.nodes(), period));
            }
        });
    }
}
