package org.karez.api;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.ExistingFile;
import org.karez.io.format.Formats;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.Curve;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.KarezPackage;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.Reservoir;
import org.karez.model.SelectionSet;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.attribute.Attributes;
import org.karez.model.check.DanglingReferences;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.simulation.IncrementalCompiler;
import org.karez.simulation.Simulation;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.Scope;
import org.karez.simulation.query.SelectionSets;
import org.karez.simulation.variables.VariableCatalogue;

/**
 * A network that can be changed, run and saved. Values are in the units of its file. It is for one thread at a time;
 * give each other thread a {@link #copy}.
 */
public final class Model {
    private final Network network;
    private final String name;
    private final UnaryOperator<Problem> locator;
    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<String, Link> links = new HashMap<>();
    private final Set<String> knownWork = new HashSet<>();
    private IncrementalCompiler watch;

    private Model(Network network, String name, UnaryOperator<Problem> locator) {
        this.network = network;
        this.name = name;
        this.locator = locator;
        knownWork.addAll(ExistingFile.namedWork(network));
    }

    /**
     * Opens an INP file, a project, or any other file that Karez reads. A model with errors opens, so that it can be
     * corrected, as long as all of its file could be read.
     *
     * @throws ModelException if the file, or a line of it, cannot be read
     */
    public static Model open(Path file) {
        Project project = ModelException.guarded(() -> Project.open(file));
        ModelException.requireNoError(project.readingProblems());
        return new Model(project.network(), String.valueOf(file.getFileName()), project::locate);
    }

    /** A model with no elements, and the default options. */
    public static Model create() {
        return new Model(Networks.create(), "", UnaryOperator.identity());
    }

    public Model copy() {
        return new Model(Networks.copy(network), name, UnaryOperator.identity());
    }

    /** A copy with the values of one of a project's scenarios. */
    public Model scenario(String scenario) {
        return new Model(
                ModelException.guarded(() -> Scenarios.resolve(network, Scenarios.find(network, scenario))),
                name,
                UnaryOperator.identity());
    }

    /** All of the model. {@link KarezFactory} makes new elements for it. */
    public Network network() {
        return network;
    }

    /** This and the finders after it throw a {@link ModelException} if there is no such element. */
    public Junction junction(String id) {
        return find(Junction.class, nodes, network.getNodes(), id);
    }

    public Reservoir reservoir(String id) {
        return find(Reservoir.class, nodes, network.getNodes(), id);
    }

    public Tank tank(String id) {
        return find(Tank.class, nodes, network.getNodes(), id);
    }

    public Pipe pipe(String id) {
        return find(Pipe.class, links, network.getLinks(), id);
    }

    public Pump pump(String id) {
        return find(Pump.class, links, network.getLinks(), id);
    }

    public Valve valve(String id) {
        return find(Valve.class, links, network.getLinks(), id);
    }

    public Pattern pattern(String id) {
        return find(Pattern.class, new HashMap<>(), network.getPatterns(), id);
    }

    public Curve curve(String id) {
        return find(Curve.class, new HashMap<>(), network.getCurves(), id);
    }

    Node node(String id) {
        return find(Node.class, nodes, network.getNodes(), id);
    }

    Link link(String id) {
        return find(Link.class, links, network.getLinks(), id);
    }

    /** The index is made again when it turns out to be behind the model. */
    private <F extends Element, T extends F> T find(Class<T> kind, Map<String, F> index, List<F> family, String id) {
        F known = index.get(id);
        if (known == null || !id.equals(known.getId()) || !network.equals(known.eContainer())) {
            index.clear();
            index.putAll(Networks.byId(family));
        }
        if (!kind.isInstance(index.get(id))) {
            throw missing(kind, id);
        }
        return kind.cast(index.get(id));
    }

    static ModelException missing(Class<? extends Element> kind, String id) {
        return new ModelException(List.of(ApiFault.NO_SUCH_ELEMENT.error(
                Names.of((EClass) KarezPackage.eINSTANCE.getEClassifier(kind.getSimpleName()))
                        .toLowerCase(Locale.ROOT),
                id)));
    }

    /** Its properties, user attributes and results, each with its ID and its unit. */
    public VariableCatalogue variables() {
        return VariableCatalogue.of(network);
    }

    /** The nodes and links that meet a query, such as {@code diameter < 100}, or are in a selection set. */
    public List<Element> select(String query) {
        return ModelException.guarded(() -> Query.parseOrSet(query, variables()).select(Scope.of(network)));
    }

    /** Saves a query under a name. */
    public SelectionSet addSelectionSet(String setName, String query) {
        return ModelException.guarded(() -> SelectionSets.addQuery(variables(), setName, query));
    }

    /** Saves a list of nodes and links under a name. */
    public SelectionSet addSelectionSet(String setName, Collection<? extends Element> elements) {
        return ModelException.guarded(() -> SelectionSets.addList(network, setName, elements));
    }

    /**
     * Adds a user attribute. The unit of a number can be set on what it returns.
     *
     * @param kinds such as {@code pipe, valve}
     * @param choices of an attribute of that type
     */
    public AttributeDefinition defineAttribute(
            String attributeName, AttributeType type, String kinds, String... choices) {
        List<String> named = List.of(kinds.strip().split("[,\\s]+"));
        for (String kind : named) {
            if (ElementKinds.named(List.of(kind)).isEmpty()) {
                throw new ModelException(List.of(ApiFault.NO_SUCH_KIND.error(Names.shortened(kind))));
            }
        }
        AttributeDefinition attribute = Attributes.create(attributeName, type, ElementKinds.named(named));
        attribute.getChoices().addAll(List.of(choices));
        return ModelException.guarded(() -> Attributes.define(network, VariableCatalogue.requireOwnName(attribute)));
    }

    /** To a text, a number, a {@code LocalDate} or a {@code Boolean}, as its type needs, or to null for a blank. */
    public void setAttribute(Element element, String attribute, Object value) {
        AttributeDefinition definition = Attributes.named(network, attribute)
                .filter(each -> ElementKinds.named(each.getKinds()).contains(element.eClass()))
                .orElseThrow(() ->
                        new ModelException(List.of(ApiFault.NO_SUCH_ATTRIBUTE.error(Names.of(element), attribute))));
        ModelException.guarded(() -> {
            Attributes.set(element, definition, value == null ? null : value.toString());
            return element;
        });
    }

    /** Its errors and warnings as it is now. */
    public List<Problem> problems() {
        List<Problem> dangling = DanglingReferences.in(network);
        return (dangling.isEmpty()
                        ? Stream.concat(Validation.check(network).stream(), Validation.review(network).stream())
                        : dangling.stream())
                .map(locator)
                .toList();
    }

    /**
     * Writes the model in the format that the file's extension names, whole or not at all. Returns the warnings.
     *
     * @throws ModelException if it cannot be written, or the file is a project with scenarios that this model never had
     */
    public List<Problem> save(Path file) {
        knownWork.addAll(ExistingFile.namedWork(network));
        return ModelException.guarded(() -> {
            ExistingFile.requireWorkKept(file, knownWork);
            return Formats.toWrite(file).write(network, null, file, Arguments.NONE);
        });
    }

    /**
     * Runs to the end. A run after a change of values does not order the equations again.
     *
     * @throws ModelException if the model has errors
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Results run() {
        try (Run run = start()) {
            return run.finish();
        }
    }

    /**
     * Begins a run that goes step by step.
     *
     * @throws ModelException if the model has errors
     */
    public Run start() {
        return new Run(this);
    }

    Simulation simulation() {
        watch = watch == null ? new IncrementalCompiler(network, false) : watch;
        ModelException.requireNoError(watch.errors().stream().map(locator).toList());
        return watch.simulation();
    }

    String name() {
        return name;
    }
}
