package org.karez.server;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.results.Measure;

/** Answers a request for values. They go from the job's file to the client one time after another. */
final class ResultQuery {
    private static final Texts TEXTS = new Texts(ResultQuery.class);

    private ResultQuery() {}

    static void answer(Exchange exchange, Job job) throws IOException {
        exchange.allowParameters(List.of("variable", "element", "time", "from", "to"));
        List<Measure> measures =
                Stream.of(Measure.values()).filter(Measure::isResult).toList();
        Measure measure = exchange.choice("variable", measures, Measure::id).orElse(Measure.PRESSURE);
        try (StoredResults results = new StoredResults(job.folder)) {
            List<String> known = results.ids(measure.isOfNodes());
            List<String> asked = exchange.parameters("element");
            int[] places = asked.isEmpty() ? IntStream.range(0, known.size()).toArray() : find(asked, known, measure);
            int[] periods = periods(exchange, results);
            try (JsonGenerator out = Json.FACTORY.createGenerator(exchange.begin(HttpStatus.OK_200, Exchange.JSON))) {
                // An answer that breaks off must not look whole.
                out.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
                out.writeStartObject();
                out.writeStringField("variable", measure.id());
                out.writeStringField("unit", results.unit(measure));
                out.writeFieldName("elements");
                Json.write(out, asked.isEmpty() ? known : asked);
                out.writeFieldName("times");
                Json.write(out, IntStream.of(periods).mapToObj(results::time).toList());
                out.writeArrayFieldStart("values");
                for (int period : periods) {
                    write(out, measure, results.values(period, measure.variable(), places));
                }
                out.writeEndArray();
                out.writeEndObject();
            }
        }
    }

    private static int[] find(List<String> asked, List<String> known, Measure measure) {
        Map<String, Integer> places = new HashMap<>();
        known.forEach(id -> places.put(id, places.size()));
        for (String id : asked) {
            if (!places.containsKey(id)) {
                throw ServerFault.NO_ELEMENT.refusal(
                        TEXTS.get(measure.isOfNodes() ? "node" : "link"), Names.shortened(id));
            }
        }
        return asked.stream().mapToInt(places::get).toArray();
    }

    private static int[] periods(Exchange exchange, StoredResults results) {
        Optional<Long> time = exchange.seconds("time");
        long from = Math.max(exchange.seconds("from").orElse(0L), time.orElse(0L));
        long to = Math.min(exchange.seconds("to").orElse(Long.MAX_VALUE), time.orElse(Long.MAX_VALUE));
        int[] periods = IntStream.range(0, results.periodCount())
                .filter(period -> results.time(period) >= from && results.time(period) <= to)
                .toArray();
        if (periods.length == 0 && time.isPresent()) {
            throw ServerFault.TIME_NOT_REPORTED.refusal(Numbers.shortClock(time.get()));
        }
        return periods;
    }

    private static void write(JsonGenerator out, Measure measure, float[] values) throws IOException {
        out.writeStartArray();
        for (float value : values) {
            if (!Float.isFinite(value)) {
                out.writeNull();
            } else if (measure == Measure.STATUS) {
                out.writeString(LinkStatus.at((int) value).plain().name().toLowerCase(Locale.ROOT));
            } else {
                out.writeNumber(value);
            }
        }
        out.writeEndArray();
    }
}
