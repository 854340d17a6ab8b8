package org.karez.editing;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.editing.field.Category;
import org.karez.editing.history.History;
import org.karez.model.AttributeDefinition;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.ProjectSetting;
import org.karez.model.SavedView;
import org.karez.model.SelectionSet;
import org.karez.model.StudyOutput;
import org.karez.model.fitting.Components;
import org.karez.model.scenario.InputDigest;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Numbers;
import org.karez.simulation.query.Scope;
import org.karez.simulation.results.Variable;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Readings;
import org.karez.simulation.variables.StudyVariables;
import org.karez.simulation.variables.VariableCatalogue;

/** A model that is being edited, with its history and its latest results. One thread owns it. */
public final class Draft {

    private final Network network;
    private final ElementIndex ids;
    private final History history;
    private final Set<Node> moved = new HashSet<>();
    private final CategoryLists listed;
    private final CategoryLists fitted;

    private final ScenarioDigests digests;
    private List<StudyOutput> outputs = List.of();
    private List<ElementVariable> outputVariables = List.of();
    private VariableCatalogue catalogue;

    /** Those of the active scenario, and those of the others by their keys in a {@link History.State}. */
    private RunResults results;

    /** The results of the scenario that was left. The first run of another shows the same time or statistic. */
    private RunResults lastShown;

    private final Map<EObject, RunResults> otherResults = new HashMap<>();
    private EObject scenario;
    private ToIntFunction<Variable> decimals = Draft::usualDecimals;

    /** Takes time in proportion to the model, and may be called on any thread. */
    public Draft(Network network) {
        this.network = network;
        ids = new ElementIndex(network);
        listed = new CategoryLists(network, object -> true);
        fitted = new CategoryLists(network, object -> !Components.on(object).isEmpty());
        history = new History(network, this::follow);
        scenario = history.state().scenario();
        digests = new ScenarioDigests(history);
        followOutputs(false);
        history.listen(changes -> {
            followScenario();
            followOutputs(changes.touch(Literals.SAVED_RESULT__PRESENT_KEYS));
        });
    }

    public Network network() {
        return network;
    }

    public History history() {
        return history;
    }

    public ElementIndex ids() {
        return ids;
    }

    /** Does some work on the model as one step that can be undone. If it throws, nothing has changed. */
    public void edit(String label, Runnable work) {
        history.edit(label, () -> {
            moved.clear();
            work.run();
            if (!moved.isEmpty() && ProjectSetting.AUTO_LENGTH.isOn(network)) {
                network.getLinks().stream()
                        .filter(link -> moved.contains(link.getFrom()) || moved.contains(link.getTo()))
                        .forEach(this::setDrawnLength);
            }
        });
    }

    /**
     * An edit that reshapes some elements, and is repeated in the scenarios that inherit them and change them.
     *
     * @param work is given this draft, and then a draft of each such scenario, in which it finds its elements by ID
     */
    public void reshape(String label, Collection<? extends EObject> touched, Consumer<Draft> work) {
        edit(
                label,
                () -> Scenarios.reshape(network, touched, () -> work.accept(this), plain -> {
                    Draft scenario = new Draft(plain);
                    scenario.edit(label, () -> work.accept(scenario));
                }));
    }

    /** The elements that stand for some of another draft, or of this one. One that has no counterpart is left out. */
    public <T extends Element> List<T> counterparts(Class<T> family, Collection<? extends T> elements) {
        return Networks.only(
                family,
                elements.stream()
                        .map(each -> holds(each) ? each : ids.find(each.eClass(), each.getId()))
                        .toList());
    }

    /** Gives a pipe the length that it has on the map, if the project asks for that. */
    public void measure(Link link) {
        if (ProjectSetting.AUTO_LENGTH.isOn(network)) {
            setDrawnLength(link);
        }
    }

    private void setDrawnLength(Link link) {
        double length = Numbers.rounded(Links.length(Links.path(link), network), 6);
        if (link instanceof Pipe pipe && length > 0) {
            pipe.setLength(length);
        }
    }

    /** A new element with the project's defaults and a free ID. It is not in the model yet. */
    public Element create(EClass kind) {
        return newElements().create(kind);
    }

    /** A factory for creating many elements at once. */
    public NewElements newElements() {
        return new NewElements(network, (kind, id) -> ids.find(kind, id) != null);
    }

    /** The objects of a category, in the model's order. The list is cached until elements are added or removed. */
    public List<EObject> objects(Category category) {
        return listed.of(category);
    }

    /** The objects of a category that have a component. */
    public List<EObject> withComponents(Category category) {
        return fitted.of(category);
    }

    /** Whether an object is still part of the model. */
    public boolean holds(EObject object) {
        return network.equals(object.eContainer()) || network.equals(EcoreUtil.getRootContainer(object));
    }

    public Optional<RunResults> results() {
        return Optional.ofNullable(results);
    }

    /** Whether there are results, and no edit since could have changed them. */
    public boolean hasCurrentResults() {
        return results != null && results.state().numbers() == history.state().numbers();
    }

    /** The latest results of a scenario, which is given by its key in a {@link History.State}. */
    public Optional<RunResults> resultsOf(EObject key) {
        return key.equals(scenario) ? results() : Optional.ofNullable(otherResults.get(key));
    }

    /** Whether no edit since could have changed some results, of whichever scenario. */
    public boolean isCurrent(RunResults some) {
        return history.state().upholds(some.state());
    }

    /** Keeps them for the scenario that was run, and closes its earlier ones. Null closes those of all scenarios. */
    public void setResults(RunResults latest) {
        if (latest == null) {
            otherResults.values().forEach(RunResults::close);
            otherResults.clear();
        } else {
            latest.rebind(this);
        }
        if (latest == null || latest.state().scenario().equals(scenario)) {
            if (latest != null && results == null && lastShown != null) {
                latest.showLike(lastShown);
            }
            lastShown = null;
            results().ifPresent(RunResults::close);
            results = latest;
        } else {
            Optional.ofNullable(otherResults.put(latest.state().scenario(), latest))
                    .ifPresent(RunResults::close);
        }
    }

    /** Puts the results of the scenario that was left aside, and takes up those of the one that is now active. */
    private void followScenario() {
        History.State now = history.state();
        EObject left = scenario;
        scenario = now.scenario();
        // A reload makes all scenarios anew. The results that are shown then stay, as after any other edit.
        if (!left.equals(scenario) && now.versions().containsKey(left)) {
            RunResults before = results;
            results = otherResults.remove(scenario);
            if (before != null) {
                otherResults.put(left, before);
                lastShown = before;
                results().ifPresent(taken -> taken.showLike(before));
            }
            Stream.concat(results().stream(), otherResults.values().stream()).forEach(each -> each.rebind(this));
        }
        for (EObject key : List.copyOf(otherResults.keySet())) {
            if (!now.versions().containsKey(key)) {
                otherResults.remove(key).close();
            }
        }
    }

    /** The same object for as long as the attributes and the outputs of studies stay the same. */
    public VariableCatalogue catalogue() {
        if (catalogue == null) {
            catalogue = VariableCatalogue.withoutStudies(network).with(outputVariables);
        }
        return catalogue;
    }

    /** The outputs of the saved studies that are up to date for the active scenario. */
    public List<ElementVariable> studyOutputs() {
        return outputVariables;
    }

    /** Whether a saved study's result is known to be up to date. */
    public boolean isCurrent(SavedView study) {
        return study.getResult() != null
                && InputDigest.upholds(network, study.getScenarioName(), study.getResult(), digests::of);
    }

    /** Takes digests of scenarios, by their keys, that were worked out from a snapshot. Returns whether any is news. */
    public boolean learnDigests(History.State state, Map<EObject, String> found) {
        boolean news = digests.learn(state, found);
        followOutputs(false);
        return news;
    }

    private void followOutputs(boolean renamed) {
        List<StudyOutput> now = StudyVariables.current(network, digests::of);
        if (renamed || !now.equals(outputs)) {
            outputs = now;
            outputVariables = now.stream().map(StudyVariables::of).toList();
            catalogue = null;
        }
    }

    /** The values of all variables, with results at the displayed time. */
    public Readings readings() {
        return catalogue().at(results().flatMap(RunResults::moment).orElse(null));
    }

    /** The scope for queries, in which results are those of the displayed time. */
    public Scope scope() {
        return new Scope(
                catalogue(),
                results == null ? null : results::record,
                results().flatMap(RunResults::moment).orElse(null));
    }

    /** The model whose units apply to a variable. Results keep the units that the model had when it ran. */
    public Network networkOf(ElementVariable variable) {
        return variable.isResult() && results != null ? results.ranNetwork() : network;
    }

    /** The number of decimals that a result is shown with. */
    public int decimals(ElementVariable variable) {
        return variable.column() == null
                ? variable.decimals(networkOf(variable))
                : decimals.applyAsInt(variable.column());
    }

    public void setDecimals(ToIntFunction<Variable> chosen) {
        decimals = chosen;
    }

    public static int usualDecimals(Variable variable) {
        return variable == Variable.FRICTION_FACTOR ? 3 : 2;
    }

    private void follow(Notification change) {
        ids.follow(change);
        if (change.getNotifier() instanceof AttributeDefinition
                || change.getNotifier() instanceof SelectionSet
                || Literals.NETWORK__SELECTION_SETS.equals(change.getFeature())
                || Literals.NETWORK__ATTRIBUTE_DEFINITIONS.equals(change.getFeature())) {
            catalogue = null;
        }

        // A change of scenario may give nodes other coordinates, but that does not count as moving them.
        if (Literals.NETWORK__STANDING.equals(change.getFeature())) {
            moved.clear();
        }

        listed.follow(change);
        fitted.follow(change);
        if (Literals.ELEMENT__COMPONENTS.equals(change.getFeature())) {
            fitted.forget();
        }
        if (Literals.NODE__POSITION.equals(change.getFeature()) && change.getOldValue() != null) {
            moved.add((Node) change.getNotifier());
        }
    }

    /** Those of some variables that are worth offering, which a result that no element has is not. */
    public List<ElementVariable> offered(List<ElementVariable> variables) {
        return variables.stream()
                .filter(each -> !each.isResult()
                        || each.column() != null
                        || (results == null ? each.isRelevantTo(network) : results.has(each)))
                .toList();
    }
}
