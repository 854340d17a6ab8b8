package org.karez.io.side;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.karez.io.format.Input;
import org.karez.io.inp.InpReader;
import org.karez.io.text.NumberStyle;
import org.karez.io.text.TimeText;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Networks;
import org.karez.model.Observations;
import org.karez.model.ObservedSeries;
import org.karez.model.ReportVariable;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;

/** Reads the lines of a calibration file. */
final class Measurements {
    private final Input input;
    private final Observations observed;
    private final NumberStyle numbers;
    private final EClass kind;
    private final Map<String, ? extends Element> elements;
    private final Map<String, ObservedSeries> byId = new HashMap<>();
    private ObservedSeries series;

    Measurements(Input input, Observations observed) {
        this.input = input;
        this.observed = observed;
        numbers = new NumberStyle(input.file().toString());
        boolean ofLinks =
                observed.getVariable() == ReportVariable.FLOW || observed.getVariable() == ReportVariable.VELOCITY;
        kind = ofLinks ? Literals.LINK : Literals.NODE;
        elements = ofLinks
                ? Networks.byId(input.network().getLinks())
                : Networks.byId(input.network().getNodes());
    }

    /** Commas separate the items of a line that has no blanks, as in a file that a spreadsheet has saved. */
    static List<String> words(String line) {
        List<String> words = InpReader.words(line);
        return words.size() == 1 && line.split(",", -1).length == 3 ? InpReader.words(line.replace(',', ' ')) : words;
    }

    void read(List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            List<String> words = words(lines.get(i));
            if (words.isEmpty()) {
                continue;
            }
            if (series == null && !CalibrationFormat.isData(lines.get(i))) {
                input.report(AuxiliaryFileFault.HEADINGS.warning().at(input.line(i + 1)));
            } else if (!read(words, i + 1)) {
                throw input.failure(AuxiliaryFileFault.NOT_A_MEASUREMENT
                        .error(Names.shortened(lines.get(i)))
                        .at(input.line(i + 1)));
            }
        }
        if (series == null) {
            throw input.failure(AuxiliaryFileFault.NO_VALUES.error());
        }
        numbers.report(input::report);
    }

    private boolean read(List<String> words, int line) {
        if (words.size() == 3) {
            series = byId.computeIfAbsent(words.getFirst(), id -> begin(id, line));
        } else if (words.size() != 2 || series == null) {
            return false;
        }
        double hours = TimeText.parse(words.get(words.size() - 2), "", part -> numbers.read(part, line))
                .hours();
        double value = numbers.read(words.getLast(), line);
        series.getPoints().add(new Point(hours, value));
        return Double.isFinite(hours) && Double.isFinite(value);
    }

    private ObservedSeries begin(String id, int line) {
        ObservedSeries begun = eINSTANCE.createObservedSeries();
        begun.setId(id);
        begun.setElement(elements.get(id));
        observed.getSeries().add(begun);
        if (begun.getElement() == null) {
            input.report(AuxiliaryFileFault.UNKNOWN_PLACE
                    .warning(Names.of(kind), Names.shortened(id))
                    .at(input.line(line)));
        }
        return begun;
    }
}
