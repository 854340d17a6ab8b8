package org.karez.reports;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.io.format.Arguments;
import org.karez.io.text.Decimals;
import org.karez.io.text.TimeText;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Network;
import org.karez.model.Statistic;
import org.karez.model.extension.Internal;
import org.karez.model.geometry.Box;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.RunCalendar;
import org.karez.model.text.WritingSystems;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.Scope;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.VariableCatalogue;

/** The values of a report's parameters for one model. An invalid value causes a {@code ProblemException}. */
public class Answers {
    private final List<Parameter> parameters;
    private final Arguments arguments;
    private final Network network;
    private final Map<String, List<Element>> lists = new ConcurrentHashMap<>();

    @Internal
    protected Answers(List<Parameter> parameters, Arguments arguments, Network network) {
        this.parameters = parameters;
        this.arguments = arguments;
        this.network = network;
    }

    public Network network() {
        return network;
    }

    /** Validates every value that can be validated before the model has run. */
    @Internal
    public void check() {
        // A value that was given wrongly is named before a list that is missing.
        for (Parameter parameter : parameters.stream()
                .sorted(Comparator.comparing(each -> each.type() == Parameter.Type.ELEMENTS))
                .toList()) {
            switch (parameter.type()) {
                case NUMBER, PRESSURE, FLOW -> number(parameter.id());
                case FLAG -> flag(parameter.id());
                case CHOICE -> choice(parameter.id());
                case VARIABLE -> elementVariable(parameter.id());
                case ELEMENTS -> {
                    if (canRun()
                            || listsOf(parameter)
                                    .query(text(parameter.id()))
                                    .filter(Query::needsResults)
                                    .isEmpty()) {
                        elements(parameter.id());
                    }
                }
                case TIME -> seconds(parameter.id());
                case MOMENT -> {
                    if (statistic(parameter.id()).isEmpty()) {
                        seconds(parameter.id());
                    }
                }
                case TEXT, SCENARIO, SCENARIOS -> {}
            }
        }
    }

    Parameter parameter(String id) {
        return parameters.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No parameter \"" + id + "\" is declared"));
    }

    /** A parameter's value as typed, or else its default. */
    public String text(String id) {
        return arguments.text(id).orElseGet(() -> parameter(id).standard(network));
    }

    /** NaN if it is blank. */
    public double number(String id) {
        String text = WritingSystems.latin(text(id));
        double number =
                Decimals.parse(text.matches("-?\\d+,(\\d{1,2}|\\d{4,})|-?0,\\d+") ? text.replace(',', '.') : text);
        if (Double.isNaN(number) && !text.isEmpty()) {
            throw ReportFault.NOT_A_NUMBER.of(parameter(id).label(), Names.shortened(text));
        }
        double least = parameter(id).minimum();
        double most = parameter(id).maximum();
        if (!Double.isNaN(least) && !(number >= least)) {
            throw ReportFault.TOO_SMALL.of(parameter(id).label(), Names.shortened(text), least);
        }
        if (number > most) {
            throw ReportFault.TOO_LARGE.of(parameter(id).label(), Names.shortened(text), most);
        }
        return number;
    }

    public boolean flag(String id) {
        return !text(id).isEmpty() && List.of("true", "yes").contains(oneOf(id, List.of("true", "false", "yes", "no")));
    }

    /** The ID of the choice. */
    public String choice(String id) {
        if (parameter(id).type() == Parameter.Type.VARIABLE) {
            return elementVariable(id).map(ElementVariable::id).orElse(Parameter.NONE);
        }
        return oneOf(
                id, parameter(id).choices().stream().map(Parameter.Choice::id).toList());
    }

    private String oneOf(String id, List<String> choices) {
        String typed = text(id).replaceAll("[-_ ]", "");
        return choices.stream()
                .filter(each -> each.replaceAll("[-_ ]", "").equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> ReportFault.NOT_A_CHOICE.of(
                        parameter(id).label(), Names.shortened(text(id)), String.join(", ", choices)));
    }

    /** The model's variables. */
    public VariableCatalogue catalogue() {
        return VariableCatalogue.of(network);
    }

    /** Empty if the user chose none. */
    public Optional<ElementVariable> elementVariable(String id) {
        Parameter parameter = parameter(id);
        if (parameter.least() == 0 && text(id).equalsIgnoreCase(Parameter.NONE)) {
            return Optional.empty();
        }
        return Optional.of(catalogue()
                .find(text(id))
                .filter(parameter::takes)
                .orElseThrow(() -> ReportFault.NOT_A_CHOICE.of(
                        parameter.label(),
                        Names.shortened(text(id)),
                        parameter.choices(catalogue().all()).stream()
                                .map(Parameter.Choice::id)
                                .collect(Collectors.joining(", ")))));
    }

    /**
     * @deprecated Use {@link #elementVariable}, which takes every variable. This refuses those that have no such name.
     */
    @Deprecated
    public Optional<Measure> variable(String id) {
        return elementVariable(id)
                .map(chosen -> Stream.of(Measure.values())
                        .filter(measure -> measure.entry().equals(chosen))
                        .findFirst()
                        .orElseThrow(() -> ReportFault.NOT_A_CHOICE.of(
                                parameter(id).label(),
                                chosen.id(),
                                Stream.of(Measure.values()).map(Measure::id).collect(Collectors.joining(", ")))));
    }

    /**
     * The elements in a parameter: in the order given or, for {@code all}, a selection set or a query, in model order.
     */
    public List<Element> elements(String id) {
        if (!lists.containsKey(id)) {
            ElementLists reader = listsOf(parameter(id));
            lists.put(
                    id,
                    reader.query(text(id))
                            .map(query -> reader.among(select(query), text(id)))
                            .orElseGet(() -> reader.listed(text(id))));
        }
        return lists.get(id);
    }

    /** The error to throw for a blank list of elements, in a report that needs one in some cases only. */
    @Internal
    public ProblemException noElements(String id) {
        return listsOf(parameter(id)).tooFew(1);
    }

    /** A parameter that declares no family takes the kinds of element that the report's variable applies to. */
    private ElementLists listsOf(Parameter parameter) {
        List<EClass> kinds = !parameter.family().isEmpty()
                ? parameter.kinds()
                : parameters.stream()
                        .filter(each -> each.type() == Parameter.Type.VARIABLE)
                        .findFirst()
                        .flatMap(each -> elementVariable(each.id()))
                        .map(ElementVariable::kinds)
                        .orElse(ElementKinds.NODES);
        return new ElementLists(parameter, catalogue(), kinds);
    }

    /** Whether {@link #select} has results to go by. */
    @Internal
    protected boolean canRun() {
        return false;
    }

    @Internal
    protected List<Element> select(Query query) {
        return query.select(new Scope(catalogue(), null, null));
    }

    Optional<String> momentParameter() {
        return parameters.stream()
                .filter(each -> each.type() == Parameter.Type.MOMENT)
                .map(Parameter::id)
                .findFirst();
    }

    /** A time, into the run. Empty if it is blank. */
    public OptionalLong seconds(String id) {
        if (text(id).isEmpty()) {
            return OptionalLong.empty();
        }
        OptionalLong named = RunCalendar.of(network).seconds(text(id));
        double hours = named.isPresent()
                ? (double) named.getAsLong() / 3600
                : TimeText.hoursIntoRun(
                        WritingSystems.latin(text(id)).replace(" ", "").replace(',', '.'),
                        network.getTimes().getStartClockTime());
        if (Double.isNaN(hours)) {
            throw ReportFault.NOT_A_TIME.of(parameter(id).label(), Names.shortened(text(id)));
        }
        double latest = parameter(id).maximum();
        if (hours > latest) {
            throw ReportFault.TOO_LATE.of(parameter(id).label(), Names.shortened(text(id)), latest);
        }
        return OptionalLong.of(Math.round(3600 * hours));
    }

    /** Empty if a parameter names a time. */
    @Internal
    public Optional<Statistic> statistic(String id) {
        return statisticNamed(text(id));
    }

    /** The statistic that a word such as "min" or "mean" stands for. */
    @Internal
    public static Optional<Statistic> statisticNamed(String word) {
        return Optional.ofNullable(
                switch (word.toLowerCase(Locale.ROOT)) {
                    case "minimum", "min" -> Statistic.MINIMUM;
                    case "maximum", "max" -> Statistic.MAXIMUM;
                    case "mean", "average" -> Statistic.AVERAGE;
                    case "range" -> Statistic.RANGE;
                    default -> null;
                });
    }

    /** The results of a run at a reporting time, or their statistic. */
    @Internal
    public Moment moment(String id, RunRecord run, DoubleConsumer progress) {
        Optional<Statistic> statistic = statistic(id);
        if (statistic.isPresent()) {
            return run.over(statistic.get(), progress);
        }
        NetworkResults results = run.results();
        long time = seconds(id).orElse(results.time(0));
        int nearest = results.periodNear(time);
        if (results.time(nearest) != time) {
            throw ReportFault.TIME_NOT_REPORTED.of(
                    parameter(id).label(),
                    RunCalendar.of(network).text(time),
                    RunCalendar.of(network).text(results.time(nearest)));
        }
        return run.at(nearest);
    }

    /** A part of the map, typed as its left, bottom, right and top. Empty if it is blank. */
    @Internal
    public Optional<Box> area(String id) {
        if (text(id).isEmpty()) {
            return Optional.empty();
        }
        double[] sides =
                IdList.read(text(id)).stream().mapToDouble(Decimals::parse).toArray();
        if (sides.length != 4 || !(sides[0] < sides[2] && sides[1] < sides[3])) {
            throw ReportFault.NOT_AN_AREA.of(Names.shortened(text(id)));
        }
        return Optional.of(new Box(sides[0], sides[1], sides[2], sides[3]));
    }
}
