package org.karez.ui.reports.out;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.karez.model.problem.Fault;
import org.karez.model.problem.ProblemException;
import org.karez.reports.content.Content;
import org.karez.reports.draw.Page;
import org.karez.reports.draw.PageLayout;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.PagePictures;
import org.karez.ui.desk.Background;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Rasters;

/** Lays content out on the user's paper, and sends pages to the printer that the user picks. */
final class Printing {
    /** Why nothing was printed. */
    enum PrintFault implements Fault {
        NOT_PRINTED;

        @Override
        public int code() {
            return 0;
        }
    }

    /** 300 to the inch. Pages go as pictures, since GTK's printers misplace whatever is drawn with a transform. */
    private static final double DENSITY = 300 / 96.0;

    private Printing() {}

    /** Where a page lies when it is as large as fits an area, in its middle. */
    static Rectangle fitted(Page page, Rectangle area) {
        double factor = Math.min(
                area.width / page.sheet().width(), area.height / page.sheet().height());
        int width = (int) (factor * page.sheet().width());
        int height = (int) (factor * page.sheet().height());
        return new Rectangle(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height);
    }

    static Optional<List<Page>> layOut(Content content) {
        PageSetup setup = PagePreferences.setup();
        return Background.modal(ContentExporter.TEXTS.get("layingOut"), progress -> PageLayout.pages(content, setup));
    }

    /** Returns whether they were sent. */
    static boolean print(String job, List<Page> pages) {
        PrinterData wanted = new PrinterData();
        wanted.orientation = PagePreferences.setup().landscape() ? PrinterData.LANDSCAPE : PrinterData.PORTRAIT;
        PrintDialog dialog = new PrintDialog(Alerts.shell());
        dialog.setText(ContentExporter.TEXTS.get("print"));
        dialog.setPrinterData(wanted);
        dialog.setEndPage(pages.size());
        PrinterData chosen = dialog.open();
        if (chosen == null) {
            return false;
        }
        boolean some = chosen.scope == PrinterData.PAGE_RANGE;
        int from = some ? Math.clamp(chosen.startPage - 1, 0, pages.size() - 1) : 0;
        List<Page> range =
                pages.subList(from, some ? Math.clamp(chosen.endPage, from + 1, pages.size()) : pages.size());
        return Background.modal(ContentExporter.TEXTS.get("printing"), progress -> send(chosen, job, range, progress))
                .isPresent();
    }

    private static boolean send(PrinterData data, String job, List<Page> pages, DoubleConsumer progress) {
        Printer printer = null;
        try {
            printer = new Printer(data);
            if (!printer.startJob(job)) {
                throw new ProblemException(PrintFault.NOT_PRINTED.error(data.name));
            }
            paint(printer, pages, progress);
            printer.endJob();
            return true;
        } catch (SWTError e) {
            throw new ProblemException(PrintFault.NOT_PRINTED.error(data.name), e);
        } finally {
            if (printer != null) {
                printer.dispose();
            }
        }
    }

    /** The margins are measured from the edge of the paper, not from that of what the printer can reach. */
    private static void paint(Printer printer, List<Page> pages, DoubleConsumer progress) {
        Rectangle reach = printer.getClientArea();
        Rectangle paper = printer.computeTrim(0, 0, reach.width, reach.height);
        GC gc = new GC(printer);
        try {
            for (int i = 0; i < pages.size(); i++) {
                progress.accept((double) i / pages.size());
                printer.startPage();
                Rasters.draw(gc, PagePictures.raster(pages.get(i), DENSITY), fitted(pages.get(i), paper));
                printer.endPage();
            }
        } catch (RuntimeException e) {
            printer.cancelJob();
            throw e;
        } finally {
            gc.dispose();
        }
    }
}
