import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares the input files that Karez made of {@code .net} projects with those that EPANET's Windows program exported
 * under the same names. It reads both with none of the product's code. Arguments: the folder of Karez's files, and then
 * the folders in which to look for EPANET's.
 */
public final class NetProjects {
    private static final List<String> SECTIONS =
            List.of("[JUNCTIONS]", "[RESERVOIRS]", "[TANKS]", "[PIPES]", "[PUMPS]", "[VALVES]", "[COORDINATES]");

    /** Some authors edited a few elements between saving the one file and the other. */
    private static final double EDITED_SHARE = 0.02;

    private NetProjects() {}

    public static void main(String[] arguments) throws IOException {
        List<Path> converted;
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            converted = files.filter(file -> file.toString().endsWith(".inp"))
                    .sorted()
                    .toList();
        }
        int compared = 0;
        int failed = 0;
        for (Path file : converted) {
            Optional<Path> exported = Stream.of(arguments)
                    .skip(1)
                    .map(folder -> Path.of(folder).resolve(file.getFileName()))
                    .filter(Files::exists)
                    .findFirst();
            if (exported.isPresent()) {
                compared++;
                Optional<String> difference = difference(read(file), read(exported.get()));
                difference.ifPresent(text -> System.out.println("FAIL " + file.getFileName() + ": " + text));
                failed += difference.isPresent() ? 1 : 0;
            }
        }
        System.out.println("projects that match their export: " + (compared - failed) + " of " + compared);
        System.exit(failed > 0 || compared == 0 ? 1 : 0);
    }

    private static Optional<String> difference(
            Map<String, Map<String, List<String>>> actual, Map<String, Map<String, List<String>>> expected) {
        int rows = 0;
        long differing = 0;
        for (String section : SECTIONS) {
            Map<String, List<String>> got = actual.getOrDefault(section, Map.of());
            Map<String, List<String>> wanted = expected.getOrDefault(section, Map.of());
            if (got.size() != wanted.size()) {
                return Optional.of(section + " has " + got.size() + " rows, and EPANET's has " + wanted.size());
            }
            rows += wanted.size();
            differing += wanted.keySet().stream()
                    .filter(id -> !got.containsKey(id) || !agree(got.get(id), wanted.get(id)))
                    .count();
        }
        return rows == 0 || differing > EDITED_SHARE * rows
                ? Optional.of(differing + " of " + rows + " rows differ")
                : Optional.empty();
    }

    /** Either program may leave out defaults at the end of a row. */
    private static boolean agree(List<String> actual, List<String> expected) {
        return IntStream.range(0, Math.min(actual.size(), expected.size()))
                .allMatch(i -> agree(actual.get(i), expected.get(i)));
    }

    /** EPANET keeps numbers in single precision, and exports coordinates with two decimals. */
    private static boolean agree(String actual, String expected) {
        try {
            double value = Double.parseDouble(expected);
            return Math.abs(Double.parseDouble(actual) - value) <= 0.006 + 1e-6 * Math.abs(value);
        } catch (NumberFormatException e) {
            return actual.equalsIgnoreCase(expected);
        }
    }

    /** The words of each row, by section and by ID. */
    private static Map<String, Map<String, List<String>>> read(Path file) throws IOException {
        Map<String, Map<String, List<String>>> sections = new HashMap<>();
        Map<String, List<String>> rows = new HashMap<>();
        for (String line : Files.readAllLines(file, ISO_8859_1)) {
            List<String> words = List.of(line.split(";", -1)[0].strip().split("\\s+"));
            if (words.getFirst().startsWith("[")) {
                rows = sections.computeIfAbsent(words.getFirst().toUpperCase(Locale.ROOT), name -> new HashMap<>());
            } else if (!words.getFirst().isEmpty()) {
                rows.put(words.getFirst(), words);
            }
        }
        return sections;
    }
}
