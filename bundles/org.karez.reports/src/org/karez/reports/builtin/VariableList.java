package org.karez.reports.builtin;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.model.AttributeType;
import org.karez.model.ElementKinds;
import org.karez.model.text.Names;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.Table;
import org.karez.simulation.variables.ElementVariable;

/** The catalogue of a model's variables, with their IDs and units. */
public final class VariableList implements Report {
    @Override
    public List<Block> build(Request request) {
        return List.of(Table.of(
                "",
                Stream.of("id", "variables.label", "variables.unit", "variables.of", "variables.values")
                        .map(ReportTexts::text)
                        .toList(),
                request.catalogue().all(),
                variable -> List.of(
                        variable.id(),
                        variable.label(request.network()),
                        variable.unit(request.network(), null),
                        variable.kinds().stream().map(ElementKinds::id).collect(Collectors.joining(", ")),
                        variable.choices().isEmpty()
                                ? Names.of(AttributeType.valueOf(variable.type().name()))
                                : variable.choices().stream()
                                        .map(ElementVariable.Choice::id)
                                        .collect(Collectors.joining(", ")))));
    }
}
