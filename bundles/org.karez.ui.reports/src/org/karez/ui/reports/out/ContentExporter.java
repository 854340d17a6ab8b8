package org.karez.ui.reports.out;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.karez.editing.field.SpreadsheetText;
import org.karez.model.problem.Problem;
import org.karez.model.text.Texts;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.reports.draw.LayoutFault;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.file.FileChooser;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.EditTarget;

/** Saves content to a file, or puts it on the clipboard. */
public final class ContentExporter {
    static final Texts TEXTS = new Texts(ContentExporter.class);

    /** What can go on the clipboard. CSV stands for the cells of a spreadsheet. */
    static final List<ReportFormat> COPIED =
            List.of(ReportFormat.PNG, ReportFormat.SVG, ReportFormat.PDF, ReportFormat.CSV);

    private record Copy(Object data, List<Problem> warnings) {}

    private ContentExporter() {}

    /** Gives a figure's control a context menu, and has Copy take its picture. */
    public static void attach(Control control, Document document, Supplier<Block> block, Consumer<IMenuManager> first) {
        Commands.contextMenu(control, first.andThen(menu -> fill(menu, document, block)));
        EditTarget.attach(control, action -> {
            if (action == EditTarget.Action.COPY) {
                copy(Content.bare(block.get()), ReportFormat.PNG);
            }
            // None of the others is meant for the map's selection.
            return true;
        });
    }

    /** Adds the entries that copy and save one part of a report. */
    public static void fill(IMenuManager menu, Document document, Supplier<Block> block) {
        COPIED.forEach(format -> menu.add(
                Commands.item(TEXTS.get("copy." + format), true, () -> copy(Content.bare(block.get()), format))));
        menu.add(Commands.item(TEXTS.get("save.entry"), true, () -> save(document, Content.bare(block.get()))));
    }

    public static void save(Document document, Content content) {
        boolean figure = content.blocks().stream().noneMatch(Table.class::isInstance);
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        Stream.concat(Stream.of(figure ? ReportFormat.PNG : ReportFormat.PDF), Stream.of(ReportFormat.values()))
                .forEach(format -> kinds.put(format.label(), List.of(format.extension())));
        PageSetup setup = PagePreferences.setup();
        String title = TEXTS.get("save");
        document.clock().stop();
        FileChooser.toSave(title, kinds, (document.source().stem() + " " + content.title()).strip())
                .flatMap(file -> Background.modal(
                        title, progress -> ReportFormat.of(file).write(content, setup, file, progress)))
                .ifPresent(warnings -> warnings.forEach(Alerts::problem));
    }

    /** A report that is one figure or one table goes without its title block. */
    static void copy(Content whole, ReportFormat format) {
        List<Block> parts = whole.blocks().stream()
                .filter(block -> !(block instanceof Block.Paragraph))
                .toList();
        Content content = parts.size() == 1 ? Content.bare(parts.getFirst()) : whole;
        PageSetup setup = PagePreferences.setup();
        Background.modal(
                        TEXTS.get("copying"),
                        progress -> format == ReportFormat.CSV
                                ? new Copy(cells(content), List.of())
                                : render(content, format, setup, progress))
                .ifPresent(copy -> {
                    Clipboard clipboard = new Clipboard(Display.getCurrent());
                    switch (format) {
                        case PNG ->
                            clipboard.setContents(
                                    new Object[] {copy.data()}, new Transfer[] {ImageTransfer.getInstance()});
                        case PDF ->
                            clipboard.setContents(
                                    new Object[] {copy.data()}, new Transfer[] {new TypedBytes("application/pdf")});
                        case SVG ->
                            clipboard.setContents(
                                    new Object[] {copy.data(), new String((byte[]) copy.data(), UTF_8)},
                                    new Transfer[] {new TypedBytes("image/svg+xml"), TextTransfer.getInstance()});
                        default -> EditTarget.setClipboardText((String) copy.data());
                    }
                    clipboard.dispose();
                    copy.warnings().forEach(Alerts::problem);
                });
    }

    private static Copy render(Content content, ReportFormat format, PageSetup setup, DoubleConsumer progress) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            List<Problem> warnings = format.write(content, setup, bytes, progress);
            return new Copy(
                    format == ReportFormat.PNG
                            ? new ImageData(new ByteArrayInputStream(bytes.toByteArray()))
                            : bytes.toByteArray(),
                    warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String cells(Content content) {
        LayoutFault.requireRows(content, SpreadsheetText.MOST_COPIED_ROWS);
        List<List<String>> rows = new ArrayList<>();
        for (Table table : content.data()) {
            if (!rows.isEmpty()) {
                rows.add(List.of(""));
            }
            rows.add(table.columns().stream()
                    .map(column -> SpreadsheetText.cell(column.title(), false))
                    .toList());
            IntStream.range(0, table.rowCount())
                    .forEach(row -> rows.add(table.row(row).stream()
                            .map(cell -> SpreadsheetText.cell(Column.exact(cell), cell instanceof Number))
                            .toList()));
        }
        return SpreadsheetText.write(rows);
    }

    /** Bytes on the clipboard, under a media type. */
    private static final class TypedBytes extends ByteArrayTransfer {
        private final String type;

        TypedBytes(String type) {
            this.type = type;
        }

        @Override
        protected String[] getTypeNames() {
            return new String[] {type};
        }

        @Override
        protected int[] getTypeIds() {
            return new int[] {registerType(type)};
        }
    }
}
