package org.karez.io.inp;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.ReportField;
import org.karez.model.ReportFields;
import org.karez.model.ReportOptions;
import org.karez.model.ReportVariable;
import org.karez.model.problem.Location;
import org.karez.model.text.Spelling;

/** [REPORT]. */
final class ReportRows {
    private final ReadContext context;
    private final OptionRows options;
    private final ReportOptions report;

    ReportRows(ReadContext context, OptionRows options) {
        this.context = context;
        this.options = options;
        report = context.network.getReport();
    }

    void option(Row row) {
        ReportVariable variable = Keywords.REPORT_VARIABLES.find(row.word(0));
        if (row.matches(0, "NODE")) {
            select(row, Literals.REPORT_OPTIONS__ALL_NODES, report.getNodes(), context.nodes);
        } else if (row.matches(0, "LINK")) {
            select(row, Literals.REPORT_OPTIONS__ALL_LINKS, report.getLinks(), context.links);
        } else if (variable != null) {
            field(row, variable);
        } else {
            options.option(row);
        }
    }

    /** Lines of IDs accumulate. Whether two IDs are a range, as in EPANET 1, is known only when all else is read. */
    private <T extends Element> void select(Row row, EAttribute all, EList<T> selected, ElementsById<T> catalogue) {
        row.claim(report, all);
        List<Location> ids = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (int i = 1; i < row.count(); i++) {
            ids.add(row.place(i));
            words.add(row.word(i));
        }
        String only = words.size() == 1 ? Spelling.upper(words.get(0)) : "";
        context.atEnd(() -> {
            report.eSet(all, only.equals("ALL"));
            if (only.equals("ALL") || only.equals("NONE")) {
                selected.clear();
                return;
            }
            Set<T> elements = new LinkedHashSet<>();
            if (context.versionOne && words.size() == 2) {
                elements.addAll(catalogue.range(words.get(0), words.get(1)));
            } else {
                for (int i = 0; i < words.size(); i++) {
                    add(catalogue, words.get(i), ids.get(i), elements);
                }
            }
            selected.addAll(elements);
        });
    }

    private <T extends Element> void add(ElementsById<T> catalogue, String id, Location place, Set<T> elements) {
        T element = catalogue.find(id);
        if (element == null) {
            context.report(catalogue.undefined().error(place.token()).at(place));
        } else {
            elements.add(element);
        }
    }

    /** A precision also shows its column; a limit does not. */
    private void field(Row row, ReportVariable variable) {
        ReportField field = ReportFields.of(report, variable);
        if (field.eContainer() == null) {
            report.getFields().add(field);
        }
        row.claim(field);
        if (row.count() == 1 || Keywords.YES_NO.find(row.word(1)) != null) {
            field.setShown(!row.matches(1, "NO"));
        } else if (!row.has(3)) {
            return;
        } else if (row.matches(1, "PREC")) {
            field.setShown(true);
            row.read(2, field, Literals.REPORT_FIELD__PRECISION, 213);
        } else if (row.matches(1, "BELOW")) {
            row.read(2, field, Literals.REPORT_FIELD__BELOW, 202);
        } else if (row.matches(1, "ABOVE")) {
            row.read(2, field, Literals.REPORT_FIELD__ABOVE, 202);
        } else {
            row.unexpected(1, 213);
        }
    }
}
