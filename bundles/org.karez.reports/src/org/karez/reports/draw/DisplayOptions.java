package org.karez.reports.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.karez.model.problem.Problem;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Table;

/**
 * The options of all tables and charts of a report, as one map. A key begins with its block, as in {@code table.0.}.
 */
public final class DisplayOptions {
    private DisplayOptions() {}

    /** What the keys of one of some blocks begin with. Each kind is counted apart, as warnings come and go. */
    public static String prefixOf(List<Block> blocks, int place) {
        Class<?> kind = blocks.get(place).getClass();
        return kind.getSimpleName().toLowerCase(Locale.ROOT) + "."
                + blocks.subList(0, place).stream().filter(kind::isInstance).count() + ".";
    }

    /** The values whose keys begin with a prefix, without it. */
    public static Map<String, String> under(String prefix, Map<String, String> all) {
        return all.entrySet().stream()
                .filter(each -> each.getKey().startsWith(prefix))
                .collect(Collectors.toMap(each -> each.getKey().substring(prefix.length()), Map.Entry::getValue));
    }

    /** The blocks as the user saw them. A table that its options no longer fit is whole, under a warning. */
    public static List<Block> apply(Map<String, String> all, List<Block> blocks, Consumer<Problem> warnings) {
        List<Block> shown = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Map<String, String> own = all.isEmpty() ? all : under(prefixOf(blocks, i), all);
            Block block = blocks.get(i);
            if (!own.isEmpty() && block instanceof Chart chart) {
                block = ChartOverrides.restored(own, chart).applyTo(chart);
            } else if (!own.isEmpty() && block instanceof Table table) {
                TableOptions options = TableOptions.of(own);
                Optional<Problem> misfit = options.misfit(table);
                misfit.ifPresent(warnings.andThen(problem -> shown.add(new Block.Paragraph(problem.cause(), true))));
                block = misfit.isPresent() ? table : options.applyTo(table);
            }
            shown.add(block);
        }
        return shown;
    }
}
