package org.karez.reports.content;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.karez.map.Raster;
import org.karez.model.extension.Internal;

/**
 * A report with a cover, a table of contents and numbered chapters.
 *
 * @param facts the lines of the cover under the title, each a label and a text
 */
@Internal
public record BoundReport(
        String title,
        String subject,
        List<Map.Entry<String, String>> facts,
        Optional<Raster> logo,
        List<Chapter> chapters) {
    /** The note stands under the heading, and says what the chapter was calculated from. */
    public record Chapter(String heading, String note, List<Block> blocks) {}
}
