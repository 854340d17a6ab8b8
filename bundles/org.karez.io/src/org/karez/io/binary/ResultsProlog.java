package org.karez.io.binary;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.karez.io.file.FileFault;
import org.karez.io.report.QualityLabel;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.Valve;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.units.Quantity;
import org.karez.simulation.Simulation;

/** The start of a binary output file, which describes the network. */
final class ResultsProlog {
    static final int FIXED_BYTES = 884;
    static final int ID_BYTES = 32;
    static final int TITLE_BYTES = 80;
    static final int FILE_NAME_BYTES = 260;

    /** EPANET 2.3 still writes 2.00.12 here, for the sake of programs that read the file. */
    private static final int VERSION = 20_012;

    private final Simulation simulation;
    private final List<Node> nodes;
    private final List<Link> links;
    private final CharsetEncoder encoder;
    private final ByteBuffer bytes;
    private final List<Element> cut = new ArrayList<>();

    ResultsProlog(Simulation simulation, Charset charset) {
        this.simulation = simulation;
        nodes = simulation.nodes();
        links = simulation.links();
        // A zero byte ends a name here, and UTF-16 is full of them.
        encoder = (charset.name().startsWith("UTF") ? StandardCharsets.UTF_8 : charset)
                .newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        int storages = nodes.size() - simulation.junctionCount();
        bytes = Codes.buffer(FIXED_BYTES + 36 * nodes.size() + 52 * links.size() + 8 * storages);
    }

    ByteBuffer build(String modelName) {
        Network network = simulation.network();
        putCountsAndOptions(network);
        for (int line = 0; line < 3; line++) {
            putText(line < network.getTitle().size() ? network.getTitle().get(line) : "", TITLE_BYTES);
        }
        putText(modelName, FILE_NAME_BYTES);
        putText(network.getReport().getFile() == null ? "" : network.getReport().getFile(), FILE_NAME_BYTES);
        QualityLabel label = QualityLabel.of(network.getQuality());
        putText(label.name(), ID_BYTES);
        putText(label.unit(), ID_BYTES);
        nodes.forEach(this::putId);
        links.forEach(this::putId);
        putLayout();
        return bytes.flip();
    }

    List<Problem> problems() {
        return cut.isEmpty()
                ? List.of()
                : List.of(FileFault.TEXT_CUT.warning(Names.list(cut)).about(cut.get(0)));
    }

    private void putCountsAndOptions(Network network) {
        QualityOptions quality = network.getQuality();
        Simulation.Times times = simulation.times();
        bytes.putInt(Codes.MAGIC).putInt(VERSION);
        bytes.putInt(nodes.size()).putInt(nodes.size() - simulation.junctionCount());
        bytes.putInt(links.size()).putInt(Codes.count(links, Pump.class)).putInt(Codes.count(links, Valve.class));
        bytes.putInt(quality.getAnalysis().getValue());
        bytes.putInt(
                quality.getAnalysis() == QualityAnalysis.TRACE ? simulation.indexOf(quality.getTraceNode()) + 1 : 0);
        bytes.putInt(simulation.units().flow().getValue());
        bytes.putInt(simulation.units().pressure().getValue());
        bytes.putInt(network.getTimes().getStatistic().getValue());
        bytes.putInt((int) times.reportStart()).putInt((int) times.reportStep()).putInt((int) times.duration());
    }

    private void putLayout() {
        for (int link = 0; link < links.size(); link++) {
            bytes.putInt(simulation.from(link) + 1);
        }
        for (int link = 0; link < links.size(); link++) {
            bytes.putInt(simulation.to(link) + 1);
        }
        links.forEach(link -> bytes.putInt(Codes.ofType(link)));
        for (int node = simulation.junctionCount(); node < nodes.size(); node++) {
            bytes.putInt(node + 1);
        }
        // In square feet whatever the units, as EPANET writes it.
        for (int node = simulation.junctionCount(); node < nodes.size(); node++) {
            bytes.putFloat((float) simulation.surface(node));
        }
        for (int node = 0; node < nodes.size(); node++) {
            bytes.putFloat(
                    (float) (simulation.elevation(node) * simulation.units().scale(Quantity.LENGTH)));
        }
        links.forEach(link -> bytes.putFloat(link instanceof Pipe pipe ? (float) pipe.getLength() : 0));
        links.forEach(link -> bytes.putFloat((float) Links.diameter(link)));
    }

    private void putId(Element element) {
        if (!putText(element.getId(), ID_BYTES)) {
            cut.add(element);
        }
    }

    /** Fills a field with whole characters and at least one zero. Returns whether all of the text fitted. */
    private boolean putText(String text, int field) {
        CharBuffer characters = CharBuffer.wrap(text);
        encoder.reset().encode(characters, bytes.slice(bytes.position(), field - 1), true);
        bytes.position(bytes.position() + field);
        return !characters.hasRemaining();
    }
}
