package org.karez.toolkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.karez.io.format.Arguments;
import org.karez.io.format.Input;
import org.karez.io.inp.InpReader;
import org.karez.io.text.NumberStyle;

/** Reads multipliers as EPANET's toolkit does: the first word of each line of a file, if that is a number. */
final class PatternColumn {
    private PatternColumn() {}

    /** The report names the first line that is skipped among the numbers, and the first that has further numbers. */
    static List<Double> read(Path file, ReportFile report) {
        Input input = new Input(file, Arguments.NONE, null);
        NumberStyle style = new NumberStyle(file.toString());
        List<String> lines = input.text().text().lines().toList();
        List<Double> multipliers = new ArrayList<>();
        int skipped = 0;
        int wide = 0;
        for (int line = 1; line <= lines.size(); line++) {
            List<String> words = InpReader.words(lines.get(line - 1));
            double value = words.isEmpty() ? Double.NaN : style.read(words.getFirst(), line);
            if (Double.isFinite(value)) {
                multipliers.add(value);
                wide = wide == 0 && words.size() > 1 && NumberStyle.isNumber(words.get(1)) ? line : wide;
            } else if (skipped == 0 && !words.isEmpty() && !multipliers.isEmpty()) {
                skipped = line;
            }
        }
        style.report(problem -> {
            if (problem.isError()) {
                throw input.failure(problem);
            }
            report.warn(problem);
        });
        if (skipped > 0) {
            report.warn("pattern.skipped", file, skipped);
        }
        if (wide > 0) {
            report.warn("pattern.columns", file, wide);
        }
        return multipliers;
    }
}
