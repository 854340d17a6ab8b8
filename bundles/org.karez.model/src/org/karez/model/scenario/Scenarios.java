package org.karez.model.scenario;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Scenario;
import org.karez.model.ScenarioChange;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;

/**
 * A model holds the values of one of its scenarios at a time, so that all else can treat it as any model. While that is
 * not the base, the base is kept aside, and the scenario's changes are whatever differs from its parent. Here the base
 * has the name null.
 */
public final class Scenarios {
    private static final Texts TEXTS = new Texts(Scenarios.class);
    private static final int LONGEST_NAME = 80;

    private Scenarios() {}

    /** The name of the active scenario, or null for the base. */
    public static String active(Network network) {
        return network.getStanding() instanceof ActiveScenario activeScenario ? activeScenario.name : null;
    }

    /** A scenario's name as it is shown to users, also for the base. */
    public static String label(String name) {
        return name == null ? TEXTS.get("base") : name;
    }

    /** The scenario with a typed name, ignoring case. "base" means the base. */
    public static String find(Network network, String typed) {
        if (isBase(typed)) {
            return null;
        }
        return network.getScenarios().stream()
                .map(Scenario::getName)
                .filter(typed.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new ProblemException(ScenarioFault.NO_SUCH_SCENARIO.error(
                        Names.shortened(typed),
                        String.join(
                                ", ",
                                names(network).stream().map(Scenarios::label).toList()))));
    }

    private static boolean isBase(String typed) {
        return typed == null
                || typed.isBlank()
                || typed.strip().equalsIgnoreCase("base")
                || typed.strip().equalsIgnoreCase(label(null));
    }

    /** The names of the base and of all scenarios, each after its parent. */
    public static List<String> names(Network network) {
        List<String> names = new ArrayList<>();
        addWithDescendants(network, null, names);
        return names;
    }

    private static void addWithDescendants(Network network, String name, List<String> names) {
        names.add(name);
        network.getScenarios().stream()
                .filter(each -> Objects.equals(each.getParent(), name) && !names.contains(each.getName()))
                .forEach(each -> addWithDescendants(network, each.getName(), names));
    }

    public static Scenario named(Network network, String name) {
        return network.getScenarios().stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A scenario's ancestors, from the child of the base down to the scenario itself. */
    public static List<Scenario> lineage(Network network, String name) {
        return Stream.iterate(
                        name, Objects::nonNull, each -> named(network, each).getParent())
                .limit(network.getScenarios().size())
                .map(each -> named(network, each))
                .toList()
                .reversed();
    }

    /** Adds a scenario that has no changes yet. */
    public static Scenario add(Network network, String name, String parent) {
        Scenario scenario = eINSTANCE.createScenario();
        scenario.setName(requireFree(network, name, null));
        scenario.setParent(parent);
        network.getScenarios().add(scenario);
        return scenario;
    }

    public static String freeName(Network network, String wanted) {
        return Networks.freeId(
                wanted,
                name -> network.getScenarios().stream()
                        .anyMatch(each -> each.getName().equalsIgnoreCase(name)));
    }

    /** Adds a scenario with copies of some changes. Returns its name, which is altered if the wanted one is taken. */
    public static String adopt(Network network, String wanted, String parent, List<ScenarioChange> changes) {
        Scenario scenario = add(network, freeName(network, wanted), parent);
        scenario.getChanges().addAll(EcoreUtil.copyAll(changes));
        return scenario.getName();
    }

    /** Removes all scenarios, and keeps the present values as the model's own. */
    public static void dropOthers(Network network) {
        network.getScenarios().clear();
        network.setStanding(null);
    }

    /** A file's name followed by the active scenario's, unless that is the base. */
    public static String titled(String name, Network network) {
        return active(network) == null ? name : TEXTS.get("titled", name, active(network));
    }

    /** Checks that a name is free, apart from the scenario's {@code own}. Returns the name as it is stored. */
    public static String requireFree(Network network, String name, String own) {
        if (isBase(name)
                || name.length() > LONGEST_NAME
                || network.getScenarios().stream()
                        .anyMatch(each ->
                                !each.getName().equals(own) && each.getName().equalsIgnoreCase(name.strip()))) {
            throw new ProblemException(ScenarioFault.BAD_NAME.error(Names.shortened(name), LONGEST_NAME));
        }
        return name.strip();
    }

    public static void rename(Network network, String name, String wanted) {
        String free = requireFree(network, wanted, name);
        named(network, name).setName(free);
        SavedReferences.followScenario(network, name, free);
        network.getScenarios().stream()
                .filter(each -> name.equals(each.getParent()))
                .forEach(each -> each.setParent(free));
        if (network.getStanding() instanceof ActiveScenario activeScenario && activeScenario.name.equals(name)) {
            network.setStanding(activeScenario.named(free));
        }
    }

    /** Removes a scenario and its descendants, none of which may be active. */
    public static void remove(Network network, String name) {
        List<String> going = new ArrayList<>();
        addWithDescendants(network, name, going);
        if (going.contains(active(network))) {
            throw new IllegalStateException("The scenario is active");
        }
        network.getScenarios().removeIf(each -> going.contains(each.getName()));
    }

    /** How a scenario differs from its parent now. */
    public static List<ScenarioChange> changes(Network network, String name) {
        return network.getStanding() instanceof ActiveScenario activeScenario && activeScenario.name.equals(name)
                ? Differences.between(activeScenario.parent(), network)
                : named(network, name).getChanges();
    }

    /** A new model with the values of a scenario, and with no scenarios. */
    public static Network resolve(Network network, String name) {
        boolean asItIs = Objects.equals(name, active(network));
        Network plain = Networks.copy(
                !asItIs && network.getStanding() instanceof ActiveScenario activeScenario
                        ? activeScenario.base()
                        : network);
        dropOthers(plain);
        SharedData.PARTS.forEach(part -> SharedData.copy(part, network, plain));
        if (!asItIs) {
            lineage(network, name).forEach(each -> Differences.apply(changes(network, each.getName()), plain));
        }
        return plain;
    }

    /** The model as a project file keeps it: at its base, with all scenarios. It may be the model itself. */
    public static Network atBase(Network network) {
        if (active(network) == null) {
            return network;
        }
        Network base = resolve(network, null);
        base.getScenarios().addAll(EcoreUtil.copyAll(network.getScenarios()));
        Networks.refill(named(base, active(network)).getChanges(), changes(network, active(network)));
        return base;
    }

    /** Gives a model the values of a scenario. */
    public static void enter(Network network, String name) {
        entering(network, name).run();
    }

    /** Prepares {@link #enter} without changing anything, which is the slow part. The result completes it. */
    public static Runnable entering(Network network, String name) {
        String left = active(network);
        if (Objects.equals(name, left)) {
            return () -> {};
        }
        List<ScenarioChange> made = left == null ? List.of() : changes(network, left);
        List<ScenarioChange> way = Differences.between(network, resolve(network, name));
        Network base = name == null ? null : resolve(network, null);
        String parent = name == null ? null : named(network, name).getParent();
        ActiveScenario activeScenario =
                name == null ? null : new ActiveScenario(name, base, parent == null ? base : resolve(network, parent));
        return () -> {
            if (left != null) {
                Networks.refill(named(network, left).getChanges(), made);
            }
            Differences.apply(way, network);
            network.setStanding(activeScenario);
        };
    }

    /**
     * An element or a group of options as the active scenario's parent has it; empty for one that the scenario added.
     */
    public static Optional<EObject> inherited(Network network, EObject object) {
        boolean owner = object.eContainingFeature() != null && ScenarioTargets.holdsOwners(object.eContainingFeature());
        return network.getStanding() instanceof ActiveScenario activeScenario && owner
                ? Optional.ofNullable(activeScenario.inParent(ScenarioTargets.keyOf(object)))
                        .filter(twin -> twin.eClass().equals(object.eClass()))
                : Optional.of(object);
    }

    /** The scenarios under the active one, each after its parent. */
    private static List<String> descendants(Network network) {
        List<String> names = new ArrayList<>();
        addWithDescendants(network, active(network), names);
        return names.subList(1, names.size());
    }

    /** The scenarios under the active one that change or refer to any of some elements. */
    public static List<String> relyingOn(Network network, Collection<? extends EObject> objects) {
        return descendants(network).stream()
                .filter(name -> {
                    Set<String> mentioned =
                            ScenarioTargets.mentionedIn(named(network, name).getChanges());
                    return objects.stream()
                            .anyMatch(
                                    each -> each instanceof Element && mentioned.contains(ScenarioTargets.keyOf(each)));
                })
                .toList();
    }

    /**
     * Makes an edit that reshapes some elements, such as a split, so that the scenarios under the active one keep their
     * meaning: a pipe that one of them widens is then wide in both of its parts.
     *
     * @param edit changes the model itself
     * @param again makes the same edit in a plain copy of a scenario, whose elements have the same IDs
     */
    public static void reshape(
            Network network, Collection<? extends EObject> touched, Runnable edit, Consumer<Network> again) {
        Map<String, Network> all = new LinkedHashMap<>();
        for (String name : relyingOn(network, touched).isEmpty() ? List.<String>of() : descendants(network)) {
            all.put(name, resolve(network, name));
            again.accept(all.get(name));
        }
        edit.run();
        all.forEach((name, edited) -> {
            Scenario scenario = named(network, name);
            Networks.refill(
                    scenario.getChanges(),
                    Differences.between(all.getOrDefault(scenario.getParent(), network), edited));
        });
    }

    /** Makes one change, such as of units, to the model and to each of its scenarios. */
    public static void changeAll(Network network, Consumer<Network> change) {
        Map<String, Network> all = new HashMap<>();
        for (String name : network.getScenarios().isEmpty() ? List.<String>of() : names(network)) {
            all.put(name, resolve(network, name));
            change.accept(all.get(name));
        }
        change.accept(network);
        network.getScenarios()
                .forEach(each -> Networks.refill(
                        each.getChanges(), Differences.between(all.get(each.getParent()), all.get(each.getName()))));
        if (active(network) != null) {
            network.setStanding(new ActiveScenario(
                    active(network),
                    all.get(null),
                    all.get(named(network, active(network)).getParent())));
        }
    }

    /** The keys, such as {@code nodes:J1}, of all that a scenario's stored changes alter or refer to. */
    public static Set<String> keysIn(Scenario scenario) {
        return ScenarioTargets.mentionedIn(scenario.getChanges());
    }
}
