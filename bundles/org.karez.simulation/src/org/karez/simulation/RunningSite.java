package org.karez.simulation;

import java.util.List;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.component.Equipment;
import org.karez.model.component.Site;
import org.karez.model.fitting.ComponentInstance;
import org.karez.model.text.Names;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Status;
import org.karez.solver.network.Storage;

/** What a component sees of its run, in its own units. */
record RunningSite(ComponentInstance fitted, HydraulicRun run) implements Site {
    private static final double LENGTH = Units.inSi(Quantity.LENGTH);
    private static final double FLOW = Units.inSi(Quantity.FLOW);

    @Override
    public boolean has(String id) {
        return fitted.has(id);
    }

    @Override
    public double number(String id) {
        return fitted.number(id);
    }

    @Override
    public String choice(String id) {
        return fitted.choice(id);
    }

    @Override
    public long time() {
        return run.time();
    }

    @Override
    public double multiplier(String id) {
        return fitted.multiplier(
                id, run.simulation().compiled.hydraulics().schedule().patternPeriod(time()));
    }

    @Override
    public Place node() {
        return place((Node) fitted.host());
    }

    @Override
    public Place node(String id) {
        return place((Node) fitted.element(id));
    }

    private Place place(Node node) {
        return new RunningNode(run, run.simulation().indexOf(node));
    }

    @Override
    public Passage link() {
        return passage((Link) fitted.host());
    }

    @Override
    public Passage link(String id) {
        return passage((Link) fitted.element(id));
    }

    private Passage passage(Link link) {
        return new RunningLink(run, link, run.simulation().compiled.numbering().of(link));
    }

    @Override
    public <T extends Equipment> List<T> peers(Class<T> type) {
        return run.fittings.instancesOf(type);
    }

    private record RunningNode(HydraulicRun run, int node) implements Place {
        @Override
        public double head() {
            return run.values().head(node) * LENGTH;
        }

        @Override
        public double pressure() {
            return head() - run.simulation().elevation(node) * LENGTH;
        }

        @Override
        public double outflow() {
            return run.values().outflow(node) * FLOW;
        }

        @Override
        public double surface() {
            return run.simulation().surface(node) * LENGTH * LENGTH;
        }

        @Override
        public double maximumLevel() {
            return surface() > 0 && run.simulation().compiled.hydraulics().storage(node) instanceof Storage.Tank tank
                    ? (tank.maximumHead() - tank.elevation()) * LENGTH
                    : 0;
        }
    }

    private record RunningLink(HydraulicRun run, Link link, int number) implements Passage {
        private HydraulicNetwork network() {
            return run.simulation().compiled.hydraulics();
        }

        @Override
        public Place from() {
            return new RunningNode(run, network().topology().from[number]);
        }

        @Override
        public Place to() {
            return new RunningNode(run, network().topology().to[number]);
        }

        @Override
        public double diameter() {
            return LENGTH
                    * (link instanceof Pipe
                            ? network().pipes().diameter()[number]
                            : link instanceof Valve ? network().valve(number).diameter() : 0);
        }

        @Override
        public double flow() {
            return run.values().flow(number) * FLOW;
        }

        @Override
        public boolean isOpen() {
            return !run.values().status(number).isClosed();
        }

        @Override
        public boolean isSwitchedOff() {
            return run.values().status(number) == Status.CLOSED
                    || (link instanceof Pump && run.values().setting(number) == 0);
        }

        @Override
        public double setting() {
            return link instanceof Pipe ? Double.NaN : run.values().setting(number) * Units.inSi(Units.ofSetting(link));
        }

        /** Opens or closes the link. One that a tank or its own law closes temporarily counts as already open. */
        @Override
        public void setOpen(boolean open) {
            if (link instanceof Pipe && network().isOneWay(number)) {
                throw new IllegalArgumentException(Names.of(link) + " has a check valve");
            }
            if (open == (run.values().status(number) == Status.CLOSED)) {
                run.setOpen(run.simulation().indexOf(link), open);
            }
        }

        @Override
        public void setSetting(double setting) {
            if (!Double.isFinite(setting) || link instanceof Pipe || (link instanceof Pump && setting < 0)) {
                throw new IllegalArgumentException(Names.of(link) + " cannot take the setting " + setting);
            }
            Quantity quantity = Units.ofSetting(link);
            double wanted = setting / Units.inSi(quantity);
            if (!(Math.abs(wanted - run.values().setting(number)) <= 1e-9 * Math.abs(wanted))) {
                run.setSetting(
                        run.simulation().indexOf(link),
                        wanted * run.simulation().units().scale(quantity));
            }
        }
    }
}
