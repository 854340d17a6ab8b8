package org.karez.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.reports.content.BoundReport;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.Pictures;
import org.karez.reports.write.ReportFormat;

class BoundLayoutTest {
    /** There are enough chapters for the contents to take two pages, and each has a table of another length. */
    @Test
    void theContentsNameThePageThatEachChapterBeginsOn(@TempDir Path folder) throws IOException {
        List<BoundReport.Chapter> chapters = IntStream.range(0, 45)
                .mapToObj(i -> new BoundReport.Chapter(
                        "Part " + i + ".",
                        "",
                        List.of(new Table("", List.of(Column.text("A")), i, row -> List.of("x")))))
                .toList();
        Path file = folder.resolve("a.pdf");
        ReportFormat.overwrite(
                new BoundReport("Title", "", List.of(Map.entry("Client", "Hill Water")), Optional.empty(), chapters),
                PageSetup.of(PageSetup.Paper.A4, false),
                file,
                share -> {});
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(text(pdf, 1, 1)).contains("Title", "Hill Water").doesNotContain("Page");
            List<MatchResult> lines = java.util.regex.Pattern.compile("(Part \\d+\\.) (\\d+)")
                    .matcher(text(pdf, 2, 3))
                    .results()
                    .toList();
            assertThat(lines).hasSize(45);
            for (MatchResult line : lines) {
                int page = Integer.parseInt(line.group(2));
                assertThat(text(pdf, page, page)).contains(line.group(1), "Page " + page + " of");
            }
        }
    }

    private static String text(PDDocument pdf, int first, int last) throws IOException {
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setStartPage(first);
        stripper.setEndPage(last);
        return stripper.getText(pdf);
    }

    @Test
    void bytesThatAreNoPictureAreRefusedAsALogo() {
        assertThatThrownBy(() -> Pictures.read("<svg/>".getBytes(UTF_8))).hasMessageContaining("cannot be read");
    }
}
