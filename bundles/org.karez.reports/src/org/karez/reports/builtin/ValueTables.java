package org.karez.reports.builtin;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Network;
import org.karez.model.QualityAnalysis;
import org.karez.model.Statistic;
import org.karez.model.text.Names;
import org.karez.model.text.RunCalendar;
import org.karez.reports.Request;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.Variable;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Readings;
import org.karez.simulation.variables.VariableCatalogue;
import org.karez.simulation.variables.Variables;

/**
 * Tables of variables, for many elements at one time or for some over time. Cells are read as they are needed. Unless
 * the user chooses the variables, a table begins with EPANET's, which have a number for every node or every link.
 */
final class ValueTables {
    private static final int MOST_ROWS = 50_000_000;
    private static final List<ElementVariable> NODE_PROPERTIES =
            List.of(Variables.ELEVATION, Variables.BASE_DEMAND, Variables.INITIAL_QUALITY);
    private static final List<ElementVariable> LINK_PROPERTIES = List.of(
            Variables.LENGTH,
            Variables.DIAMETER,
            Variables.ROUGHNESS,
            Variables.BULK_COEFFICIENT,
            Variables.WALL_COEFFICIENT);

    private ValueTables() {}

    /** The elements that a variable applies to. */
    static List<Element> elementsOf(ElementVariable variable, Network network) {
        return ElementKinds.elementsOf(network).stream()
                .filter(variable::appliesTo)
                .toList();
    }

    /** EPANET's result variables of nodes or of links, without those of water quality if that is not analysed. */
    static List<ElementVariable> epanetResults(boolean ofNodes, Network network) {
        QualityAnalysis analysis = network.getQuality().getAnalysis();
        return VariableCatalogue.installed().stream()
                .filter(variable ->
                        variable.column() != null && variable.column().isOfNodes() == ofNodes)
                .filter(variable -> variable.column() != Variable.REACTION_RATE || analysis == QualityAnalysis.CHEMICAL)
                .filter(variable ->
                        (variable.column() != Variable.QUALITY && variable.column() != Variable.LINK_QUALITY)
                                || analysis != QualityAnalysis.NONE)
                .toList();
    }

    /** The variables that the parameter "variables" names, which may be none. */
    static List<ElementVariable> chosen(Request request) {
        List<ChosenVariable> chosen = ChosenVariable.parse(request.text("variables"), request.catalogue());
        if (chosen.stream().anyMatch(each -> each.statistic() != Statistic.NONE)) {
            throw BuiltInFault.STATISTIC_OVER_TIME.of();
        }
        return chosen.stream().map(ChosenVariable::variable).toList();
    }

    /**
     * Whether a variable has a value for any of some elements. One that only the solver gives is not in a results file.
     */
    static boolean isWorthShowing(ElementVariable variable, List<? extends Element> elements, Request request) {
        return (request.run().outcome().isPresent() || !variable.needsSolver())
                && variable.isRelevantTo(request.network())
                && elements.stream().anyMatch(element -> variable.isRelevantTo(element, request.network()));
    }

    private static List<ElementVariable> usual(
            Request request,
            Stream<ElementVariable> first,
            List<? extends Element> elements,
            Predicate<ElementVariable> more) {
        return Stream.concat(
                        first,
                        request.catalogue().all().stream()
                                .filter(variable -> variable.column() == null
                                        && more.test(variable)
                                        && isWorthShowing(variable, elements, request)))
                .toList();
    }

    static Table at(Request request, boolean ofNodes) {
        Moment moment = request.moment("time");
        Network network = moment.network();
        List<Element> named = request.elements("elements");
        List<? extends Element> elements = !named.isEmpty()
                ? named
                : ofNodes ? moment.results().nodes() : moment.results().links();
        List<ChosenVariable> chosen = ChosenVariable.parse(request.text("variables"), request.catalogue());
        List<ChosenVariable> shown = !chosen.isEmpty()
                ? chosen
                : usual(
                                request,
                                Stream.concat(
                                        epanetResults(ofNodes, network).stream(),
                                        (ofNodes ? NODE_PROPERTIES : LINK_PROPERTIES).stream()),
                                elements,
                                variable -> variable.origin() != ElementVariable.Origin.PROPERTY)
                        .stream()
                        .map(variable -> new ChosenVariable(variable, Statistic.NONE))
                        .toList();
        Map<Statistic, Moment> moments = new EnumMap<>(Map.of(Statistic.NONE, moment));
        shown.forEach(each -> moments.computeIfAbsent(
                each.statistic(), statistic -> request.run().over(statistic, request.progress())));
        boolean ofRunAlone = shown.stream()
                        .noneMatch(each -> each.statistic() == Statistic.NONE
                                && each.variable().isResult())
                && moments.size() > 1;
        return Table.of(
                ofRunAlone
                        ? ReportTexts.get(ofNodes ? "table.nodes.run" : "table.links.run")
                        : ReportTexts.get(
                                (ofNodes ? "table.nodes" : "table.links")
                                        + (moment.statistic() == Statistic.NONE ? "" : ".statistic"),
                                moment.label()),
                Stream.concat(
                                Stream.of(ReportTexts.text("id"), ReportTexts.text("kind")),
                                shown.stream().map(each -> column(each, network)))
                        .toList(),
                elements,
                element -> row(element, Names.of(element.eClass()), shown, each -> {
                    Moment own = moments.get(each.statistic());
                    return cell(
                            each.variable(),
                            element,
                            chosen.isEmpty(),
                            own.value(each.variable(), element),
                            own::readings);
                }));
    }

    /** All elements at the first of some periods, then at the next. */
    static Table overTime(
            String title,
            RunRecord run,
            List<? extends Element> elements,
            List<ElementVariable> variables,
            int[] periods,
            boolean likeEpanet) {
        long rows = (long) elements.size() * periods.length;
        if (rows > MOST_ROWS) {
            throw BuiltInFault.TOO_MANY_ROWS.of(rows, MOST_ROWS);
        }
        MomentCache moments = new MomentCache(run);
        return new Table(
                title,
                columns(List.of(ReportTexts.time(), ReportTexts.text("id")), variables, run.network()),
                (int) rows,
                row -> {
                    int period = periods[row / elements.size()];
                    Element element = elements.get(row % elements.size());
                    return row(
                            Duration.ofSeconds(run.results().time(period)),
                            element,
                            variables,
                            variable -> cell(
                                    variable,
                                    element,
                                    likeEpanet,
                                    run.value(variable, element, period),
                                    () -> moments.at(period).readings()));
                });
    }

    static Table history(Request request, String parameter, boolean ofNodes) {
        List<Element> elements = request.elements(parameter);
        return overTime(
                Names.listed(elements.stream().map(ReportTexts::name).toList()),
                request.run(),
                elements,
                !chosen(request).isEmpty()
                        ? chosen(request)
                        : usual(
                                request,
                                epanetResults(ofNodes, request.network()).stream(),
                                elements,
                                ElementVariable::isResult),
                IntStream.range(0, request.run().periodCount()).toArray(),
                chosen(request).isEmpty());
    }

    /** The indexes of the reporting times between the parameters "from" and "to". There is at least one. */
    static int[] periods(Request request) {
        NetworkResults results = request.run().results();
        long from = request.seconds("from").orElse(0);
        long to = request.seconds("to").orElse(Long.MAX_VALUE);
        int[] periods = IntStream.range(0, results.periodCount())
                .filter(period -> results.time(period) >= from && results.time(period) <= to)
                .toArray();
        if (periods.length == 0) {
            throw BuiltInFault.NO_TIMES.of(
                    RunCalendar.of(request.network()).text(results.time(0)),
                    RunCalendar.of(request.network()).text(results.time(results.periodCount() - 1)));
        }
        return periods;
    }

    private static List<Column> columns(List<Column> first, List<ElementVariable> variables, Network network) {
        return Stream.concat(
                        first.stream(),
                        variables.stream()
                                .map(variable -> column(new ChosenVariable(variable, Statistic.NONE), network)))
                .toList();
    }

    private static Column column(ChosenVariable chosen, Network network) {
        ElementVariable variable = chosen.variable();
        return variable.type() == ElementVariable.Type.NUMBER
                ? Column.number(chosen.label(network), variable.unit(network, null), variable.decimals(network))
                : Column.text(variable.label());
    }

    private static <T> List<Object> row(Object first, Object second, List<T> variables, Function<T, Object> cell) {
        List<Object> cells = new ArrayList<>(List.of(first, second));
        variables.forEach(variable -> cells.add(cell.apply(variable)));
        return cells;
    }

    /**
     * Most cells need only {@code number}. The other readings are fetched only if needed, as that reads a whole period.
     */
    private static Object cell(
            ElementVariable variable, Element element, boolean likeEpanet, double number, Supplier<Readings> readings) {
        if (!variable.appliesTo(element)
                && (!likeEpanet || variable.column() == null || variable.column() == Variable.SETTING)) {
            return null;
        }
        if (variable.column() == Variable.STATUS) {
            return LinkStatus.at((int) number).label();
        }
        return variable.type() == ElementVariable.Type.NUMBER && !Double.isNaN(number)
                ? number
                : readings.get().cell(variable, element);
    }
}
