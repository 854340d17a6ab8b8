package org.karez.simulation.variables;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Network;
import org.karez.model.SavedResult;
import org.karez.model.SavedView;
import org.karez.model.StudyOutput;
import org.karez.model.extension.Internal;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.InputDigest;
import org.karez.model.scenario.SavedReferences;
import org.karez.model.scenario.Scenarios;

/** The outputs of a project's saved studies, as variables. An output holds for any scenario with the same inputs. */
@Internal
public final class StudyVariables {
    private StudyVariables() {}

    /** The results of the saved studies, those of the active scenario first. */
    private static Stream<SavedResult> resultsOf(Network network) {
        String active = Scenarios.active(network);
        return network.getSavedViews().stream()
                .sorted(Comparator.comparing(view -> !Objects.equals(view.getScenarioName(), active)))
                .map(SavedView::getResult)
                .filter(Objects::nonNull);
    }

    private static List<StudyOutput> firstOfEachId(Stream<SavedResult> results) {
        Map<String, StudyOutput> byId = new LinkedHashMap<>();
        results.flatMap(result -> result.getOutputs().stream())
                .forEach(output -> byId.putIfAbsent(output.getVariableId(), output));
        return List.copyOf(byId.values());
    }

    /**
     * The outputs that hold for the active scenario.
     *
     * @param digests gives the {@link InputDigest} of a scenario by its name
     */
    public static List<StudyOutput> current(Network network, UnaryOperator<String> digests) {
        return firstOfEachId(resultsOf(network)
                .filter(result -> !result.getOutputs().isEmpty()
                        && InputDigest.upholds(network, Scenarios.active(network), result, digests)));
    }

    /** The variable of an output that is known to be up to date. */
    public static ElementVariable of(StudyOutput output) {
        Function<Element, Double> values = valuesOf(output);
        return define(output).fromModel((network, element) -> values.apply(element));
    }

    /**
     * A variable for each saved output. Checking a model against a digest takes time, so that waits for the first
     * value. Reading an output that is out of date is a {@code ProblemException}.
     */
    static List<ElementVariable> checkedOnUse(Network project) {
        return firstOfEachId(resultsOf(project)).stream()
                .map(StudyVariables::checkedOnUse)
                .toList();
    }

    private static ElementVariable checkedOnUse(StudyOutput output) {
        String id = output.getVariableId();
        String study = ((SavedView) output.eContainer().eContainer()).getName();
        Map<Network, Optional<Function<Element, Double>>> checked = new ConcurrentHashMap<>();
        Function<Network, Optional<Function<Element, Double>>> valuesIn = network -> checked.computeIfAbsent(
                network,
                absent -> current(network, InputDigest.cached(network)).stream()
                        .filter(each -> each.getVariableId().equals(id))
                        .findFirst()
                        .map(StudyVariables::valuesOf));
        return define(output)
                .onlyIn(network -> valuesIn.apply(network).isPresent())
                .fromModel((network, element) -> valuesIn.apply(network)
                        .orElseThrow(() -> new ProblemException(VariableFault.OUTPUT_OUT_OF_DATE.error(id, study)))
                        .apply(element));
    }

    private static Function<Element, Double> valuesOf(StudyOutput output) {
        UnaryOperator<String> formerKey = output.eContainer() instanceof SavedResult result
                ? SavedReferences.formerKeys(result)
                : UnaryOperator.identity();
        Map<String, Double> values = output.getValues().byKey();
        return element -> values.get(formerKey.apply(SavedReferences.keyOf(element)));
    }

    private static Definition define(StudyOutput output) {
        String label = output.getLabel();
        int decimals = output.getDecimals();
        return new Definition(
                        output.getVariableId(), ElementVariable.Origin.STUDY, ElementKinds.named(output.getKinds()))
                .labelled(() -> label)
                .in(output.getUnit())
                .withLegend(output.getLegend())
                .withDecimals(network -> decimals);
    }
}
