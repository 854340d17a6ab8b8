package org.karez.reports.builtin;

import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Ranking;

/** The texts of the built-in reports, and the parts that are named by them. */
final class ReportTexts {
    private static final Texts TEXTS = new Texts(ReportTexts.class);

    private ReportTexts() {}

    static String get(String key, Object... arguments) {
        return TEXTS.get(key, arguments);
    }

    static Block heading(String key) {
        return new Block.Heading(get(key));
    }

    static Block paragraph(String key, Object... arguments) {
        return new Block.Paragraph(get(key, arguments));
    }

    static Block.Figure figure(String key, double value, int decimals, String unit, String note) {
        return new Block.Figure(get(key), value, decimals, unit, note);
    }

    static Column text(String key) {
        return Column.text(get(key));
    }

    static Column number(String key, String unit, int decimals) {
        return Column.number(get(key), unit, decimals);
    }

    static Column time() {
        return Column.time(get("time"));
    }

    static Axis axis(ElementVariable measure, Network network) {
        return measure.choices().isEmpty()
                ? Axis.of(measure.label(network), measure.unit(network, null))
                : Axis.ofCategories(measure.label(), Ranking.labelsOf(measure));
    }

    /** Such as "Pump 9". */
    static String name(Element element) {
        return get("named", Names.of(element.eClass()), element.getId());
    }

    /** A value as its measure is usually shown, with the unit. */
    static String amount(double value, ElementVariable measure, Network network) {
        return (Numbers.shown(value, measure.decimals(network)) + " " + measure.unit(network, null)).strip();
    }
}
