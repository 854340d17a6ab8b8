package org.karez.reports.builtin;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.karez.model.Network;
import org.karez.model.Statistic;
import org.karez.model.text.Names;
import org.karez.reports.Answers;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.VariableCatalogue;

/**
 * An entry of the parameter "variables": a variable, or a statistic of one over the run, such as {@code min(pressure)}.
 */
record ChosenVariable(ElementVariable variable, Statistic statistic) {
    private static final Pattern OF_STATISTIC = Pattern.compile("(\\p{L}+)\\s*\\((.+)\\)");

    /** An entry that names nothing is a {@code ProblemException}. */
    static List<ChosenVariable> parse(String list, VariableCatalogue catalogue) {
        return Stream.of(list.split("[,;\uff0c]"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(name -> named(name, catalogue))
                .distinct()
                .toList();
    }

    private static ChosenVariable named(String name, VariableCatalogue catalogue) {
        Matcher parts = OF_STATISTIC.matcher(name);
        Optional<Statistic> statistic = parts.matches() && catalogue.find(name).isEmpty()
                ? Answers.statisticNamed(parts.group(1))
                : Optional.empty();
        if (statistic.isEmpty()) {
            return new ChosenVariable(catalogue.named(name), Statistic.NONE);
        }
        ElementVariable variable = catalogue.named(parts.group(2).strip());
        if (!variable.isResult() || variable.type() != ElementVariable.Type.NUMBER) {
            throw BuiltInFault.NO_STATISTIC.of(Names.shortened(name));
        }
        return new ChosenVariable(variable, statistic.get());
    }

    String label(Network network) {
        return statistic == Statistic.NONE
                ? variable.label(network)
                : ReportTexts.get("column." + statistic.name(), variable.label(network));
    }
}
