package org.karez.simulation.variables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.extension.Declaration;
import org.karez.extension.Extensions;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.ElementKinds;
import org.karez.model.Network;
import org.karez.model.attribute.AttributeFault;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.extension.Internal;
import org.karez.model.fitting.ComponentProperty;
import org.karez.model.fitting.ComponentType;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Spelling;
import org.karez.simulation.results.Moment;

/** All the variables of one model: results, then its user attributes and the outputs of studies, then properties. */
public final class VariableCatalogue {
    private static final int MAXIMUM_DECIMALS = 6;
    private static final List<Problem> PROBLEMS = new ArrayList<>();
    private static final List<ElementVariable> INSTALLED = install();
    private static final Map<String, ElementVariable> BY_ID =
            INSTALLED.stream().collect(Collectors.toMap(ElementVariable::id, variable -> variable));

    private final Network network;
    private final List<ElementVariable> own;

    private VariableCatalogue(Network network, List<ElementVariable> own) {
        this.network = network;
        this.own = own;
    }

    /** With the attributes and the zones that the model has now, and the outputs of its saved studies. */
    public static VariableCatalogue of(Network network) {
        return withoutStudies(network).with(StudyVariables.checkedOnUse(network));
    }

    /** For an editor, which adds the outputs that it knows to be up to date. */
    @Internal
    public static VariableCatalogue withoutStudies(Network network) {
        return new VariableCatalogue(
                network,
                Stream.concat(
                                network.getAttributeDefinitions().stream().map(VariableCatalogue::variableOf),
                                ZoneVariables.of(network).stream())
                        .toList());
    }

    private static List<ElementVariable> install() {
        List<ElementVariable> all = new ArrayList<>(Variables.declared());
        all.addAll(
                PropertyVariables.besides(all.stream().map(ElementVariable::id).collect(Collectors.toSet())));
        all.addAll(PluginVariables.ofComponents());
        for (Declaration declaration : Extensions.of("org.karez.simulation.variables", "variable")) {
            try {
                PluginVariables.require(
                        all.stream().noneMatch(other -> plain(other.id()).equals(plain(declaration.get("id")))),
                        declaration,
                        "id");
                all.add(PluginVariables.of(declaration));
            } catch (ProblemException e) {
                PROBLEMS.add(e.problem());
            }
        }
        all.sort(Comparator.comparing(ElementVariable::origin));
        return List.copyOf(all);
    }

    /** Those that every model has. */
    @Internal
    public static List<ElementVariable> installed() {
        return INSTALLED;
    }

    @Internal
    public static ElementVariable ofComponent(ComponentType type, ComponentProperty result) {
        return BY_ID.get(type.id() + "." + result.id());
    }

    /** The results and the derived values that a kind of element has of its own, and not from a component. */
    @Internal
    public static List<ElementVariable> computedFor(EClass kind) {
        Set<ElementVariable> ofComponents = Set.copyOf(PluginVariables.ofComponents());
        return INSTALLED.stream()
                .filter(variable ->
                        variable.kinds().contains(kind) && variable.isComputed() && !ofComponents.contains(variable))
                .toList();
    }

    /** Warnings of declarations that were left out. */
    @Internal
    public static List<Problem> problems() {
        return List.copyOf(PROBLEMS);
    }

    /** Whether a plug-in derives a result, which may then depend on anything in a model. */
    @Internal
    public static boolean hasResultsOfPlugins() {
        return Extensions.of("org.karez.simulation.variables", "variable").stream()
                .anyMatch(declaration -> !declaration.get("result").equals("false"));
    }

    /** Whether a user attribute may not have a name, as every model has a variable of that ID. */
    @Internal
    public static boolean isReserved(String name) {
        return INSTALLED.stream().anyMatch(variable -> plain(variable.id()).equals(plain(name)));
    }

    /** Refuses, with a {@code ProblemException}, an attribute whose name {@link #isReserved}. */
    @Internal
    public static AttributeDefinition requireOwnName(AttributeDefinition attribute) {
        if (isReserved(attribute.getName())) {
            throw new ProblemException(AttributeFault.NAME_TAKEN.error(attribute.getName()));
        }
        return attribute;
    }

    private static ElementVariable variableOf(AttributeDefinition attribute) {
        String name = attribute.getName();
        AttributeType type = attribute.getType();
        List<ElementVariable.Choice> choices = attribute.getChoices().stream()
                .filter(choice -> type == AttributeType.CHOICE)
                .map(choice -> new ElementVariable.Choice(choice, choice))
                .toList();
        return new Definition(name, ElementVariable.Origin.ATTRIBUTE, ElementKinds.named(attribute.getKinds()))
                .labelled(() -> name)
                .choosing(() -> choices)
                .typed(ElementVariable.Type.valueOf(type.name()))
                .in(Objects.toString(attribute.getUnit(), ""))
                .withDecimals(network -> decimalsOf(name, network))
                .fromModel((network, element) -> element.getAttributes()
                        .get(name)
                        .map(text -> AttributeTexts.value(type, text))
                        .orElse(null));
    }

    /** As many as an attribute's numbers were given with, so that a year has none. */
    private static int decimalsOf(String attribute, Network network) {
        return ElementKinds.elementsOf(network).stream()
                .flatMap(element -> element.getAttributes().get(attribute).stream())
                .mapToInt(text -> AttributeTexts.value(AttributeType.NUMBER, text) instanceof Double number
                        ? Math.clamp(
                                BigDecimal.valueOf(number).stripTrailingZeros().scale(), 0, MAXIMUM_DECIMALS)
                        : 0)
                .max()
                .orElse(0);
    }

    /** This catalogue with more variables, such as the outputs of a study. */
    public VariableCatalogue with(Collection<ElementVariable> more) {
        return new VariableCatalogue(
                network, Stream.concat(own.stream(), more.stream()).toList());
    }

    public Network network() {
        return network;
    }

    public List<ElementVariable> all() {
        return Stream.of(
                        INSTALLED.stream().filter(ElementVariable::isResult),
                        own.stream(),
                        INSTALLED.stream().filter(variable -> !variable.isResult()))
                .flatMap(some -> some)
                .toList();
    }

    /**
     * By its ID or else its label, whatever the capitals, and with blanks or underscores for hyphens. A model's
     * attribute counts before a variable of the same name that was installed later.
     */
    public Optional<ElementVariable> find(String name) {
        Optional<ElementVariable> exact = own.stream()
                .filter(variable -> variable.id().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> Optional.ofNullable(BY_ID.get(name)));
        if (exact.isPresent()) {
            return exact;
        }
        String wanted = plain(name);
        return all().stream()
                .filter(variable -> plain(variable.id()).equals(wanted))
                .findFirst()
                .or(() -> all().stream()
                        .filter(variable -> plain(variable.label()).equals(wanted))
                        .findFirst());
    }

    /** As {@link #find}, but an unknown name is a {@code ProblemException}. */
    public ElementVariable named(String name) {
        return find(name).orElseThrow(() -> new ProblemException(unknown(name)));
    }

    private Problem unknown(String name) {
        return all().stream()
                .filter(variable -> Spelling.isOneSlipFrom(plain(name), plain(variable.id())))
                .findFirst()
                .map(meant -> VariableFault.MISSPELT_VARIABLE.error(Names.shortened(name), meant.id()))
                .orElseGet(() -> VariableFault.UNKNOWN_VARIABLE.error(Names.shortened(name)));
    }

    private static String plain(String name) {
        return name.replace("-", "").replace("_", "").replace(" ", "").toLowerCase(Locale.ROOT);
    }

    /** The values at a moment of a run. With null, results have no values. */
    public Readings at(Moment moment) {
        return new Readings(this, moment);
    }

    /** Those that name an element's zones. */
    @Internal
    public List<ElementVariable> zones() {
        return own.stream()
                .filter(variable -> variable.origin() == ElementVariable.Origin.PROPERTY)
                .toList();
    }

    /** Those that a map can colour nodes, or links, by. */
    @Internal
    public List<ElementVariable> mappable(boolean ofNodes) {
        return all().stream()
                .filter(variable ->
                        variable.isMappable() && (ofNodes ? variable.appliesToNodes() : variable.appliesToLinks()))
                .toList();
    }
}
