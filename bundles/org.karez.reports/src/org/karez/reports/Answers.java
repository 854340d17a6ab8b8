package org.karez.reports;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.karez.io.format.Arguments;
import org.karez.io.text.Decimals;
import org.karez.io.text.TimeText;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pump;
import org.karez.model.Statistic;
import org.karez.model.extension.Internal;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Scripts;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.RunRecord;

/** The values of a report's parameters for one model. One that will not do is a {@code ProblemException}. */
public class Answers {
    private final List<Parameter> parameters;
    private final Arguments arguments;
    private final Network network;

    @Internal
    protected Answers(List<Parameter> parameters, Arguments arguments, Network network) {
        this.parameters = parameters;
        this.arguments = arguments;
        this.network = network;
    }

    public Network network() {
        return network;
    }

    /** Tries all that can be tried before the model has run. */
    @Internal
    public void check() {
        for (Parameter parameter : parameters) {
            switch (parameter.type()) {
                case NUMBER, PRESSURE, FLOW -> number(parameter.id());
                case FLAG -> flag(parameter.id());
                case CHOICE, VARIABLE -> choice(parameter.id());
                case ELEMENTS -> elements(parameter.id());
                case TIME -> seconds(parameter.id());
                case MOMENT -> {
                    if (statistic(parameter.id()).isEmpty()) {
                        seconds(parameter.id());
                    }
                }
                case TEXT, SCENARIO -> {}
            }
        }
    }

    Parameter parameter(String id) {
        return parameters.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No parameter \"" + id + "\" is declared"));
    }

    /** As typed, or else the default. */
    public String text(String id) {
        return arguments.text(id).orElseGet(() -> parameter(id).standard(network));
    }

    /** NaN if it is blank. */
    public double number(String id) {
        String text = Scripts.latin(text(id));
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

    /** Empty if the user chose none. */
    public Optional<Measure> variable(String id) {
        String chosen = choice(id);
        return Stream.of(Measure.values())
                .filter(measure -> measure.id().equals(chosen))
                .findFirst();
    }

    /** In the order given. */
    public List<Element> elements(String id) {
        Parameter parameter = parameter(id);
        String family = parameter.family().isEmpty() ? familyOfVariable() : parameter.family();
        List<String> ids = IdList.read(text(id));
        if (ids.size() < parameter.least()) {
            throw ReportFault.TOO_FEW.of(
                    id,
                    parameter.least(),
                    Parameter.TEXTS.get("family." + family + (parameter.least() > 1 ? ".many" : "")));
        }
        Map<String, ? extends Element> known = ids.isEmpty()
                ? Map.<String, Element>of()
                : family.equals("nodes") ? Networks.byId(network.getNodes()) : Networks.byId(network.getLinks());
        return ids.stream()
                .<Element>map(each -> {
                    Element element = known.get(each);
                    if (element == null || (family.equals("pumps") && !(element instanceof Pump))) {
                        throw ReportFault.NO_SUCH_ELEMENT.of(
                                parameter.label(), Parameter.TEXTS.get("family." + family), Names.shortened(each));
                    }
                    return element;
                })
                .toList();
    }

    private String familyOfVariable() {
        boolean ofNodes = parameters.stream()
                .filter(each -> each.type() == Parameter.Type.VARIABLE)
                .findFirst()
                .flatMap(each -> variable(each.id()))
                .map(Measure::isOfNodes)
                .orElse(true);
        return ofNodes ? "nodes" : "links";
    }

    /** A time, into the run. Empty if it is blank. */
    public OptionalLong seconds(String id) {
        if (text(id).isEmpty()) {
            return OptionalLong.empty();
        }
        double hours = TimeText.hoursIntoRun(
                Scripts.latin(text(id)).replace(" ", "").replace(',', '.'),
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

    Optional<Statistic> statistic(String id) {
        return Optional.ofNullable(
                switch (text(id).toLowerCase(Locale.ROOT)) {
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
                    parameter(id).label(), Numbers.shortClock(time), Numbers.shortClock(results.time(nearest)));
        }
        return run.at(nearest);
    }
}
