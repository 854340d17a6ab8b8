package org.karez.io.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.karez.io.format.Head;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.text.Names;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.results.NetworkResults;

/**
 * EPANET's binary output file. Added to a model, it gives that the results of the elements with the same IDs. On its
 * own it gives the network that it describes, which has no map, demands or curves.
 */
public final class ResultsImporter implements Importer {
    @Override
    public boolean recognises(Head head) {
        return head.has(
                0, new String(Codes.buffer(Integer.BYTES).putInt(Codes.MAGIC).array(), ISO_8859_1));
    }

    @Override
    public Network read(Input input) throws IOException {
        ResultsFile file = new ResultsFile(input);
        Network described = new DescribedNetwork(file, input).build();
        if (!input.isAdded()) {
            input.offer(new NetworkResults(List.copyOf(described.getNodes()), List.copyOf(described.getLinks()), file));
            input.report(BinaryFault.ONLY_RESULTS.warning());
            return described;
        }
        Network model = input.network();
        Units ours = Units.of(model);
        Units theirs = Units.of(described);
        if (ours.flow() != theirs.flow() || ours.pressure() != theirs.pressure()) {
            throw input.failure(BinaryFault.OTHER_UNITS.error(
                    theirs.symbol(Quantity.FLOW),
                    theirs.symbol(Quantity.PRESSURE),
                    ours.symbol(Quantity.FLOW),
                    ours.symbol(Quantity.PRESSURE)));
        }
        List<Element> strangers = new ArrayList<>();
        input.offer(new NetworkResults(
                matched(described.getNodes(), model.getNodes(), strangers),
                matched(described.getLinks(), model.getLinks(), strangers),
                file));
        if (strangers.size() == file.nodes + file.links) {
            throw input.failure(BinaryFault.OTHER_NETWORK.error());
        }
        if (!strangers.isEmpty()) {
            input.report(BinaryFault.STRANGERS.warning(Names.list(strangers)));
        }
        return model;
    }

    private static <T extends Element> List<T> matched(List<T> described, List<T> own, List<Element> strangers) {
        Map<String, T> byId = Networks.byId(own);
        described.stream().filter(element -> !byId.containsKey(element.getId())).forEach(strangers::add);
        return described.stream()
                .map(element -> byId.getOrDefault(element.getId(), element))
                .toList();
    }
}
