package org.karez.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.StudyOutput;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.InputDigest;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.UnitLabels;
import org.karez.simulation.results.Moment;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Readings;
import org.karez.simulation.variables.StudyVariables;
import org.karez.simulation.variables.VariableCatalogue;

/** The columns that follow an export's usual ones: the user's attributes, and the results that EPANET does not have. */
final class ExtraColumns {
    static final String RESULT_PREFIX = "r_";

    private final Map<String, ElementVariable> variables = new LinkedHashMap<>();
    private final Readings readings;

    /**
     * @param moment null if there are no results
     * @param longestName in bytes
     * @param withUnits whether the name of an attribute is followed by its unit
     */
    ExtraColumns(Network network, Moment moment, int longestName, boolean withUnits, Consumer<Problem> warnings) {
        VariableCatalogue catalogue = VariableCatalogue.of(network);
        readings = catalogue.at(moment);
        Set<String> taken = new HashSet<>(Set.of("x", "y", "wkt"));
        Stream.of(GisField.values()).forEach(field -> taken.addAll(field.names()));
        List<String> renamed = new ArrayList<>();
        for (ElementVariable variable : catalogue.all()) {
            if (variable.origin() == ElementVariable.Origin.ATTRIBUTE) {
                String name = free(
                        variable.id(),
                        longestName,
                        other -> taken.contains(GisField.plain(other)) || ExportedNetwork.isOwnColumn(other));
                if (!name.equals(variable.id())) {
                    renamed.add(variable.id() + " \u2192 " + name);
                }
                variables.put(withUnits ? UnitLabels.titled(name, variable.unit(network, null)) : name, variable);
            }
        }
        for (ElementVariable variable : catalogue.all()) {
            if (variable.isComputed()
                    && variable.column() == null
                    && (moment != null || !variable.isResult())
                    && variable.isRelevantTo(network)) {
                variables.put(
                        free(RESULT_PREFIX + variable.id().replaceAll("[-.]", "_"), longestName, other -> false),
                        variable);
            }
        }
        // The outputs of studies that are out of date are left out, as results are when there is no run.
        for (StudyOutput output : StudyVariables.current(network, InputDigest.cached(network))) {
            variables.put(
                    free(RESULT_PREFIX + output.getVariableId().replaceAll("[-.]", "_"), longestName, other -> false),
                    StudyVariables.of(output));
        }
        if (!renamed.isEmpty()) {
            warnings.accept(GisFault.COLUMNS_RENAMED.warning(Names.listed(renamed)));
        }
    }

    private String free(String wanted, int longest, Predicate<String> reserved) {
        String stem = reserved.test(wanted) && wanted.startsWith(RESULT_PREFIX) ? "u" + wanted : wanted;
        String name = cut(stem, longest);
        for (int n = 2; reserved.test(name) || variables.keySet().stream().anyMatch(name::equalsIgnoreCase); n++) {
            name = cut(stem, longest - ("_" + n).length()) + "_" + n;
        }
        return name;
    }

    private static String cut(String text, int bytes) {
        String kept = text;
        while (kept.getBytes(UTF_8).length > bytes) {
            kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
        }
        return kept;
    }

    Set<String> names() {
        return variables.keySet();
    }

    /** Each value is a text, a {@code Double}, a {@code Boolean}, a {@code LocalDate} or null. */
    void addTo(Map<String, Object> row, Element element) {
        variables.forEach((name, variable) -> row.put(
                name,
                switch (readings.value(variable, element)) {
                    case null -> null;
                    case Double number when variable.isResult() -> Numbers.widened(number.floatValue());
                    case Object value -> value;
                }));
    }
}
