package org.karez.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.karez.model.extension.Internal;
import org.karez.model.scenario.Renames;
import org.karez.model.units.Units;

/** Makes elements with a project's default values and the next free IDs. It does not add them to the network. */
@Internal
public final class NewElements {
    private final Network network;
    private final BiPredicate<EClass, String> inUse;
    private final Map<EReference, Set<String>> reserved = new HashMap<>();
    private final Map<EClass, Long> counters = new HashMap<>();
    private BiPredicate<EClass, String> inScenarios;

    public NewElements(Network network) {
        this.network = network;
        Map<EReference, Set<String>> ids = new HashMap<>();
        Function<EReference, Set<String>> idsOf =
                family -> Networks.byId(Networks.only(Element.class, Networks.listOf(network, family)))
                        .keySet();
        inUse = (kind, id) ->
                ids.computeIfAbsent(Networks.familyOf(kind), idsOf).contains(id);
    }

    /**
     * For a caller with an index of IDs. {@code inUse} tells whether an ID is taken among a kind's nodes, links and so
     * on.
     */
    public NewElements(Network network, BiPredicate<EClass, String> inUse) {
        this.network = network;
        this.inUse = inUse;
    }

    public Element create(EClass kind) {
        Element element = blank(kind);
        element.setId(nextId(kind));
        return element;
    }

    /** A new element with the default values and no ID. */
    public Element blank(EClass kind) {
        Element element = (Element) KarezFactory.eINSTANCE.create(kind);
        switch (element) {
            case Junction junction -> junction.setElevation(value(ProjectSetting.NEW_ELEVATION));
            case Reservoir reservoir -> reservoir.setHead(value(ProjectSetting.NEW_ELEVATION));
            case Tank tank -> {
                tank.setElevation(value(ProjectSetting.NEW_ELEVATION));
                tank.setDiameter(value(ProjectSetting.NEW_TANK_DIAMETER));
                tank.setMaximumLevel(value(ProjectSetting.NEW_TANK_HEIGHT));
                tank.setInitialLevel(tank.getMaximumLevel() / 2);
            }
            case Pipe pipe -> {
                pipe.setLength(value(ProjectSetting.NEW_PIPE_LENGTH));
                pipe.setDiameter(value(ProjectSetting.NEW_PIPE_DIAMETER));
                pipe.setRoughness(value(ProjectSetting.NEW_ROUGHNESS));
            }
            case Valve valve -> valve.setDiameter(value(ProjectSetting.NEW_PIPE_DIAMETER));
            default -> {}
        }
        return element;
    }

    /** A default size for new elements: the project's own, or else one that suits its units. */
    public double value(ProjectSetting size) {
        Units units = Units.of(network);
        boolean metric = units.isMetric();
        return size.number(network).orElseGet(() -> switch (size) {
            case NEW_TANK_DIAMETER -> metric ? 15 : 50;
            case NEW_TANK_HEIGHT -> metric ? 6 : 20;
            case NEW_PIPE_LENGTH -> metric ? 100 : 1000;
            case NEW_PIPE_DIAMETER -> metric ? 200 : 12;
            case NEW_ROUGHNESS ->
                switch (units.formula()) {
                    case HAZEN_WILLIAMS -> 100;
                    case DARCY_WEISBACH -> metric ? 0.1 : 0.5;
                    case CHEZY_MANNING -> 0.012;
                };
            default -> 0;
        });
    }

    public String nextId(EClass kind) {
        String prefix = ProjectSetting.valueOf(kind.getName().toUpperCase(Locale.ROOT) + "_PREFIX")
                .in(network);
        long step = Math.max(ProjectSetting.ID_INCREMENT.whole(network), 1);
        // Doubling the stride skips a long run of used IDs quickly; bisection then finds where the run ends.
        long taken = counters.getOrDefault(kind, 0L);
        long stride = 1;
        for (; isTaken(kind, prefix + (taken + stride) * step); stride *= 2) {
            taken += stride;
        }
        for (; stride > 1; stride /= 2) {
            taken += isTaken(kind, prefix + (taken + stride / 2) * step) ? stride / 2 : 0;
        }
        counters.put(kind, taken + 1);
        String id = prefix + (taken + 1) * step;
        reserve(kind, id);
        return id;
    }

    private boolean isTaken(EClass kind, String id) {
        return inUse.test(kind, id)
                || isInScenarios(kind, id)
                || reserved.getOrDefault(Networks.familyOf(kind), Set.of()).contains(id);
    }

    private boolean isInScenarios(EClass kind, String id) {
        inScenarios = inScenarios == null ? Renames.reservedIds(network) : inScenarios;
        return inScenarios.test(kind, id);
    }

    /** Takes an ID for an element of a kind. Returns whether it was free. */
    public boolean reserve(EClass kind, String id) {
        return !inUse.test(kind, id)
                && !isInScenarios(kind, id)
                && reserved.computeIfAbsent(Networks.familyOf(kind), none -> new HashSet<>())
                        .add(id);
    }
}
