package org.karez.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.reports.draw.PageLayout;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;

class FormatsTest {
    private static final List<String> IDS = List.of("=1+1", "<b>", "_x0041_", "a&b");
    private static final Reported TOWN = Reported.of(Reported.TOWN);

    @TempDir
    Path folder;

    private Content awkward(String report, String... parameters) throws IOException {
        String model = Reported.LINE + "[TITLE]\n</title><script>alert(1)</script>\n"
                + IDS.stream()
                        .map(id -> "[JUNCTIONS]\n" + id + " 0 -1\n[PIPES]\n" + id + " J " + id + " 9 99 99\n")
                        .collect(Collectors.joining());
        return Reported.of(folder, model).build(report, parameters);
    }

    private static org.w3c.dom.Document xml(byte[] bytes) throws Exception {
        return javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes));
    }

    private static List<String> texts(byte[] bytes, String tag) throws Exception {
        org.w3c.dom.NodeList found = xml(bytes).getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent())
                .toList();
    }

    private static String pdfText(byte[] bytes) throws IOException {
        try (PDDocument document = org.apache.pdfbox.Loader.loadPDF(bytes)) {
            return new PDFTextStripper().getText(document);
        }
    }

    private byte[] part(Content content, String name) throws IOException {
        try (ZipFile zip =
                new ZipFile(Files.write(folder.resolve("book.xlsx"), Reported.bytes(content, ReportFormat.XLSX))
                        .toFile())) {
            return zip.getInputStream(zip.getEntry(name)).readAllBytes();
        }
    }

    @Test
    void anIdStaysTextInEveryFormat() throws Exception {
        Content table = awkward("nodes");
        Content graph = awkward("series", "elements=" + IdList.write(IDS));

        assertThat(Reported.text(table, ReportFormat.CSV))
                .startsWith("\ufeffID,Kind,")
                .contains("\r\n'=1+1,Junction,", ",-1,");
        assertThat(Reported.text(table, ReportFormat.JSON)).contains("[ \"=1+1\", \"Junction\", 100");
        assertThat(Reported.text(table, ReportFormat.TEXT)).contains(IDS);
        assertThat(pdfText(Reported.bytes(table, ReportFormat.PDF))).contains(IDS);
        assertThat(texts(part(table, "xl/sharedStrings.xml"), "t")).contains("=1+1", "<b>", "a&b", "_x005F_x0041_");
        assertThat(texts(part(table, "xl/worksheets/sheet1.xml"), "f")).isEmpty();
        assertThat(texts(part(graph, "xl/workbook.xml"), "sheet")).hasSize(2);
        assertThat(texts(Reported.bytes(graph, ReportFormat.SVG), "text")).contains("Junction <b>", "Junction a&b");
        for (Content content : List.of(table, graph)) {
            assertThat(Reported.text(content, ReportFormat.HTML))
                    .contains("&lt;b&gt;", "a&amp;b")
                    .doesNotContain("<b>", "<script");
        }
    }

    @Test
    void lettersThatTheEmbeddedFontLacksCanStillBeCopiedFromAPdf() throws IOException {
        Content content = new Content("\u6c34\u5854", "", "", List.of(new Block.Paragraph("Z\u00fcrich \u0391\u0416")));

        assertThat(pdfText(Reported.bytes(content, ReportFormat.PDF)))
                .contains("\u6c34\u5854", "Z\u00fcrich \u0391\u0416");
    }

    @ParameterizedTest
    @EnumSource(ReportFormat.class)
    void theSummaryComesInEachFormat(ReportFormat format) throws Exception {
        Content summary = TOWN.build("summary");
        byte[] bytes = Reported.bytes(summary, format);

        switch (format) {
            case PDF ->
                assertThat(pdfText(bytes))
                        .contains(
                                "Pressure compliance",
                                "Tanks",
                                "Energy",
                                "Water quality",
                                "Resilience index",
                                "Page 1 of");
            case PNG ->
                assertThat(ImageIO.read(new ByteArrayInputStream(bytes)).getWidth())
                        .isEqualTo(1656);
            case XLSX ->
                assertThat(texts(part(summary, "xl/sharedStrings.xml"), "t")).contains("Hilltop", "Resilience index");
            case SVG -> assertThat(texts(bytes, "text")).contains("Hilltop", "Resilience index");
            case HTML ->
                assertThat(new String(bytes, UTF_8).replaceAll("xmlns[:\\w]*=\"[^\"]*\"", ""))
                        .contains("<svg", "<td>Hilltop</td>")
                        .doesNotContain("http:", "https:", "src=", "<link");
            default -> assertThat(new String(bytes, UTF_8)).contains("Hilltop", "Resilience index");
        }
    }

    @Test
    void aLongTableLosesNoRowAtAPagesEndAndNoTextAtAColumns() throws IOException {
        String prose = "word ".repeat(40) + "end";
        Table table = new Table(
                "Long",
                List.of(Column.text("Name"), Column.text("Prose")),
                300,
                row -> List.of("row" + row + "x", row % 7 == 0 ? prose : ""));
        PageSetup setup = new PageSetup(
                PageSetup.Paper.LETTER, true, List.of(10, 20, 10, 30), "Client", "Draft", PageSetup.Numbering.TOP_LEFT);
        Path file = folder.resolve("long.pdf");

        ReportFormat.PDF.write(Content.bare(table), setup, file, share -> {});

        String text = pdfText(Files.readAllBytes(file));
        int pages = PageLayout.pages(Content.bare(table), setup).size();
        assertThat(text)
                .containsSubsequence(IntStream.range(0, 300)
                        .mapToObj(row -> "row" + row + "x")
                        .toList())
                .contains("Page " + pages + " of " + pages);
        assertThat(Stream.of("Name", "Client", "Draft", "word").map(word -> text.split(word, -1).length - 1))
                .containsExactly(pages, pages, pages, 43 * 40);
    }

    @Test
    void tooManyRowsForAPageAreRefusedBeforeAnyIsReadAndTheOldFileStays() throws IOException {
        Path file = Files.writeString(folder.resolve("old.pdf"), "old");
        Table endless = new Table("", List.of(Column.text("a")), 5_000_000, row -> fail("It was read"));

        assertThatThrownBy(() -> ReportFormat.PDF.write(
                        Content.bare(endless), PageSetup.of(PageSetup.Paper.A4, false), file, share -> {}))
                .hasMessageContainingAll("old.pdf", "at most 100000", "CSV");
        assertThat(file).hasContent("old");
    }

    @Test
    void aSpreadsheetsTimesAndNumbersHaveTheirFormats() throws Exception {
        Content history = TOWN.build("node-history", "nodes=Tower");

        assertThat(new String(part(history, "xl/styles.xml"), UTF_8)).contains("[h]:mm:ss");
        assertThat(new String(part(history, "xl/worksheets/sheet1.xml"), UTF_8))
                .containsPattern("<c r=\"A14\" s=\"[1-9][^>]*><v>0.5</v>");
    }

    @Test
    void aTableThatIsTooLongForOneSheetGoesOnInAnother() throws Exception {
        Table table = new Table(
                "Long",
                List.of(Column.number("n", "", 0)),
                1_048_577,
                row -> Collections.singletonList(row < 1_048_574 ? null : row));

        assertThat(texts(part(Content.bare(table), "xl/worksheets/sheet2.xml"), "v"))
                .endsWith("1048575.0", "1048576.0")
                .hasSize(3);
    }
}
