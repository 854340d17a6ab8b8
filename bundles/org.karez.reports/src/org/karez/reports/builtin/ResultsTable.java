package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Readings;

/**
 * One long table for other programs: a row for each element at each reporting time, and a column for each variable. Its
 * headings and values are the same in every language.
 */
public final class ResultsTable implements Report {
    @Override
    public List<Block> build(Request request) {
        RunRecord run = request.run();
        List<Element> named = request.elements("elements");
        List<Element> candidates = named.isEmpty() ? ElementKinds.elementsOf(run.network()) : named;
        List<ElementVariable> chosen = ValueTables.chosen(request);
        List<ElementVariable> variables = chosen.isEmpty()
                ? request.catalogue().all().stream()
                        .filter(variable ->
                                variable.isResult() && ValueTables.isWorthShowing(variable, candidates, request))
                        .toList()
                : chosen.stream()
                        .filter(variable -> !List.of("id", "type").contains(variable.id()))
                        .toList();
        List<Element> elements = candidates.stream()
                .filter(element ->
                        variables.isEmpty() || variables.stream().anyMatch(variable -> variable.appliesTo(element)))
                .toList();
        List<Column> columns = Stream.concat(
                        Stream.of(Column.number("time_s", "", 0), Column.text("type"), Column.text("id")),
                        variables.stream()
                                .map(variable -> variable.type() == ElementVariable.Type.NUMBER
                                        ? Column.number(variable.id(), "", variable.decimals(run.network()))
                                        : Column.text(variable.id())))
                .toList();
        int[] periods = ValueTables.periods(request);
        MomentCache moments = new MomentCache(run);
        // A table's rows are counted in an int, so a longer one goes on in another.
        int perTable = Integer.MAX_VALUE / Math.max(elements.size(), 1);
        return IntStream.rangeClosed(0, (periods.length - 1) / perTable)
                .<Block>mapToObj(part -> new Table(
                        "",
                        columns,
                        Math.min(perTable, periods.length - part * perTable) * elements.size(),
                        row -> row(
                                moments.at(periods[part * perTable + row / elements.size()]),
                                elements.get(row % elements.size()),
                                variables)))
                .toList();
    }

    private static List<Object> row(Moment moment, Element element, List<ElementVariable> variables) {
        List<Object> cells =
                new ArrayList<>(List.of(moment.period().time(), ElementKinds.id(element.eClass()), element));
        Readings readings = moment.readings();
        variables.forEach(variable -> cells.add(readings.value(variable, element)));
        return cells;
    }
}
