package org.karez.reports.content;

import java.util.List;
import org.karez.model.extension.Internal;

/**
 * A whole report. With no title it is one bare figure or table.
 *
 * @param subject the model's title, if it has one
 * @param origin where and when it comes from
 */
@Internal
public record Content(String title, String subject, String origin, List<Block> blocks) {
    public Content {
        blocks = List.copyOf(blocks);
    }

    public static Content bare(Block block) {
        return new Content("", "", "", List.of(block));
    }

    public boolean isBare() {
        return title.isEmpty();
    }

    public Content with(List<Block> others) {
        return new Content(title, subject, origin, others);
    }

    /** Its tables, and the numbers of its key figures, charts and maps as tables. */
    public List<Table> data() {
        return blocks.stream().flatMap(block -> DataTables.of(block).stream()).toList();
    }
}
