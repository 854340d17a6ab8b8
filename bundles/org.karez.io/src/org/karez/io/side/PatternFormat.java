package org.karez.io.side;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.karez.io.format.Exporter;
import org.karez.io.format.Head;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.io.format.Output;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Pattern;
import org.karez.model.text.Numbers;

/** The files of EPANET's pattern editor. */
public final class PatternFormat implements Importer, Exporter {
    private static final String SIGNATURE = "EPANET Pattern Data";

    @Override
    public boolean recognises(Head head) {
        return SeriesFile.begins(head, SIGNATURE);
    }

    @Override
    public Network read(Input input) {
        SeriesFile file = new SeriesFile(input, SIGNATURE, 1);
        List<Double> multipliers = file.numbers(0, AuxiliaryFileFault.NOT_A_NUMBER);
        Pattern pattern = file.target(input.network().getPatterns(), eINSTANCE::createPattern, file.heading.getFirst());
        pattern.getMultipliers().clear();
        pattern.getMultipliers().addAll(multipliers);
        return input.network();
    }

    @Override
    public void write(Network network, Output output) throws IOException {
        Pattern pattern = SeriesFile.chosen(network.getPatterns(), Literals.PATTERN, output);
        SeriesFile.write(
                network,
                output,
                Stream.concat(
                        Stream.of(SIGNATURE, pattern.getDescription()),
                        pattern.getMultipliers().stream().map(Numbers::plain)));
    }
}
