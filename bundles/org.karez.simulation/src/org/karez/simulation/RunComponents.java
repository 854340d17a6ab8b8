package org.karez.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.karez.model.Element;
import org.karez.model.Tank;
import org.karez.model.component.Behaviour;
import org.karez.model.component.Equipment;
import org.karez.model.component.LinkLaw;
import org.karez.model.component.NodeDevice;
import org.karez.model.component.ReactionLaw;
import org.karez.model.component.Tangent;
import org.karez.model.fitting.ComponentInstance;
import org.karez.model.fitting.ComponentProperty;
import org.karez.model.fitting.ComponentType;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.solver.hydraulics.Devices;
import org.karez.solver.quality.CustomReactionLaw;

/** Adapts the components of one run to the solver. A component's failure is thrown as a {@code ComponentException}. */
final class RunComponents {
    private static final double LENGTH = Units.inSi(Quantity.LENGTH);
    private static final double FLOW = Units.inSi(Quantity.FLOW);

    private record Running(ComponentInstance fitted, Behaviour behaviour, List<ComponentResult> results) {}

    private final Simulation simulation;
    private final List<Running> all = new ArrayList<>();
    private final Map<List<Object>, Running> byHost = new HashMap<>();

    RunComponents(Simulation simulation) {
        this(simulation, simulation.compiled.components());
    }

    RunComponents(Simulation simulation, List<ComponentInstance> components) {
        this.simulation = simulation;
        for (ComponentInstance fitted : components) {
            all.add(new Running(
                    fitted,
                    fitted.type().create(),
                    fitted.type().results().stream()
                            .map(result -> new ComponentResult(fitted.component(), result.id(), new ArrayList<>()))
                            .toList()));
        }
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    <T> List<T> instancesOf(Class<T> type) {
        return all.stream()
                .map(Running::behaviour)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    Devices devices() {
        List<Devices.Passage> passages = new ArrayList<>();
        List<Devices.Outlet> outlets = new ArrayList<>();
        for (Running each : all) {
            if (each.fitted.type().role() == ComponentType.Role.LINK_LAW) {
                passages.add(new Passage(numberOf(each), each.fitted, (LinkLaw) each.behaviour));
            } else if (each.fitted.type().role() == ComponentType.Role.NODE_DEVICE) {
                outlets.add(new Outlet(numberOf(each), each.fitted, (NodeDevice) each.behaviour));
            }
        }
        return new Devices(passages, outlets);
    }

    private int numberOf(Running each) {
        return simulation.compiled.numbering().of(each.fitted.host());
    }

    private record Passage(int link, ComponentInstance fitted, LinkLaw law) implements Devices.Passage {
        @Override
        public Devices.Slope headLoss(double flow) {
            return scaled(fitted, () -> law.headLoss(flow * FLOW), LENGTH, FLOW);
        }

        @Override
        public boolean isOpen(boolean wasOpen, double flow, double headDrop) {
            return fitted.call(() -> law.isOpen(wasOpen, flow * FLOW, headDrop * LENGTH));
        }
    }

    private record Outlet(int junction, ComponentInstance fitted, NodeDevice device) implements Devices.Outlet {
        @Override
        public Devices.Slope outflow(double pressure) {
            return scaled(fitted, () -> device.outflow(pressure * LENGTH), FLOW, LENGTH);
        }

        @Override
        public boolean switches(double pressure) {
            return fitted.call(() -> device.switches(pressure * LENGTH));
        }
    }

    private static Devices.Slope scaled(
            ComponentInstance fitted, Supplier<Tangent> law, double ofValue, double ofArgument) {
        Tangent tangent = fitted.call(() -> Objects.requireNonNull(law.get(), "a law gave null"));
        return new Devices.Slope(
                fitted.finite(tangent.value()) / ofValue, fitted.finite(tangent.gradient()) * ofArgument / ofValue);
    }

    List<CustomReactionLaw> reactions() {
        List<CustomReactionLaw> laws = new ArrayList<>();
        for (Running each : all) {
            if (each.fitted.type().role() == ComponentType.Role.REACTION_LAW) {
                laws.add(new CustomReactionLaw(
                        each.fitted.host() instanceof Tank,
                        numberOf(each),
                        (concentration, velocity) -> each.fitted.finite(each.fitted.call(
                                () -> ((ReactionLaw) each.behaviour).rate(concentration, velocity * LENGTH)))));
            }
        }
        return laws;
    }

    void startReactions() {
        for (Running each : all) {
            if (each.fitted.type().role() == ComponentType.Role.REACTION_LAW) {
                each.fitted.run(() -> ((ReactionLaw) each.behaviour).start(each.fitted));
            }
        }
    }

    void forEquipment(BiConsumer<ComponentInstance, Equipment> action) {
        for (Running each : all) {
            if (each.fitted.type().role() != ComponentType.Role.REACTION_LAW) {
                each.fitted.run(() -> action.accept(each.fitted, (Equipment) each.behaviour));
            }
        }
    }

    /** The maximum time step that the components allow, in whole seconds and at least one. */
    long longestStep() {
        double[] longest = {Integer.MAX_VALUE};
        forEquipment((fitted, equipment) -> longest[0] = fitted.finite(Math.min(longest[0], equipment.longestStep())));
        return Math.max(Math.round(longest[0]), 1);
    }

    /** Records the components' results for a reporting time: all of them or, after a failure, none. */
    void record() {
        List<Runnable> additions = new ArrayList<>();
        for (Running each : all) {
            for (int i = 0; i < each.results.size(); i++) {
                ComponentResult result = each.results.get(i);
                double scale = each.fitted.type().results().get(i).scale(simulation.units());
                double value = each.fitted.finite(each.fitted.call(() -> each.behaviour.result(result.id())));
                additions.add(() -> result.values().add(value * scale));
            }
        }
        additions.forEach(Runnable::run);
    }

    /** One result as it is now, in the model's units. */
    double read(Element host, ComponentType type, ComponentProperty result) {
        if (byHost.isEmpty()) {
            all.forEach(each -> byHost.put(List.of(each.fitted.host(), each.fitted.type()), each));
        }
        Running running = byHost.get(List.of(host, type));
        return running == null
                ? Double.NaN
                : running.fitted.call(() -> running.behaviour.result(result.id())) * result.scale(simulation.units());
    }

    List<ComponentResult> results() {
        return all.stream().flatMap(each -> each.results.stream()).toList();
    }
}
