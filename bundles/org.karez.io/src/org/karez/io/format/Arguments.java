package org.karez.io.format;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.karez.io.text.Decimals;
import org.karez.io.text.Encoding;
import org.karez.model.problem.ProblemException;

/** The values that a user gave for a format's parameters, as typed. */
public record Arguments(Map<String, String> values) {
    public static final Arguments NONE = new Arguments(Map.of());

    public Arguments {
        values = Map.copyOf(values);
    }

    public Optional<String> text(String id) {
        return Optional.ofNullable(values.get(id)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** The items of a value that has commas between them. */
    public List<String> list(String id) {
        return text(id).stream()
                .flatMap(value -> Stream.of(value.split(",")))
                .map(String::strip)
                .toList();
    }

    /** A number that is not negative. */
    public Optional<Double> size(String id) {
        return text(id).map(value -> {
            double size = Decimals.parse(value);
            if (Double.isNaN(size) || size < 0) {
                throw new ProblemException(FormatFault.NOT_A_SIZE.error(id, value));
            }
            return size;
        });
    }

    /** One of the choices, ignoring case. */
    public Optional<String> choice(String id, List<String> choices) {
        return text(id).map(value -> oneOf(id, value, choices));
    }

    /** Some of the choices; all of them if none is given. */
    public List<String> choices(String id, List<String> choices) {
        return list(id).isEmpty()
                ? choices
                : list(id).stream().map(value -> oneOf(id, value, choices)).toList();
    }

    private static String oneOf(String id, String value, List<String> choices) {
        return choices.stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() ->
                        new ProblemException(FormatFault.NOT_A_CHOICE.error(id, value, String.join(", ", choices))));
    }

    public Optional<Charset> charset(String id) {
        return text(id).map(Encoding::named);
    }
}
