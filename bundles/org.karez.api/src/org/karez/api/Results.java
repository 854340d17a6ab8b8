package org.karez.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.karez.io.format.Arguments;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Statistic;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.reports.ReportType;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.Scope;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Readings;
import org.karez.simulation.variables.VariableCatalogue;
import org.karez.simulation.variables.Variables;

/** The values of a run at its reporting times. Long runs keep them in a temporary file, until this is closed. */
public final class Results implements AutoCloseable {
    private final RunRecord record;
    private final ResultStore store;
    private final String source;
    private final Map<String, Node> nodes;
    private final Map<String, Link> links;

    Results(RunRecord record, ResultStore store, String source) {
        this.record = record;
        this.store = store;
        this.source = source;
        nodes = Networks.byId(record.results().nodes());
        links = Networks.byId(record.results().links());
    }

    /** The run's warnings, and an error if it {@link #failed}. */
    public List<Problem> problems() {
        return record.outcome().orElseThrow().problems();
    }

    /** Whether the run stopped before its end. What it gave until then stands. */
    public boolean failed() {
        return record.outcome().orElseThrow().failed();
    }

    public List<Duration> times() {
        return IntStream.range(0, record.periodCount())
                .mapToObj(period -> Duration.ofSeconds(record.results().time(period)))
                .toList();
    }

    public double pressure(String node, Duration time) {
        return value(NodeVariable.PRESSURE, node, time);
    }

    public double flow(String link, Duration time) {
        return value(LinkVariable.FLOW, link, time);
    }

    /** This and the others throw a {@link ModelException} for an unknown ID, or a time that was not reported. */
    public double value(NodeVariable variable, String node, Duration time) {
        return record.value(variable.entry(), find(Node.class, nodes, node), period(time));
    }

    public double value(LinkVariable variable, String link, Duration time) {
        return record.value(variable.entry(), find(Link.class, links, link), period(time));
    }

    /** Any variable of {@link Model#variables}, by its ID, such as a tank's {@code level}. NaN if it has no number. */
    public double value(String variable, Element element, Duration time) {
        return ModelException.guarded(() -> record.value(variable(variable), element, period(time)));
    }

    /** The values of a variable, given by its ID, at each of the {@link #times}. */
    public double[] series(String variable, Element element) {
        return ModelException.guarded(() -> record.series(variable(variable), element));
    }

    /** The values of all variables at a reporting time. */
    public Readings at(Duration time) {
        return record.at(period(time)).readings();
    }

    /** The minimum, maximum, mean or range of all variables over every hydraulic step. */
    public Readings over(Statistic statistic) {
        if (record.periodCount() == 0) {
            throw new ModelException(List.of(ApiFault.NO_PERIODS.error()));
        }
        return record.over(statistic, share -> {}).readings();
    }

    /** The nodes and links that meet a query, such as {@code min(pressure) < 20}, or are in a selection set. */
    public List<Element> select(String query) {
        Scope scope = Scope.of(record, null);
        return ModelException.guarded(
                () -> Query.parseOrSet(query, scope.catalogue()).select(scope));
    }

    private ElementVariable variable(String id) {
        return VariableCatalogue.of(record.network()).named(id);
    }

    public boolean isOpen(String link, Duration time) {
        return !LinkStatus.at((int) record.value(Variables.STATUS, find(Link.class, links, link), period(time)))
                .isClosed();
    }

    /** A value for each of the {@link #times}. */
    public double[] series(NodeVariable variable, String node) {
        return record.series(variable.entry(), find(Node.class, nodes, node));
    }

    public double[] series(LinkVariable variable, String link) {
        return record.series(variable.entry(), find(Link.class, links, link));
    }

    /** A result that a component declares, such as a booster's "unserved", for each of the {@link #times}. */
    public double[] series(Element host, String result) {
        return record.outcome().orElseThrow().components().stream()
                .filter(each ->
                        host.equals(each.component().eContainer()) && each.id().equals(result))
                .findFirst()
                .orElseThrow(() -> new ModelException(List.of(ApiFault.NO_SUCH_RESULT.error(Names.of(host), result))))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** The cost of all pumping per day, with the demand charge. */
    public double energyCost() {
        return record.outcome().orElseThrow().energyCost();
    }

    /**
     * Writes one of the reports of {@code karez report --list}, in the format that the file's extension names. It
     * describes the model as that is now. Returns the warnings.
     */
    public List<Problem> writeReport(String id, Map<String, String> parameters, Path file) {
        return ModelException.guarded(() -> ReportFormat.of(file)
                .write(
                        ReportType.named(id).build(record, source, new Arguments(parameters), share -> {}),
                        PageSetup.of(PageSetup.Paper.usual(), false),
                        file,
                        share -> {}));
    }

    private static <T extends Element> T find(Class<T> family, Map<String, T> byId, String id) {
        if (!byId.containsKey(id)) {
            throw Model.missing(family, id);
        }
        return byId.get(id);
    }

    private int period(Duration time) {
        if (record.periodCount() == 0) {
            throw new ModelException(List.of(ApiFault.NO_PERIODS.error()));
        }
        int nearest = record.results().periodNear(time.toSeconds());
        long found = record.results().time(nearest);
        if (found != time.toSeconds()) {
            throw new ModelException(List.of(
                    ApiFault.TIME_NOT_REPORTED.error(Numbers.shortClock(time.toSeconds()), Numbers.shortClock(found))));
        }
        return nearest;
    }

    @Override
    public void close() {
        store.close();
    }
}
