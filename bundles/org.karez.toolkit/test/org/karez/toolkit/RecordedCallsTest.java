package org.karez.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scripts in test/calls have EPANET 2.3.5's own answers. See releng/c-library/test/replay.py for their form. */
class RecordedCallsTest {
    static final Path CALLS = Path.of("test/calls");

    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"reading", "order", "stepping", "quality", "building", "editing", "types", "readback", "warnings"
            })
    void eachCallGivesEpanetsAnswer(String script) throws Exception {
        List<String> lines = Files.readAllLines(CALLS.resolve(script + ".txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        assertThat(lines).hasSizeGreaterThan(40);
        try (Toolkit toolkit = new Toolkit()) {
            toolkit.project().workIn(CALLS);
            for (String line : lines) {
                List<String> call = words(line.split(" => ")[0]);
                List<String> expected = words(line.split(" => ")[1].replace(',', ' '));
                List<Object> answer = answer(toolkit, call.getFirst(), call.subList(1, call.size()));
                assertThat(answer).as(line).hasSameSizeAs(expected);
                for (int i = 0; i < answer.size(); i++) {
                    if (answer.get(i) instanceof Number number) {
                        double wanted = Double.parseDouble(expected.get(i));
                        assertThat(number.doubleValue())
                                .as(line)
                                .isCloseTo(wanted, within(1e-4 + 1e-4 * Math.abs(wanted)));
                    } else {
                        assertThat(answer.get(i)).as(line).isEqualTo(expected.get(i));
                    }
                }
            }
        }
    }

    private List<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group(2))
                        .replace("\\n", "\n")
                        .replace("$T", folder.toString()))
                .toList();
    }

    /** Each function, with its topic's object. */
    static Map<Method, Object> functions(Toolkit toolkit) throws ReflectiveOperationException {
        Map<Method, Object> functions = new TreeMap<>(Comparator.comparing(Method::getName));
        for (Method topic : Toolkit.class.getDeclaredMethods()) {
            if (topic.getReturnType().getSimpleName().endsWith("Calls")) {
                for (Method method : topic.getReturnType().getMethods()) {
                    if (method.getDeclaringClass() != Object.class) {
                        functions.put(method, topic.invoke(toolkit));
                    }
                }
            }
        }
        return functions;
    }

    private static List<Object> answer(Toolkit toolkit, String name, List<String> words) throws Exception {
        Map.Entry<Method, Object> function = functions(toolkit).entrySet().stream()
                .filter(each -> each.getKey().getName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow();
        Class<?>[] types = function.getKey().getParameterTypes();
        Object[] arguments = IntStream.range(0, types.length)
                .mapToObj(i -> argument(types[i], words.get(i)))
                .toArray();
        List<Object> answer = new ArrayList<>(List.of("solveH", "runH").contains(name) ? List.of() : List.of(0));
        try {
            flatten(function.getKey().invoke(function.getValue(), arguments), answer);
            return answer;
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof ToolkitException refusal) {
                return List.of(refusal.code());
            }
            throw e;
        }
    }

    private static Object argument(Class<?> type, String word) {
        return switch (type.getSimpleName()) {
            case "int" -> (Object) Integer.valueOf(word);
            case "long" -> Long.valueOf(word);
            case "double" -> Double.valueOf(word);
            case "double[]" ->
                Stream.of(word.split(",")).mapToDouble(Double::parseDouble).toArray();
            default -> word;
        };
    }

    private static void flatten(Object result, List<Object> into) throws ReflectiveOperationException {
        if (result instanceof double[] values) {
            DoubleStream.of(values).forEach(into::add);
        } else if (result instanceof Record) {
            for (RecordComponent part : result.getClass().getRecordComponents()) {
                flatten(part.getAccessor().invoke(result), into);
            }
        } else if (result != null) {
            into.add(result);
        }
    }
}
