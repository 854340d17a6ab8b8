package org.karez.io.inp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.karez.io.file.InputFile;
import org.karez.io.format.Exporter;
import org.karez.io.format.Output;
import org.karez.io.text.Encoding;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.text.Names;

/** EPANET's input file: in the form that the model came in, or else in one that a version of EPANET accepts. */
public final class InpExporter implements Exporter {
    /** The parameter that names the version of EPANET to write for. */
    public static final String VERSION = "epanet-version";

    @Override
    public void write(Network network, Output output) throws IOException {
        Optional<String> version = output.parameters().choice(VERSION, List.of("2.2", "2.3"));
        Encoding remembered = OriginalTexts.encodingOf(network);
        if (version.isPresent()) {
            Encoding encoding =
                    output.encoding(remembered.isWide() ? Encoding.PLAIN : new Encoding(remembered.charset(), false));
            output.write(
                    StrictInpText.of(network, version.get().equals("2.2"), encoding.charset(), output::report),
                    encoding);
        } else {
            Encoding encoding = output.encoding(remembered);
            String text = InpWriter.text(network, output::report);
            output.write(text, encoding);
            List<Element> unfit = EpanetIds.unfit(network, encoding.isWide() ? UTF_8 : encoding.charset());
            if (!unfit.isEmpty()) {
                output.report(WritingFault.IDS_NOT_FOR_EPANET
                        .warning(Names.list(unfit))
                        .about(unfit.getFirst()));
            }
            if (ComponentLines.saysWhatEpanetDoes(network)) {
                ComponentLines.warnOfEpanet(network, output::report);
            }
            warnOfMap(network, text, output);
        }
        UnwritableData.report(network, output::report);
    }

    private static void warnOfMap(Network network, String text, Output output) {
        String name = network.getMap().getCoordinatesFile();
        if (name != null
                && network.getOrigin() != null
                && network.getOrigin().getMapText() != null
                && InputFile.sibling(output.file(), name).isEmpty()
                && InpImporter.usesNamedMap(new ParsedInp(text, null).network)) {
            output.report(WritingFault.MAP_LEFT_BEHIND.warning(name));
        }
    }
}
