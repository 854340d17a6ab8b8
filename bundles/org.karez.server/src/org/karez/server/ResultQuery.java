package org.karez.server;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jetty.http.HttpStatus;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Networks;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.Scope;
import org.karez.simulation.results.EpanetColumns;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Readings;
import org.karez.simulation.variables.VariableCatalogue;
import org.karez.simulation.variables.Variables;

/**
 * A request for the values of one variable. EPANET's results go from the job's file to the client one time after
 * another. Any other variable, and any query, needs the model, and so is answered by a worker.
 *
 * @param query empty for none
 * @param time in seconds, like the limits; negative for none
 */
record ResultQuery(String variable, List<String> elements, String query, long time, long from, long to) {
    /** The key of such a request in an order for a worker. */
    static final String ORDER = "resultQuery";

    private static final Texts TEXTS = new Texts(ResultQuery.class);

    static ResultQuery of(HttpCall call) {
        call.allowParameters(List.of("variable", "element", "query", "time", "from", "to"));
        return new ResultQuery(
                call.parameter("variable").orElse(Variables.PRESSURE.id()),
                call.parameters("element"),
                call.parameter("query").orElse(""),
                call.seconds("time").orElse(-1L),
                call.seconds("from").orElse(0L),
                call.seconds("to").orElse(Long.MAX_VALUE));
    }

    Map<String, Object> asOrder() {
        return Json.object(
                ORDER,
                Json.object(
                        "variable",
                        variable,
                        "elements",
                        elements,
                        "query",
                        query,
                        "time",
                        time,
                        "from",
                        from,
                        "to",
                        to));
    }

    static ResultQuery in(Map<?, ?> order) {
        Map<?, ?> parts = (Map<?, ?>) order.get(ORDER);
        ToLongFunction<String> seconds = key -> ((Number) parts.get(key)).longValue();
        return new ResultQuery(
                (String) parts.get("variable"),
                Networks.only(String.class, (List<?>) parts.get("elements")),
                (String) parts.get("query"),
                seconds.applyAsLong("time"),
                seconds.applyAsLong("from"),
                seconds.applyAsLong("to"));
    }

    /** Empty if the job's file cannot answer it. */
    Optional<ElementVariable> storedVariable() {
        return EpanetColumns.IN_ORDER.stream()
                .map(Variables::of)
                .filter(stored -> query.isBlank() && stored.id().equalsIgnoreCase(variable))
                .findFirst();
    }

    void answerFromFile(HttpCall call, Job job) throws IOException {
        ElementVariable stored = storedVariable().orElseThrow();
        try (StoredResults results = new StoredResults(job.folder)) {
            List<String> known = results.ids(stored.appliesToNodes());
            int[] places = find(known, stored);
            write(
                    () -> call.begin(HttpStatus.OK_200, HttpCall.JSON),
                    stored.id(),
                    results.unit(stored),
                    IntStream.of(places).mapToObj(known::get).toList(),
                    periods(results.periodCount(), results::time),
                    results::time,
                    period -> {
                        float[] values = results.values(period, stored.column(), places);
                        return IntStream.range(0, values.length)
                                .<Object>mapToObj(i -> stored.equals(Variables.STATUS)
                                        ? LinkStatus.at((int) values[i])
                                                .plain()
                                                .name()
                                                .toLowerCase(Locale.ROOT)
                                        : (Object) values[i])
                                .toList();
                    });
        }
    }

    void answerFromRun(RunRecord run, Path file) throws IOException {
        VariableCatalogue catalogue = VariableCatalogue.of(run.network());
        ElementVariable asked = catalogue
                .find(variable)
                .orElseThrow(() -> HttpCall.refuse(
                        "variable",
                        variable,
                        catalogue.all().stream().map(ElementVariable::id).collect(Collectors.joining(", "))));
        int[] periods = periods(run.periodCount(), run.results()::time);
        Predicate<Element> matches = query.isBlank()
                ? element -> true
                : Query.parseOrSet(query, catalogue).in(Scope.of(run, time < 0 ? null : run.at(periods[0])));
        List<Element> all = ElementKinds.elementsOf(run.network()).stream()
                .filter(asked::appliesTo)
                // Where a node and a link share an ID, it names the one that meets the query.
                .sorted(Comparator.comparing(element -> !matches.test(element)))
                .toList();
        List<Element> chosen = IntStream.of(
                        find(all.stream().map(Element::getId).toList(), asked))
                .mapToObj(all::get)
                .filter(matches)
                .toList();
        write(
                () -> Files.newOutputStream(file),
                asked.id(),
                asked.unit(run.network(), null),
                chosen.stream().map(Element::getId).toList(),
                periods,
                run.results()::time,
                period -> {
                    Readings readings = run.at(period).readings();
                    return chosen.stream()
                            .map(element -> readings.value(asked, element))
                            .map(value -> asked.isResult() && value instanceof Double number
                                    ? (Object) number.floatValue()
                                    : value)
                            .toList();
                });
    }

    /** The places of the elements that are asked for, or else all. */
    private int[] find(List<String> known, ElementVariable asked) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, known.size()).forEach(place -> places.putIfAbsent(known.get(place), place));
        for (String id : elements) {
            if (!places.containsKey(id)) {
                String kinds = asked.column() != null
                        ? TEXTS.get(asked.appliesToNodes() ? "node" : "link")
                        : asked.kinds().stream()
                                .map(kind -> Names.of(kind).toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "));
                throw ServerFault.NO_ELEMENT.refusal(kinds, Names.shortened(id));
            }
        }
        return elements.isEmpty()
                ? IntStream.range(0, known.size()).toArray()
                : elements.stream().mapToInt(places::get).toArray();
    }

    private int[] periods(int count, IntToLongFunction times) {
        int[] periods = IntStream.range(0, count)
                .filter(period -> times.applyAsLong(period) >= from
                        && times.applyAsLong(period) <= to
                        && (time < 0 || times.applyAsLong(period) == time))
                .toArray();
        if (periods.length == 0 && time >= 0) {
            throw ServerFault.TIME_NOT_REPORTED.refusal(Numbers.shortClock(time));
        }
        return periods;
    }

    /** Where the answer is written. It is opened only once the request can no longer be rejected. */
    private interface Destination {
        OutputStream open() throws IOException;
    }

    private static void write(
            Destination destination,
            String id,
            String unit,
            List<String> ids,
            int[] periods,
            IntToLongFunction times,
            IntFunction<List<Object>> rows)
            throws IOException {
        try (JsonGenerator out = Json.FACTORY.createGenerator(destination.open())) {
            // An answer that breaks off must not look whole.
            out.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
            out.writeStartObject();
            out.writeStringField("variable", id);
            out.writeStringField("unit", unit);
            out.writeFieldName("elements");
            Json.write(out, ids);
            out.writeFieldName("times");
            Json.write(out, IntStream.of(periods).mapToObj(times::applyAsLong).toList());
            out.writeArrayFieldStart("values");
            for (int period : periods) {
                out.writeStartArray();
                for (Object value : rows.apply(period)) {
                    write(out, value);
                }
                out.writeEndArray();
            }
            out.writeEndArray();
            out.writeEndObject();
        }
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        switch (value) {
            case null -> out.writeNull();
            case Number number when !Double.isFinite(number.doubleValue()) -> out.writeNull();
            case Float number -> out.writeNumber(number.floatValue());
            case Double number -> out.writeNumber(number.doubleValue());
            case Boolean answer -> out.writeBoolean(answer);
            default -> out.writeString(value.toString());
        }
    }
}
