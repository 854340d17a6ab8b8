package org.karez.io.inp;

import java.util.List;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.MixingModel;
import org.karez.model.Node;
import org.karez.model.Reservoir;
import org.karez.model.Source;
import org.karez.model.Tank;

/** The lines of a node. */
final class NodeEntries {
    private NodeEntries() {}

    static void add(Node node, Entries entries) {
        switch (node) {
            case Junction junction -> addJunction(junction, entries);
            case Tank tank -> addTank(tank, entries);
            default -> {
                Reservoir reservoir = (Reservoir) node;
                entries.add(
                        Section.RESERVOIRS,
                        null,
                        Line.of(node, reservoir.getHead())
                                .andAny(reservoir.getHeadPattern())
                                .commented(node.getDescription()));
            }
        }
        ComponentLines.add(
                node,
                node instanceof Junction
                        ? Section.JUNCTIONS
                        : node instanceof Tank ? Section.TANKS : Section.RESERVOIRS,
                entries);
        entries.addTag("NODE", node, Literals.NODE__TAG, node.getTag());
        if (entries.wants(node, Literals.NODE__INITIAL_QUALITY)) {
            entries.add(Section.QUALITY, Literals.NODE__INITIAL_QUALITY, Line.of(node, node.getInitialQuality()));
        }
        Source source = node.getSource();
        if (source != null) {
            entries.add(
                    Section.SOURCES,
                    Literals.NODE__SOURCE,
                    Line.of(node, Keywords.SOURCE_TYPES.spell(source.getType()), source.getStrength())
                            .andAny(source.getPattern()));
        }
        if (node.getPosition() != null) {
            entries.add(Section.COORDINATES, Literals.NODE__POSITION, Line.of(node, node.getPosition()));
        }
    }

    /** A single demand with no category stands on the junction's own line. */
    private static void addJunction(Junction junction, Entries entries) {
        List<Demand> demands = junction.getDemands();
        List<Line> listed =
                demands.stream().map(demand -> line(junction, demand)).toList();
        Line line = Line.of(junction, junction.getElevation()).commented(junction.getDescription());
        if (listed.size() == 1
                && listed.getFirst().comment() == null
                && !entries.layout().has(Literals.JUNCTION__DEMANDS)) {
            entries.add(
                    Section.JUNCTIONS,
                    null,
                    line.and(demands.getFirst().getBaseFlow())
                            .andAny(demands.getFirst().getPattern()));
        } else {
            entries.add(Section.JUNCTIONS, null, line);
            entries.add(Section.DEMANDS, Literals.JUNCTION__DEMANDS, listed);
        }
        if (entries.wants(junction, Literals.JUNCTION__EMITTER_COEFFICIENT)) {
            entries.add(
                    Section.EMITTERS,
                    Literals.JUNCTION__EMITTER_COEFFICIENT,
                    Line.of(junction, junction.getEmitterCoefficient()));
        }
    }

    static Line line(Junction junction, Demand demand) {
        return Line.of(junction, demand.getBaseFlow())
                .andAny(demand.getPattern())
                .commented(demand.getCategory());
    }

    private static void addTank(Tank tank, Entries entries) {
        Line line = Line.of(
                        tank,
                        tank.getElevation(),
                        tank.getInitialLevel(),
                        tank.getMinimumLevel(),
                        tank.getMaximumLevel(),
                        tank.getDiameter(),
                        tank.getMinimumVolume())
                .andAny(tank.getVolumeCurve());
        if (tank.isCanOverflow()) {
            line = line.and(tank.getVolumeCurve() == null ? "* YES" : "YES");
        }
        entries.add(Section.TANKS, null, line.commented(tank.getDescription()));
        if (entries.wants(tank, Literals.TANK__MIXING_MODEL)) {
            Line mixing = Line.of(tank, Keywords.MIXING_MODELS.spell(tank.getMixingModel()));
            entries.add(
                    Section.MIXING,
                    Literals.TANK__MIXING_MODEL,
                    tank.getMixingModel() == MixingModel.TWO_COMPARTMENT
                            ? mixing.and(tank.getMixingFraction())
                            : mixing);
        }
        if (tank.isSetBulkCoefficient()) {
            entries.add(
                    Section.REACTIONS,
                    Literals.TANK__BULK_COEFFICIENT,
                    Line.of("TANK", tank, tank.getBulkCoefficient()));
        }
    }
}
