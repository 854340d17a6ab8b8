package org.karez.simulation.compile;

import java.util.List;
import org.karez.model.Links;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.Source;
import org.karez.model.Tank;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.units.Fluid;
import org.karez.model.units.Quantity;
import org.karez.solver.network.RunTimes;
import org.karez.solver.quality.QualityNetwork;

/** Compiles sources, mixing and reactions. */
final class QualityCompiler {
    private final CompileContext context;
    private final QualityOptions options;

    QualityCompiler(CompileContext context) {
        this.context = context;
        options = context.network.getQuality();
    }

    /** Null if the model asks for no analysis of quality. */
    QualityNetwork compile(double[] initial) {
        if (options.getAnalysis() == QualityAnalysis.NONE) {
            return null;
        }
        List<Node> nodes = context.numbering.nodes();
        List<Pipe> pipes = context.numbering.pipes;
        return new QualityNetwork(
                QualityNetwork.Substance.valueOf(options.getAnalysis().name()),
                options.getAnalysis() == QualityAnalysis.TRACE ? context.numbering.of(options.getTraceNode()) : -1,
                initial,
                options.getTolerance(),
                nodes.stream().map(node -> source(node.getSource())).toArray(QualityNetwork.Source[]::new),
                context.numbering.storages.stream().map(this::store).toList(),
                new QualityNetwork.Kinetics(
                        options.getBulkOrder(),
                        options.getTankOrder(),
                        options.getWallOrder() == 1,
                        options.getLimitingConcentration(),
                        pipes.stream().mapToDouble(this::bulkCoefficient).toArray(),
                        pipes.stream().mapToDouble(this::wallCoefficient).toArray(),
                        Fluid.relativeDiffusivity(context.network) * Fluid.DIFFUSIVITY));
    }

    private QualityNetwork.Source source(Source source) {
        return source == null
                ? null
                : new QualityNetwork.Source(
                        QualityNetwork.Dosing.valueOf(source.getType().name()),
                        source.getStrength(),
                        context.pattern(source.getPattern()));
    }

    private QualityNetwork.Store store(Node node) {
        if (!(node instanceof Tank tank)) {
            return null;
        }
        double perDay = Components.has(tank, ComponentType.Role.REACTION_LAW)
                ? 0
                : tank.isSetBulkCoefficient() ? tank.getBulkCoefficient() : options.getBulkCoefficient();
        return new QualityNetwork.Store(
                QualityNetwork.Mixing.valueOf(tank.getMixingModel().name()),
                tank.getMixingFraction(),
                perDay / RunTimes.DAY);
    }

    private double bulkCoefficient(Pipe pipe) {
        return Components.has(pipe, ComponentType.Role.REACTION_LAW)
                ? 0
                : (pipe.isSetBulkCoefficient() ? pipe.getBulkCoefficient() : options.getBulkCoefficient())
                        / RunTimes.DAY;
    }

    /** A length per time at first order, a mass per area and time at order zero. */
    private double wallCoefficient(Pipe pipe) {
        double length = context.units.scale(Quantity.LENGTH);
        double perSecond = Links.wallCoefficient(pipe, context.network) / RunTimes.DAY;
        return options.getWallOrder() == 1 ? perSecond / length : perSecond * length * length;
    }
}
