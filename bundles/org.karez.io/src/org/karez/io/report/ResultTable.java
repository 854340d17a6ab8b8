package org.karez.io.report;

import java.util.List;
import java.util.stream.IntStream;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.ReportOptions;
import org.karez.model.Statistic;
import org.karez.model.text.Numbers;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.Period;

/** The table of node results or of link results, written once for each period. */
final class ResultTable {
    private static final int ID_WIDTH = 15;
    private static final int HEADING_LINES = 6;

    private final Simulation simulation;
    private final String subject;
    private final List<? extends Element> elements;
    private final int[] rows;
    private final List<ReportColumn> limiting;
    private final List<ReportColumn> shown;

    ResultTable(Simulation simulation, boolean ofNodes) {
        this.simulation = simulation;
        subject = PageWriter.TEXTS.get(ofNodes ? "node" : "link");
        elements = ofNodes ? simulation.nodes() : simulation.links();
        ReportOptions report = simulation.network().getReport();
        List<? extends Element> selected = ofNodes ? report.getNodes() : report.getLinks();
        rows = (ofNodes ? report.isAllNodes() : report.isAllLinks())
                ? IntStream.range(0, elements.size()).toArray()
                : selected.stream().mapToInt(simulation::indexOf).sorted().toArray();
        List<ReportColumn> columns = ReportColumn.of(simulation, ofNodes);
        shown = columns.stream().filter(ReportColumn::isShown).toList();
        limiting = columns.stream()
                .filter(column -> column.field().isSetBelow() || column.field().isSetAbove())
                .toList();
    }

    boolean isEmpty() {
        return rows.length == 0 || shown.isEmpty();
    }

    void write(PageWriter pages, Period period) {
        if (isEmpty()) {
            return;
        }
        heading(pages, title(period));
        StringBuilder line = new StringBuilder();
        for (int index : rows) {
            if (!admits(period, index)) {
                continue;
            }
            if (pages.isFull()) {
                heading(pages, PageWriter.TEXTS.get("table.continued", title(period)));
            }
            Element element = elements.get(index);
            line.setLength(0);
            line.append(PageWriter.left(element.getId(), ID_WIDTH));
            for (ReportColumn column : shown) {
                line.append(column.cell(period, index));
            }
            if (!(element instanceof Junction || element instanceof Pipe)) {
                line.append("  ").append(element instanceof Node node ? Terms.kind(node) : Terms.kind((Link) element));
            }
            pages.line(line);
        }
        pages.blank();
    }

    private boolean admits(Period period, int index) {
        for (ReportColumn column : limiting) {
            if (!column.admits(period, index)) {
                return false;
            }
        }
        return true;
    }

    private String title(Period period) {
        Statistic statistic = simulation.network().getTimes().getStatistic();
        if (statistic != Statistic.NONE) {
            return PageWriter.TEXTS.get("table." + statistic.getName(), subject);
        }
        return PageWriter.TEXTS.get(
                simulation.times().duration() == 0 ? "table.single" : "table.at",
                subject,
                Numbers.clock(period.time()));
    }

    private void heading(PageWriter pages, String title) {
        StringBuilder names = new StringBuilder(" ".repeat(ID_WIDTH));
        StringBuilder units = new StringBuilder(PageWriter.left(subject, ID_WIDTH));
        for (ReportColumn column : shown) {
            names.append(PageWriter.right(column.heading(), ReportColumn.WIDTH));
            units.append(PageWriter.right(column.subheading(), ReportColumn.WIDTH));
        }
        int width = ID_WIDTH + 1 + ReportColumn.WIDTH * shown.size();
        pages.keepTogether(HEADING_LINES + 1);
        pages.blank();
        pages.line(title);
        pages.rule('-', width);
        pages.line(names);
        pages.line(units);
        pages.rule('-', width);
    }
}
