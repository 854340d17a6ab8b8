package org.karez.io.binary;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.io.format.Input;
import org.karez.model.FlowUnits;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.PressureUnits;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.Reservoir;
import org.karez.model.Statistic;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** The network that the start of a binary output file describes. */
final class DescribedNetwork {
    private static final int TITLE_START = 60;
    private static final int TITLE_LINES = 3;

    private final ResultsFile file;
    private final Input input;
    private final Network network = Networks.create();

    DescribedNetwork(ResultsFile file, Input input) {
        this.file = file;
        this.input = input;
    }

    Network build() throws IOException {
        ByteBuffer bytes = file.bytes(
                0,
                file.idStart + (file.idBytes + 4) * file.nodes + (file.idBytes + 20) * file.links + 8 * file.storages);
        List<String> texts = texts(bytes);
        texts.subList(0, TITLE_LINES).stream().filter(line -> !line.isBlank()).forEach(network.getTitle()::add);
        List<String> ids = texts.subList(TITLE_LINES + 2, texts.size());
        int ends = bytes.position();
        int storages = ends + 12 * file.links;
        int elevations = storages + 8 * file.storages;
        Map<Integer, Float> surfaces = new HashMap<>();
        for (int i = 0; i < file.storages; i++) {
            surfaces.put(bytes.getInt(storages + 4 * i) - 1, bytes.getFloat(storages + 4 * (file.storages + i)));
        }
        readOptions(texts.get(TITLE_LINES), texts.get(TITLE_LINES + 1));
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < file.nodes; i++) {
            nodes.add(node(surfaces.get(i), Numbers.widened(bytes.getFloat(elevations + 4 * i))));
            nodes.getLast().setId(ids.get(i));
        }
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < file.links; i++) {
            int sizes = elevations + 4 * (file.nodes + i);
            Link link = link(
                    bytes.getInt(ends + 4 * (2 * file.links + i)),
                    Numbers.widened(bytes.getFloat(sizes)),
                    Numbers.widened(bytes.getFloat(sizes + 4 * file.links)));
            link.setId(ids.get(file.nodes + i));
            link.setFrom(item(nodes, bytes.getInt(ends + 4 * i) - 1));
            link.setTo(item(nodes, bytes.getInt(ends + 4 * (file.links + i)) - 1));
            links.add(link);
        }
        Networks.addAll(network, nodes, links);
        if (network.getQuality().getAnalysis() == QualityAnalysis.TRACE) {
            network.getQuality().setTraceNode(item(nodes, file.header.getInt(32) - 1));
        }
        return network;
    }

    /** The title, the chemical and its unit, and the IDs. They are decoded together, to tell their encoding. */
    private List<String> texts(ByteBuffer bytes) throws EOFException {
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        bytes.position(TITLE_START);
        for (int i = 0; i < TITLE_LINES; i++) {
            copyField(bytes, ResultsProlog.TITLE_BYTES, lines);
        }
        bytes.position(file.idStart - 2 * file.idBytes);
        for (int i = 0; i < 2 + file.nodes + file.links; i++) {
            copyField(bytes, file.idBytes, lines);
        }
        List<String> texts = input.decode(lines.toByteArray()).text().lines().toList();
        item(texts, TITLE_LINES + 1 + file.nodes + file.links);
        return texts;
    }

    /**
     * Copies a text field. A full title field may end in half a character, so its trailing non-ASCII bytes are dropped.
     */
    private static void copyField(ByteBuffer bytes, int size, ByteArrayOutputStream lines) {
        byte[] field = new byte[size];
        bytes.get(field);
        int length = 0;
        while (length < size && field[length] != 0 && field[length] != '\n' && field[length] != '\r') {
            length++;
        }
        boolean cut = size == ResultsProlog.TITLE_BYTES && length >= size - 1;
        while (cut && length > 0 && field[length - 1] < 0) {
            length--;
        }
        lines.write(field, 0, length);
        lines.write('\n');
    }

    private void readOptions(String chemical, String unit) throws EOFException {
        ByteBuffer header = file.header;
        QualityOptions quality = network.getQuality();
        quality.setAnalysis(item(QualityAnalysis.VALUES, header.getInt(28)));
        if (quality.getAnalysis() == QualityAnalysis.CHEMICAL) {
            quality.setChemicalName(chemical);
            quality.setChemicalUnits(unit);
        }
        network.getHydraulics().setFlowUnits(item(FlowUnits.VALUES, header.getInt(36)));
        network.getHydraulics().setPressureUnits(item(PressureUnits.VALUES, header.getInt(40)));
        network.getTimes().setStatistic(item(Statistic.VALUES, header.getInt(44)));
        network.getTimes().setReportStart(header.getInt(48));
        network.getTimes().setReportStep(header.getInt(52));
        network.getTimes().setDuration(header.getInt(56));
    }

    /**
     * Makes a node from its tank area: null for a junction, zero for a reservoir. It is in square feet in all units.
     */
    private Node node(Float surface, double elevation) {
        if (surface == null) {
            Junction junction = eINSTANCE.createJunction();
            junction.setElevation(elevation);
            return junction;
        }
        if (surface == 0) {
            Reservoir reservoir = eINSTANCE.createReservoir();
            reservoir.setHead(elevation);
            return reservoir;
        }
        Tank tank = eINSTANCE.createTank();
        tank.setElevation(elevation);
        tank.setDiameter(Numbers.rounded(
                Math.sqrt(4 * surface / Math.PI) * Units.of(network).scale(Quantity.LENGTH), 6));
        return tank;
    }

    /** The types are those of {@link Codes#ofType}. */
    private static Link link(int type, double length, double diameter) throws EOFException {
        if (type == 0 || type == 1) {
            Pipe pipe = eINSTANCE.createPipe();
            pipe.setStatus(type == 0 ? PipeStatus.CHECK_VALVE : PipeStatus.OPEN);
            pipe.setLength(length);
            pipe.setDiameter(diameter);
            return pipe;
        }
        if (type == 2) {
            return eINSTANCE.createPump();
        }
        Valve valve = eINSTANCE.createValve();
        valve.setType(item(ValveType.VALUES, type - 3));
        valve.setDiameter(diameter);
        return valve;
    }

    private static <T> T item(List<T> items, int index) throws EOFException {
        if (index < 0 || index >= items.size()) {
            throw new EOFException();
        }
        return items.get(index);
    }
}
