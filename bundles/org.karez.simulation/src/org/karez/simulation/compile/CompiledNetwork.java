package org.karez.simulation.compile;

import java.util.List;
import org.karez.model.HydraulicOptions;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.TimeOptions;
import org.karez.model.TimeSteps;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.solver.energy.EnergyNetwork;
import org.karez.solver.network.Convergence;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Schedule;
import org.karez.solver.quality.QualityNetwork;

/**
 * A model as the solver takes it.
 *
 * @param quality null if the model asks for none
 * @param controls the enabled ones, in the solver's order
 * @param rules the same
 */
public record CompiledNetwork(
        Units units,
        Numbering numbering,
        HydraulicNetwork hydraulics,
        EnergyNetwork energy,
        QualityNetwork quality,
        double[] initialQuality,
        List<SimpleControl> controls,
        List<Rule> rules) {

    /** Compiles a model in which validation finds no error. */
    public static CompiledNetwork of(Network network) {
        Context context = new Context(network);
        Numbering numbering = context.numbering;
        NodeCompiler nodes = new NodeCompiler(context);
        LinkCompiler links = new LinkCompiler(context);
        ControlCompiler operation = new ControlCompiler(context);
        List<SimpleControl> controls =
                network.getControls().stream().filter(SimpleControl::isEnabled).toList();
        List<Rule> rules = network.getRules().stream().filter(Rule::isEnabled).toList();
        HydraulicNetwork hydraulics = new HydraulicNetwork(
                numbering.topology(),
                numbering.nodes().stream().mapToDouble(context::elevation).toArray(),
                nodes.junctions(),
                numbering.storages.stream().map(nodes::storage).toList(),
                links.pipes(),
                numbering.pumps.stream().map(links::pump).toList(),
                numbering.valves.stream().map(links::valve).toList(),
                controls.stream().map(operation::control).toList(),
                rules.stream().map(operation::rule).toList(),
                convergence(context),
                schedule(network.getTimes()));
        EnergyNetwork energy = new EnergyNetwork(
                numbering.pumps.stream().map(links::drive).toList(),
                network.getHydraulics().getSpecificGravity(),
                network.getEnergy().getDemandCharge());
        double[] initial =
                numbering.nodes().stream().mapToDouble(Node::getInitialQuality).toArray();
        QualityNetwork quality = new QualityCompiler(context).compile(initial);
        return new CompiledNetwork(context.units, numbering, hydraulics, energy, quality, initial, controls, rules);
    }

    private static Convergence convergence(Context context) {
        HydraulicOptions options = context.network.getHydraulics();
        return new Convergence(
                options.getTrials(),
                options.isContinueUnbalanced() ? options.getExtraTrials() : 0,
                !options.isContinueUnbalanced(),
                Math.clamp(options.getAccuracy(), 1e-5, 0.1),
                context.convert(options.getHeadError(), Quantity.LENGTH),
                context.convert(options.getFlowChange(), Quantity.FLOW),
                options.getCheckFrequency(),
                options.getMaximumCheck(),
                options.getDampLimit(),
                options.getHeadTolerance(),
                options.getFlowTolerance(),
                options.getLeastGradient());
    }

    private static Schedule schedule(TimeOptions times) {
        TimeSteps steps = TimeSteps.of(times);
        return new Schedule(
                times.getDuration(),
                steps.hydraulic(),
                steps.quality(),
                steps.rule(),
                steps.pattern(),
                times.getPatternStart(),
                steps.report(),
                steps.reportStart(),
                times.getStartClockTime() % Schedule.DAY);
    }
}
