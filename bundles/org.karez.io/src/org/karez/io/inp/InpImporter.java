package org.karez.io.inp;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.IOException;
import java.util.Optional;
import org.karez.io.format.Head;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.io.text.DecodedText;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Origin;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** EPANET's input file. Added to a model, it is a scenario or a part of a network. */
public final class InpImporter implements Importer {
    @Override
    public boolean recognises(Head head) {
        return !head.has(0, "PK\3\4")
                && new InpText(head.ascii(), Dialect.MODEL)
                        .blocks.stream().anyMatch(block -> block.section() != Section.FOREIGN);
    }

    @Override
    public Network read(Input input) throws IOException {
        ElementCount.requireWithinLimit(input);
        DecodedText decoded = input.text();
        Network network = input.network();
        if (input.isAdded()) {
            new InpAddition(input, decoded.text()).apply();
            return network;
        }
        ReadContext context = InpReader.parse(network, input.file().toString(), decoded.text(), Dialect.MODEL);
        context.problems.forEach(input::report);
        Origin origin = eINSTANCE.createOrigin();
        origin.setText(decoded.text());
        origin.setEncoding(decoded.encoding().charset().name());
        origin.setMarked(decoded.encoding().marked());
        origin.setFlawed(context.problems.stream().anyMatch(Problem::isError));
        network.setOrigin(origin);
        input.locateWith(context.source::locate);
        if (usesNamedMap(network) && input.parameters().text(Input.ALONE).isEmpty()) {
            readNamedMap(input, origin);
        }
        return network;
    }

    /** Whether the map file that a model names is read, which it is as long as the model has no map of its own. */
    static boolean usesNamedMap(Network network) {
        return network.getMap().getCoordinatesFile() != null
                && network.getMap().getLabels().isEmpty()
                && network.getNodes().stream().allMatch(node -> node.getPosition() == null)
                && network.getLinks().stream()
                        .allMatch(link -> link.getVertices().isEmpty());
    }

    /** A map changes no result, so nothing that is wrong with it is an error. */
    private static void readNamedMap(Input input, Origin origin) {
        String name = input.network().getMap().getCoordinatesFile();
        Optional<Input> map = input.companion(name);
        if (map.isEmpty()) {
            input.report(input.locate(InpFault.NO_MAP
                    .warning(name)
                    .about(input.network().getMap(), Literals.NETWORK_MAP__COORDINATES_FILE)));
            return;
        }
        try {
            origin.setMapText(map.get().text().text());
            InpReader.parse(input.network(), map.get().file().toString(), origin.getMapText(), Dialect.NAMED_MAP)
                    .problems
                    .forEach(problem -> input.report(problem.asWarning()));
        } catch (ProblemException e) {
            input.report(e.problem().asWarning());
        }
    }
}
