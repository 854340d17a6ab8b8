package org.karez.io.side;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.karez.io.format.Exporter;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.io.format.Output;
import org.karez.io.inp.InpWriter;
import org.karez.io.text.NumberStyle;
import org.karez.model.Network;
import org.karez.model.Observations;
import org.karez.model.ObservedSeries;
import org.karez.model.ReportVariable;
import org.karez.model.text.Numbers;

/** A calibration file: measurements of one variable, each an ID, a time into the run and a value. */
public final class CalibrationFormat implements Importer, Exporter {
    private static final String VARIABLE = "variable";
    private static final String OWN_HEADING = ";Variable: ";
    private static final List<String> NAMES = List.of("demand", "head", "pressure", "quality", "flow", "velocity");

    @Override
    public Network read(Input input) {
        List<String> lines = input.text().text().lines().toList();
        List<String> heading = lines.stream()
                .takeWhile(line -> !isData(line))
                .filter(line -> !line.isBlank())
                .toList();
        Observations observed = eINSTANCE.createObservations();
        observed.setVariable(
                variableOf(input.parameters().choice(VARIABLE, NAMES).orElseGet(() -> guess(heading, input))));
        heading.stream()
                .filter(line -> line.startsWith(";") && !line.startsWith(OWN_HEADING))
                .findFirst()
                .ifPresent(line -> observed.setDescription(line.substring(1).strip()));
        new Measurements(input, observed).read(lines);
        input.network().getObservations().removeIf(earlier -> earlier.getVariable() == observed.getVariable());
        input.network().getObservations().add(observed);
        return input.network();
    }

    static boolean isData(String line) {
        return Measurements.words(line).stream().anyMatch(NumberStyle::isNumber);
    }

    private static ReportVariable variableOf(String name) {
        return ReportVariable.getByName(name.toUpperCase(Locale.ROOT));
    }

    private static String guess(List<String> heading, Input input) {
        for (String name : NAMES) {
            if (heading.contains(OWN_HEADING + name)) {
                return name;
            }
        }
        String text =
                String.join(" ", heading).toLowerCase(Locale.ROOT).replaceAll("[mu]g/l|chlorine|fluoride", " quality ");
        List<String> found = NAMES.stream()
                .filter(name -> text.matches("(?s).*\\b" + name + "s?\\b.*"))
                .toList();
        if (found.size() != 1) {
            throw input.failure(AuxiliaryFileFault.WHICH_VARIABLE.error(String.join(", ", NAMES)));
        }
        input.report(AuxiliaryFileFault.VARIABLE_GUESSED.warning(found.getFirst()));
        return found.getFirst();
    }

    @Override
    public void write(Network network, Output output) throws IOException {
        Optional<ReportVariable> wanted =
                output.parameters().choice(VARIABLE, NAMES).map(CalibrationFormat::variableOf);
        List<Observations> found = network.getObservations().stream()
                .filter(observed -> wanted.isEmpty() || observed.getVariable() == wanted.get())
                .toList();
        if (found.size() != 1) {
            throw output.failure(
                    found.isEmpty()
                            ? AuxiliaryFileFault.NO_OBSERVATIONS.error()
                            : AuxiliaryFileFault.WHICH_VARIABLE.error(String.join(", ", NAMES)));
        }
        Observations observed = found.getFirst();
        List<String> lines = new ArrayList<>();
        if (observed.getDescription() != null) {
            lines.add(";" + observed.getDescription());
        }
        lines.add(OWN_HEADING + observed.getVariable().getName().toLowerCase(Locale.ROOT));
        for (ObservedSeries series : observed.getSeries()) {
            String id = InpWriter.word(
                    series.getElement() == null
                            ? series.getId()
                            : series.getElement().getId());
            series.getPoints()
                    .forEach(
                            point -> lines.add(id + "\t" + Numbers.plain(point.x()) + "\t" + Numbers.plain(point.y())));
        }
        SeriesFile.write(network, output, lines.stream());
    }
}
