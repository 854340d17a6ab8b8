import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Works out the statistics of a calibration of quality with none of Karez's code, and compares a report with them.
 * Arguments: a binary output file in EPANET's layout, the measurements, and the report as CSV.
 */
public final class CalibrationCheck {
    private CalibrationCheck() {}

    public static void main(String[] args) throws IOException {
        ByteBuffer output =
                ByteBuffer.wrap(Files.readAllBytes(Path.of(args[0]))).order(ByteOrder.LITTLE_ENDIAN);
        Map<String, List<double[]>> pairs = new LinkedHashMap<>();
        String place = null;
        for (String line : Files.readAllLines(Path.of(args[1]))) {
            String[] words = line.replaceFirst(";.*", "").strip().split("\\s+", -1);
            if (words.length > 1) {
                place = words.length == 3 ? words[0] : place;
                pairs.computeIfAbsent(place, id -> new ArrayList<>()).add(new double[] {
                    Double.parseDouble(words[words.length - 1]),
                    quality(output, place, Double.parseDouble(words[words.length - 2]))
                });
            }
        }
        List<double[]> means = pairs.values().stream()
                .map(CalibrationCheck::statistics)
                .map(row -> new double[] {row[1], row[2]})
                .toList();
        pairs.put("Network", pairs.values().stream().flatMap(List::stream).toList());
        List<String> report = Files.readAllLines(Path.of(args[2]));
        pairs.forEach((id, each) -> compare(report, id, statistics(each)));
        compare(report, "Correlation", correlation(means));
        System.out.println("The calibration report matches at " + means.size() + " locations and for the network.");
    }

    private static double quality(ByteBuffer output, String id, double hours) {
        int nodes = output.getInt(8);
        int links = output.getInt(16);
        int node = 0;
        while (!new String(output.array(), 884 + 32 * node, 32, StandardCharsets.ISO_8859_1)
                .trim()
                .equals(id)) {
            node++;
        }
        int first = 884
                + 36 * nodes
                + 52 * links
                + 8 * output.getInt(12)
                + 28 * output.getInt(20)
                + 4
                + 4 * (3 * nodes + node);
        int size = 16 * nodes + 32 * links;
        double period = (3600 * hours - output.getInt(48)) / output.getInt(52);
        return (1 - period % 1) * output.getFloat(first + size * (int) period)
                + period % 1 * output.getFloat(first + size * (int) Math.ceil(period));
    }

    /** The count, the two means, the mean absolute error and the root of the mean square error. */
    private static double[] statistics(List<double[]> pairs) {
        double[] sums = new double[4];
        for (double[] pair : pairs) {
            sums[0] += pair[0];
            sums[1] += pair[1];
            sums[2] += Math.abs(pair[0] - pair[1]);
            sums[3] += (pair[0] - pair[1]) * (pair[0] - pair[1]);
        }
        int count = pairs.size();
        return new double[] {count, sums[0] / count, sums[1] / count, sums[2] / count, Math.sqrt(sums[3] / count)};
    }

    private static double correlation(List<double[]> pairs) {
        double[] sums = new double[5];
        for (double[] pair : pairs) {
            sums[0] += pair[0];
            sums[1] += pair[1];
            sums[2] += pair[0] * pair[0];
            sums[3] += pair[1] * pair[1];
            sums[4] += pair[0] * pair[1];
        }
        int count = pairs.size();
        return (count * sums[4] - sums[0] * sums[1])
                / Math.sqrt((count * sums[2] - sums[0] * sums[0]) * (count * sums[3] - sums[1] * sums[1]));
    }

    /** With the first row that begins with a name and a number. */
    private static void compare(List<String> report, String name, double... expected) {
        String[] cells = report.stream()
                .filter(line -> line.startsWith(name + ","))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        for (int i = 0; i < expected.length; i++) {
            if (!(Math.abs(Double.parseDouble(cells[i + 1]) - expected[i]) < 1e-5)) {
                throw new AssertionError(name + ": the report has " + cells[i + 1] + ", and not " + expected[i]);
            }
        }
    }
}
