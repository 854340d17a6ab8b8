package org.karez.io.inp;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.karez.io.format.Exporter;
import org.karez.io.format.Output;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.QualityOptions;

/** A scenario file: some kinds of a model's data, to be added to it again later. */
public final class ScenarioExporter implements Exporter {
    private static final List<String> PARTS =
            List.of("demands", "diameters", "roughness", "quality", "reactions", "controls");

    @Override
    public void write(Network network, Output output) throws IOException {
        List<String> parts = output.parameters().choices("parts", PARTS);
        NewInpText text = new NewInpText(PreservedText.NONE);
        Set<Section> whole = EnumSet.of(Section.TITLE);
        if (parts.contains("reactions")) {
            whole.add(Section.REACTIONS);
        }
        if (parts.contains("controls")) {
            whole.addAll(List.of(Section.CONTROLS, Section.RULES));
        }
        whole.forEach(text::open);
        text.add(network, whole::contains);
        if (parts.contains("reactions")) {
            addDefaults(network.getQuality(), text);
        }
        for (Node node : network.getNodes()) {
            if (parts.contains("demands") && node instanceof Junction junction) {
                junction.getDemands().forEach(demand -> text.add(Section.DEMANDS, NodeEntries.line(junction, demand)));
                if (junction.getDemands().isEmpty()) {
                    text.add(Section.DEMANDS, Line.of(junction, 0));
                }
            }
            if (parts.contains("quality")) {
                text.add(Section.QUALITY, Line.of(node, node.getInitialQuality()));
            }
        }
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            if (parts.contains("diameters")) {
                text.add(Section.DIAMETERS, Line.of(pipe, pipe.getDiameter()));
            }
            if (parts.contains("roughness")) {
                text.add(Section.ROUGHNESS, Line.of(pipe, pipe.getRoughness()));
            }
        }
        output.write(text.finish(false), output.encoding(OriginalTexts.encodingOf(network)));
    }

    /** Defaults are written too, as the model may have other values by the time that the file is added. */
    private static void addDefaults(QualityOptions quality, NewInpText text) {
        for (Option option : Option.ALL) {
            if (option.section() == Section.REACTIONS && !quality.eIsSet(option.feature())) {
                text.add(Section.REACTIONS, Line.of(option.spelling(), quality.eGet(option.feature())));
            }
        }
    }
}
