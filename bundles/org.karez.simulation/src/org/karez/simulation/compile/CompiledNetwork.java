package org.karez.simulation.compile;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.karez.model.HydraulicOptions;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.TimeOptions;
import org.karez.model.TimeSteps;
import org.karez.model.fitting.ComponentInstance;
import org.karez.model.fitting.Components;
import org.karez.model.text.RunCalendar;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.solver.energy.EnergyNetwork;
import org.karez.solver.network.Convergence;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.RunTimes;
import org.karez.solver.quality.QualityNetwork;

/**
 * A model as the solver takes it.
 *
 * @param quality null if the model asks for none
 * @param controls the enabled ones, in the solver's order
 * @param rules the enabled ones, in the solver's order
 */
public record CompiledNetwork(
        Units units,
        RunCalendar calendar,
        Numbering numbering,
        HydraulicNetwork hydraulics,
        EnergyNetwork energy,
        QualityNetwork quality,
        double[] initialQuality,
        List<SimpleControl> controls,
        List<Rule> rules,
        List<ComponentInstance> components) {

    /** Compiles a model in which validation finds no error. */
    public static CompiledNetwork of(Network network, double finestAccuracy) {
        return compile(new CompileContext(network, new Numbering(network)), null, Set.of(), finestAccuracy);
    }

    /** Recompiles after objects of the given kinds have changed, and shares the rest. Nodes and links are the same. */
    public CompiledNetwork revised(Network network, Set<EClass> changed, double finestAccuracy) {
        return compile(new CompileContext(network, numbering), this, changed, finestAccuracy);
    }

    private static CompiledNetwork compile(
            CompileContext context, CompiledNetwork old, Set<EClass> changed, double finestAccuracy) {
        Predicate<List<EClass>> stale = kinds -> old == null
                || changed.contains(Literals.HYDRAULIC_OPTIONS)
                || kinds.stream().anyMatch(kind -> changed.stream().anyMatch(kind::isSuperTypeOf));
        Network network = context.network;
        Numbering numbering = context.numbering;
        boolean nodesChanged = stale.test(List.of(Literals.NODE));
        NodeCompiler nodes = new NodeCompiler(context);
        LinkCompiler links = new LinkCompiler(context);
        ControlCompiler operation = new ControlCompiler(context);
        List<SimpleControl> controls =
                network.getControls().stream().filter(SimpleControl::isEnabled).toList();
        List<Rule> rules = network.getRules().stream().filter(Rule::isEnabled).toList();
        HydraulicNetwork hydraulics = new HydraulicNetwork(
                old == null ? numbering.topology() : old.hydraulics.topology(),
                nodesChanged
                        ? numbering.nodes().stream()
                                .mapToDouble(context::elevation)
                                .toArray()
                        : old.hydraulics.elevation(),
                stale.test(List.of(Literals.JUNCTION, Literals.DEMAND, Literals.PATTERN))
                        ? nodes.junctions()
                        : old.hydraulics.junctions(),
                numbering.storages.stream().map(nodes::storage).toList(),
                stale.test(List.of(Literals.PIPE)) ? links.pipes() : old.hydraulics.pipes(),
                numbering.pumps.stream().map(links::pump).toList(),
                numbering.valves.stream().map(links::valve).toList(),
                controls.stream().map(operation::control).toList(),
                rules.stream().map(operation::rule).toList(),
                convergence(context, accuracy(network, finestAccuracy)),
                schedule(network.getTimes()));
        EnergyNetwork energy = new EnergyNetwork(
                numbering.pumps.stream().map(links::drive).toList(),
                network.getHydraulics().getSpecificGravity(),
                network.getEnergy().getDemandCharge());
        double[] initial = nodesChanged
                ? numbering.nodes().stream()
                        .mapToDouble(Node::getInitialQuality)
                        .toArray()
                : old.initialQuality;
        QualityNetwork quality = stale.test(List.of(
                        Literals.NODE, Literals.SOURCE, Literals.PIPE, Literals.PATTERN, Literals.QUALITY_OPTIONS))
                ? new QualityCompiler(context).compile(initial)
                : old.quality;
        return new CompiledNetwork(
                context.units,
                RunCalendar.of(network),
                numbering,
                hydraulics,
                energy,
                quality,
                initial,
                controls,
                rules,
                Components.in(network).stream()
                        .map(component -> new ComponentInstance(component, context.units))
                        .toList());
    }

    public static double accuracy(Network network, double finest) {
        return Math.clamp(network.getHydraulics().getAccuracy(), finest, 0.1);
    }

    private static Convergence convergence(CompileContext context, double accuracy) {
        HydraulicOptions options = context.network.getHydraulics();
        return new Convergence(
                options.getTrials(),
                options.isContinueUnbalanced() ? options.getExtraTrials() : 0,
                !options.isContinueUnbalanced(),
                accuracy,
                context.convert(options.getHeadError(), Quantity.LENGTH),
                context.convert(options.getFlowChange(), Quantity.FLOW),
                options.getCheckFrequency(),
                options.getMaximumCheck(),
                options.getDampLimit(),
                options.getHeadTolerance(),
                options.getFlowTolerance(),
                options.getLeastGradient(),
                !"false".equals(System.getProperty("karez.fallback")));
    }

    private static RunTimes schedule(TimeOptions times) {
        TimeSteps steps = TimeSteps.of(times);
        return new RunTimes(
                times.getDuration(),
                steps.hydraulic(),
                steps.quality(),
                steps.rule(),
                steps.pattern(),
                times.getPatternStart(),
                steps.report(),
                steps.reportStart(),
                times.getStartClockTime() % RunTimes.DAY);
    }
}
