package org.karez.studies.builtin;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.map.LimitLegends;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.ServiceLimit;
import org.karez.model.Tank;
import org.karez.model.TankGeometry;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.text.Names;
import org.karez.model.text.RunCalendar;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.summary.Consumers;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Finding;
import org.karez.studies.Inquiry;

/** Who loses supply or pressure in an outage, compared with the same hours without it. */
final class ShutdownEffects {

    /** A tank that would run empty within this time after the outage is warned of. */
    private static final double OVERRUN_HOURS = 2;

    private final Inquiry inquiry;
    private final Network network;
    private final Units units;
    private final Finding usual;
    private final Finding outage;
    private final int[] customers;

    /** The junctions with customers that have no water at some time, and would have had. */
    final List<Integer> dry;

    /** The others whose pressure falls, to below the minimum. */
    final List<Integer> low;

    ShutdownEffects(Inquiry inquiry, Finding usual, Finding outage) {
        this.inquiry = inquiry;
        this.usual = usual;
        this.outage = outage;
        network = inquiry.network();
        units = Units.of(network);
        customers = Consumers.among(inquiry.nodes());
        double minimum = inquiry.number("min-pressure");
        dry = IntStream.of(customers)
                .filter(this::runsDry)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -shortfall(node)))
                .toList();
        low = IntStream.of(customers)
                .filter(node -> !runsDry(node)
                        && minimumOf(outage, node) < minimum
                        && fall(node) > CustomerService.NOTICEABLE_FALL * units.scale(Quantity.PRESSURE))
                .boxed()
                .sorted(Comparator.comparingDouble(node -> minimumOf(outage, node)))
                .toList();
    }

    private static double minimumOf(Finding finding, int node) {
        return SupplyTrial.Figure.MINIMUM.of(finding, node);
    }

    private static boolean isEverDry(Finding finding, int node) {
        return !Double.isNaN(SupplyTrial.Figure.DRY_FROM.of(finding, node));
    }

    private double fall(int node) {
        return minimumOf(usual, node) - minimumOf(outage, node);
    }

    private boolean runsDry(int node) {
        return isEverDry(outage, node)
                && (!isEverDry(usual, node)
                        || SupplyTrial.Figure.DRY_SECONDS.of(outage, node)
                                > SupplyTrial.Figure.DRY_SECONDS.of(usual, node));
    }

    /** Each junction's minimum pressure without the outage; infinite for one that is never supplied. */
    double[] usualPressures() {
        return IntStream.range(0, inquiry.junctionCount())
                .mapToDouble(node -> minimumOf(usual, node))
                .toArray();
    }

    /** Each junction's minimum pressure in the outage; negative infinity for one that loses its supply. */
    double[] outagePressures() {
        return IntStream.range(0, inquiry.junctionCount())
                .mapToDouble(node -> runsDry(node) ? Double.NEGATIVE_INFINITY : minimumOf(outage, node))
                .toArray();
    }

    /** The volume that a junction does not get. */
    private double shortfall(int node) {
        double lost = SupplyTrial.Figure.DELIVERED.of(usual, node) - SupplyTrial.Figure.DELIVERED.of(outage, node);
        return Math.max(lost, 0) / units.scale(Quantity.FLOW) * units.scale(Quantity.VOLUME);
    }

    List<Block.Figure> figures() {
        return List.of(
                StudyTexts.count("shutdown.dry", dry.size()),
                StudyTexts.count("shutdown.low", low.size()),
                new Block.Figure(
                        StudyTexts.get("shutdown.shortfall"),
                        IntStream.of(customers).mapToDouble(this::shortfall).sum(),
                        1,
                        Variables.VOLUME.unit(network, null),
                        ""));
    }

    /** A warning of the customers whose service is poor with no outage, if there are any. */
    List<Block> alreadyPoor() {
        double minimum = inquiry.number("min-pressure");
        List<Node> poor = IntStream.of(customers)
                .filter(node -> isEverDry(usual, node) || minimumOf(usual, node) < minimum)
                .mapToObj(inquiry.nodes()::get)
                .toList();
        return poor.isEmpty()
                ? List.of()
                : List.of(StudyTexts.warning("shutdown.already", poor.size(), Names.list(poor)));
    }

    /** For each junction with customers: 0 if it loses its supply, 1 if its pressure is too low, and otherwise 2. */
    Map<Node, Double> classes() {
        Map<Node, Double> classes = new HashMap<>();
        IntStream.of(customers).forEach(node -> classes.put(inquiry.nodes().get(node), 2.0));
        low.forEach(node -> classes.put(inquiry.nodes().get(node), 1.0));
        dry.forEach(node -> classes.put(inquiry.nodes().get(node), 0.0));
        return classes;
    }

    void publish() {
        Map<Node, Double> pressures = new HashMap<>();
        Map<Node, Double> hours = new HashMap<>();
        for (int node = 0; node < inquiry.junctionCount(); node++) {
            pressures.put(inquiry.nodes().get(node), isEverDry(outage, node) ? 0 : minimumOf(outage, node));
            hours.put(inquiry.nodes().get(node), hoursDry(node));
        }
        inquiry.publish(
                "shutdown-pressure",
                StudyTexts.column("shutdown.minimum", Variables.PRESSURE, network),
                pressures,
                LimitLegends.ofPressure(
                        inquiry.number("min-pressure"), ServiceLimit.MAXIMUM_PRESSURE.in(network, units)));
        inquiry.publish("hours-without-supply", hoursColumn(), hours);
    }

    private double hoursDry(int node) {
        return SupplyTrial.Figure.DRY_SECONDS.of(outage, node) / 3600;
    }

    private static Column hoursColumn() {
        return Column.number(StudyTexts.get("shutdown.hours"), "h", 1);
    }

    List<Table> tables() {

        Column junction = StudyTexts.text("junction");
        Column shortfall = StudyTexts.column("shutdown.shortfall", Variables.VOLUME, network);
        return Stream.of(
                        Table.of(
                                StudyTexts.get("shutdown.dry"),
                                List.of(
                                        junction,
                                        Column.time(StudyTexts.get("shutdown.dryFrom")),
                                        hoursColumn(),
                                        shortfall),
                                dry,
                                node -> List.of(
                                        inquiry.nodes().get(node),
                                        Duration.ofSeconds((long) SupplyTrial.Figure.DRY_FROM.of(outage, node)),
                                        hoursDry(node),
                                        shortfall(node))),
                        Table.of(
                                StudyTexts.get("shutdown.low"),
                                List.of(
                                        junction,
                                        StudyTexts.column("shutdown.minimum", Variables.PRESSURE, network),
                                        StudyTexts.column("shutdown.usual", Variables.PRESSURE, network),
                                        shortfall),
                                low,
                                node -> List.of(
                                        inquiry.nodes().get(node),
                                        minimumOf(outage, node),
                                        minimumOf(usual, node),
                                        shortfall(node))),
                        Table.of(
                                StudyTexts.get("shutdown.tanks"),
                                List.of(
                                        StudyTexts.text("shutdown.tank"),
                                        StudyTexts.column("shutdown.level", Variables.LEVEL, network),
                                        StudyTexts.column("shutdown.usualLevel", Variables.LEVEL, network),
                                        StudyTexts.text("shutdown.empties")),
                                drawnDown(),
                                this::tankRow))
                .filter(table -> table.rowCount() > 0)
                .toList();
    }

    private List<Integer> drawnDown() {
        return IntStream.range(inquiry.junctionCount(), inquiry.nodes().size())
                .filter(node -> inquiry.nodes().get(node) instanceof Tank
                        && fall(node) > CustomerService.NOTICEABLE_FALL * units.scale(Quantity.LENGTH))
                .boxed()
                .toList();
    }

    /** A warning for each tank that the outage empties, or would empty if it lasted a little longer. */
    List<Block> tankWarnings() {
        List<Block> warnings = new ArrayList<>();
        for (int node : drawnDown()) {
            Tank tank = (Tank) inquiry.nodes().get(node);
            double level = SupplyTrial.Figure.LAST_HEAD.of(outage, node) - tank.getElevation();
            double left = TankGeometry.volume(tank, level) - TankGeometry.volume(tank, tank.getMinimumLevel());
            double hourly = -3600
                    * SupplyTrial.Figure.LAST_INFLOW.of(outage, node)
                    / units.scale(Quantity.FLOW)
                    * units.scale(Quantity.VOLUME);
            if (isEverDry(outage, node)) {
                warnings.add(StudyTexts.warning(
                        "shutdown.emptied",
                        Names.of(tank),
                        RunCalendar.of(network).text(60 * ((long) SupplyTrial.Figure.DRY_FROM.of(outage, node) / 60))));
            } else if (left < OVERRUN_HOURS * hourly) {
                warnings.add(StudyTexts.warning(
                        "shutdown.nearlyEmptied",
                        Names.of(tank),
                        StudyTexts.amount(level, Variables.LEVEL, network),
                        Math.round(60 * left / hourly)));
            }
        }
        return warnings;
    }

    private List<?> tankRow(int node) {
        Tank tank = (Tank) inquiry.nodes().get(node);
        double level = minimumOf(outage, node) - tank.getElevation();
        return List.of(
                tank,
                level,
                minimumOf(usual, node) - tank.getElevation(),
                AttributeTexts.label(isEverDry(outage, node)));
    }
}
