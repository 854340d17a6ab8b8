package org.karez.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.CustomerPattern;
import org.karez.model.Demand;
import org.karez.model.Element;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.customer.CustomerList;
import org.karez.model.customer.Customers;
import org.karez.model.customer.ServiceConnection;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.SharedData;
import org.karez.model.text.Texts;
import org.karez.model.topology.IsolationValves;

/** The data of a model that an input file cannot hold. */
public final class UnwritableData {
    private static final Texts TEXTS = new Texts(UnwritableData.class);

    private UnwritableData() {}

    /** The names of the kinds of data that only a project file keeps. */
    public static List<String> of(Network network) {
        NetworkMap map = network.getMap();
        List<String> lost = new ArrayList<>();
        if (!network.getObservations().isEmpty()) {
            lost.add("observations");
        }
        if (!network.getScenarios().isEmpty()) {
            lost.add("scenarios");
        }
        if (!network.getSelectionSets().isEmpty()) {
            lost.add("selectionSets");
        }
        if (!network.getSavedViews().isEmpty()) {
            lost.add("savedViews");
        }
        if (network.getReportPlan() != null) {
            lost.add("reportPlan");
        }
        if (network.getBuildRecord() != null) {
            lost.add("buildRecord");
        }
        if (!network.getSettings().isEmpty()) {
            lost.add("settings");
        }
        if (!IsolationValves.in(network).isEmpty()) {
            lost.add("isolationValves");
        }
        if (network.getNodes().stream().anyMatch(node -> node instanceof Junction junction && junction.isHydrant())) {
            lost.add("hydrants");
        }
        if (Customers.any(network)) {
            lost.add("customers");
        }
        if (map.getBackdropImage() != null || map.getBackdropLowerLeft() != null) {
            lost.add("backdrop");
        }
        if (network.getTimes().getStartDate() != null) {
            lost.add("startDate");
        }
        if (!network.getBaseLayers().isEmpty()) {
            lost.add("baseLayers");
        }
        if (map.getEpsg() != 0) {
            lost.add("projection");
        }
        if (map.getLabels().stream()
                .anyMatch(label -> label.getMeter() != null
                        || label.getFontName() != null
                        || label.getFontSize() != 0
                        || label.isBold()
                        || label.isItalic())) {
            lost.add("labels");
        }
        return lost.stream().map(kind -> TEXTS.get("lost." + kind)).toList();
    }

    /** Whether a warning of writing only lists the data that is lost. */
    public static boolean isAbout(Problem warning, List<String> lost) {
        return warning.cause()
                .equals(WritingFault.NOT_HELD.warning(String.join(", ", lost)).cause());
    }

    /** Copies the data that an input file cannot hold from a model to the one that was read from its text. */
    static void restore(Network whole, Network read) {
        Map<String, Node> nodes = Networks.byId(read.getNodes());
        Map<String, Link> links = Networks.byId(read.getLinks());
        UnaryOperator<Element> twin =
                element -> element == null ? null : (element instanceof Node ? nodes : links).get(element.getId());
        read.getScenarios().addAll(EcoreUtil.copyAll(whole.getScenarios()));
        read.getTimes().setStartDate(whole.getTimes().getStartDate());
        // The text holds the definitions of attributes, and is itself the origin.
        SharedData.PARTS.stream()
                .filter(part ->
                        !part.equals(Literals.NETWORK__ATTRIBUTE_DEFINITIONS) && !part.equals(Literals.NETWORK__ORIGIN))
                .forEach(part -> SharedData.copy(part, whole, read));
        read.getObservations().addAll(EcoreUtil.copyAll(whole.getObservations()));
        read.getObservations()
                .forEach(set -> set.getSeries().forEach(series -> series.setElement(twin.apply(series.getElement()))));
        Stream.of(
                        Literals.NETWORK_MAP__EPSG,
                        Literals.NETWORK_MAP__BACKDROP_IMAGE,
                        Literals.NETWORK_MAP__BACKDROP_LOWER_LEFT,
                        Literals.NETWORK_MAP__BACKDROP_UPPER_RIGHT)
                .forEach(feature -> read.getMap().eSet(feature, whole.getMap().eGet(feature)));
        for (IsolationValve valve : IsolationValves.in(whole)) {
            if (twin.apply(IsolationValves.pipeOf(valve)) instanceof Pipe pipe) {
                pipe.getIsolationValves().add(EcoreUtil.copy(valve));
            }
        }
        for (Junction junction : Networks.only(Junction.class, whole.getNodes())) {
            if (junction.isHydrant() && twin.apply(junction) instanceof Junction same) {
                same.setHydrant(true);
            }
        }
        restoreCustomers(whole, read, twin);
        Map<List<Object>, MapLabel> labels = new HashMap<>();
        whole.getMap()
                .getLabels()
                .forEach(label -> labels.put(Arrays.asList(label.getText(), label.getPosition()), label));
        for (MapLabel label : read.getMap().getLabels()) {
            MapLabel styled = labels.getOrDefault(Arrays.asList(label.getText(), label.getPosition()), label);
            label.setMeter(twin.apply(styled.getMeter()));
            Stream.of(
                            Literals.MAP_LABEL__FONT_NAME,
                            Literals.MAP_LABEL__FONT_SIZE,
                            Literals.MAP_LABEL__BOLD,
                            Literals.MAP_LABEL__ITALIC)
                    .forEach(feature -> label.eSet(feature, styled.eGet(feature)));
        }
    }

    private static void restoreCustomers(Network whole, Network read, UnaryOperator<Element> twin) {
        List<ServiceConnection> unallocated =
                new ArrayList<>(whole.getUnallocatedCustomers().connections());
        for (Link link : whole.getLinks()) {
            if (twin.apply(link) instanceof Link same) {
                Customers.assign(same, link.getCustomers());
            } else {
                unallocated.addAll(link.getCustomers().connections());
            }
        }
        Customers.assignUnallocated(read, new CustomerList(unallocated));
        Map<String, Pattern> patterns = Networks.byId(read.getPatterns());
        for (CustomerPattern named : EcoreUtil.copyAll(whole.getCustomerPatterns())) {
            named.setPattern(
                    named.getPattern() == null
                            ? null
                            : patterns.get(named.getPattern().getId()));
            read.getCustomerPatterns().add(named);
        }
        for (Junction junction : Networks.only(Junction.class, whole.getNodes())) {
            List<Demand> demands = junction.getDemands();
            if (twin.apply(junction) instanceof Junction same
                    && same.getDemands().size() == demands.size()) {
                for (int i = 0; i < demands.size(); i++) {
                    same.getDemands().get(i).setAllocation(demands.get(i).getAllocation());
                    same.getDemands().get(i).setConsumption(demands.get(i).getConsumption());
                }
            }
        }
    }

    static void report(Network network, Consumer<Problem> warnings) {
        List<String> lost = of(network);
        if (!lost.isEmpty()) {
            warnings.accept(WritingFault.NOT_HELD.warning(String.join(", ", lost)));
        }
        Stream<String> labels =
                network.getMap().getLabels().stream().map(MapLabel::getText).filter(text -> changes(text, true));
        Stream<String> words = EpanetIds.families(network).stream()
                .flatMap(List::stream)
                .flatMap(element -> Stream.of(
                        element.getId(),
                        element instanceof Node node
                                ? node.getTag()
                                : element instanceof Link link ? link.getTag() : null))
                .filter(text -> changes(text, false));
        Stream.concat(labels, words)
                .limit(10)
                .forEach(text -> warnings.accept(WritingFault.TEXT_CHANGED.warning(
                        text, OutputWord.Name.of(text, true).text())));
    }

    private static boolean changes(String text, boolean quoted) {
        return text != null && !OutputWord.Name.of(text, quoted).text().equals(text);
    }
}
