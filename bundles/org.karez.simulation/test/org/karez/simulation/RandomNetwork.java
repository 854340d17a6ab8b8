package org.karez.simulation;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.List;
import java.util.Random;
import org.karez.model.Curve;
import org.karez.model.Demand;
import org.karez.model.DemandModel;
import org.karez.model.FlowUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.HydraulicOptions;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.MixingModel;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.QualityAnalysis;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.geometry.Point;

/** A pumped tree of pipes with a tank, closed into loops by pipes, check valves and control valves. In SI units. */
final class RandomNetwork {
    private final Random random;
    private final Network network = Networks.create();
    private final Pattern pattern = eINSTANCE.createPattern();

    private RandomNetwork(long seed) {
        random = new Random(seed);
    }

    static Network of(long seed) {
        return new RandomNetwork(seed).build();
    }

    private Network build() {
        options();
        int size = random.nextInt(4, 40);
        List<Node> nodes = network.getNodes();
        junction();
        for (int i = 1; i < size; i++) {
            pipe(nodes.get(random.nextInt(i)), junction());
        }
        for (int loop = random.nextInt(size / 2); loop > 0; loop--) {
            int a = random.nextInt(size);
            closeLoop(nodes.get(a), nodes.get((a + random.nextInt(1, size)) % size));
        }
        supply(nodes.get(0), nodes.get(size - 1), size);
        return network;
    }

    private void options() {
        HydraulicOptions options = network.getHydraulics();
        options.setFlowUnits(FlowUnits.LPS);
        options.setHeadLossFormula(HeadLossFormula.get(random.nextInt(3)));
        options.setAccuracy(1e-5);
        options.setFlowChange(0.005);
        options.setContinueUnbalanced(true);
        options.setDemandModel(DemandModel.get(random.nextInt(2)));
        options.setRequiredPressure(random.nextDouble(20, 60));
        network.getTimes().setDuration(6 * 3600);
        network.getQuality().setAnalysis(QualityAnalysis.CHEMICAL);
        network.getQuality().setBulkCoefficient(-random.nextDouble(3));
        network.getQuality().setWallCoefficient(-random.nextDouble(0.5));
        network.getQuality().setTolerance(1e-4);
        pattern.setId("Day");
        random.doubles(5, 0.3, 1.8).forEach(pattern.getMultipliers()::add);
        network.getPatterns().add(pattern);
    }

    private void supply(Node inlet, Node far, int size) {
        Reservoir reservoir = node(eINSTANCE.createReservoir());
        reservoir.setHead(10);
        reservoir.setInitialQuality(1);
        Curve curve = eINSTANCE.createCurve();
        curve.setId("Pump");
        curve.getPoints().add(new Point(1.2 * size, random.nextDouble(50, 60)));
        network.getCurves().add(curve);
        Pump pump = link(eINSTANCE.createPump(), reservoir, inlet);
        pump.setHeadCurve(curve);
        pump.setSpeed(random.nextDouble(0.95, 1.15));
        Tank tank = node(eINSTANCE.createTank());
        tank.setElevation(50);
        tank.setInitialLevel(6);
        tank.setMaximumLevel(12);
        tank.setDiameter(25);
        tank.setInitialQuality(0.5);
        tank.setMixingModel(MixingModel.get(random.nextInt(4)));
        tank.setMixingFraction(0.3);
        pipe(far, tank);
    }

    private void closeLoop(Node from, Node to) {
        if (random.nextInt(3) > 0) {
            pipe(from, to).setStatus(PipeStatus.get(random.nextInt(3)));
            return;
        }
        Junction inlet = junction();
        Junction outlet = junction();
        pipe(from, inlet);
        pipe(outlet, to);
        Valve valve = link(eINSTANCE.createValve(), inlet, outlet);
        valve.setType(List.of(ValveType.PRV, ValveType.PSV, ValveType.FCV, ValveType.TCV)
                .get(random.nextInt(4)));
        valve.setDiameter(150);
        valve.setMinorLoss(random.nextDouble(1, 5));
        valve.setSetting(valve.getType() == ValveType.FCV ? random.nextDouble(0.2, 3) : random.nextDouble(35, 60));
    }

    private Junction junction() {
        Junction junction = node(eINSTANCE.createJunction());
        junction.setElevation(random.nextDouble(15));
        junction.setEmitterCoefficient(random.nextInt(8) == 0 ? random.nextDouble(0.2) : 0);
        Demand demand = eINSTANCE.createDemand();
        demand.setBaseFlow(random.nextDouble(0.2, 2));
        demand.setPattern(random.nextBoolean() ? pattern : null);
        junction.getDemands().add(demand);
        return junction;
    }

    private Pipe pipe(Node from, Node to) {
        Pipe pipe = link(eINSTANCE.createPipe(), from, to);
        pipe.setLength(random.nextDouble(50, 900));
        pipe.setDiameter(random.nextDouble(120, 300));
        pipe.setMinorLoss(random.nextBoolean() ? random.nextDouble(8) : 0);
        pipe.setLeakArea(random.nextInt(8) == 0 ? random.nextDouble(2) : 0);
        pipe.setLeakExpansion(random.nextInt(8) == 0 ? random.nextDouble(0.02) : 0);
        pipe.setRoughness(
                switch (network.getHydraulics().getHeadLossFormula()) {
                    case HAZEN_WILLIAMS -> random.nextDouble(80, 140);
                    case DARCY_WEISBACH -> random.nextDouble(0.02, 2);
                    case CHEZY_MANNING -> random.nextDouble(0.01, 0.016);
                });
        return pipe;
    }

    private <T extends Node> T node(T node) {
        node.setId("N" + network.getNodes().size());
        network.getNodes().add(node);
        return node;
    }

    private <T extends Link> T link(T link, Node from, Node to) {
        link.setId("L" + network.getLinks().size());
        link.setFrom(from);
        link.setTo(to);
        network.getLinks().add(link);
        return link;
    }
}
