package org.karez.io.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Curve;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.ReportField;
import org.karez.model.Reservoir;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.Tank;
import org.karez.model.Valve;

/** The lines that describe one object of a model. */
final class Entries {
    private final List<Entry> list = new ArrayList<>();
    private final ExistingLayout layout;

    private Entries(ExistingLayout layout) {
        this.layout = layout;
    }

    static List<Entry> of(EObject object, ExistingLayout layout) {
        Entries entries = new Entries(layout);
        switch (object) {
            case Node node -> NodeEntries.add(node, entries);
            case Link link -> LinkEntries.add(link, entries);
            case Pattern pattern -> SeriesEntries.add(pattern, entries);
            case Curve curve -> SeriesEntries.add(curve, entries);
            case SimpleControl control -> entries.add(Section.CONTROLS, null, ControlEntries.line(control));
            case Rule rule -> entries.add(Section.RULES, null, ControlEntries.lines(rule));
            case MapLabel label -> entries.add(Section.LABELS, null, line(label));
            case Network network -> {
                entries.add(Section.TITLE, Literals.NETWORK__TITLE, title(network));
                AttributeLines.addDefinitions(network, entries);
            }
            case ReportField field -> entries.add(Section.REPORT, null, OptionEntries.lines(field));
            default -> OptionEntries.add(object, entries);
        }
        return entries.list;
    }

    /** All objects that have lines, by kind, in the order that they are written. */
    static List<List<? extends EObject>> families(Network network) {
        List<List<? extends EObject>> families = new ArrayList<>();
        Stream.of(
                        network,
                        network.getHydraulics(),
                        network.getQuality(),
                        network.getTimes(),
                        network.getEnergy(),
                        network.getReport(),
                        network.getMap())
                .forEach(single -> families.add(List.of(single)));
        Stream.of(Junction.class, Reservoir.class, Tank.class)
                .forEach(kind -> families.add(Networks.only(kind, network.getNodes())));
        Stream.of(Pipe.class, Pump.class, Valve.class)
                .forEach(kind -> families.add(Networks.only(kind, network.getLinks())));
        families.addAll(List.of(
                network.getPatterns(),
                network.getCurves(),
                network.getControls(),
                network.getRules(),
                network.getMap().getLabels(),
                network.getReport().getFields()));
        return families;
    }

    ExistingLayout layout() {
        return layout;
    }

    void add(Section section, EStructuralFeature facet, Line line) {
        add(section, facet, List.of(line));
    }

    void add(Section section, EStructuralFeature facet, List<Line> lines) {
        if (!lines.isEmpty()) {
            list.add(new Entry(section, facet, lines));
        }
    }

    /** Whether a property needs a line, or already has one. */
    boolean wants(EObject owner, EStructuralFeature facet) {
        return owner.eIsSet(facet) || layout.has(facet);
    }

    void addTag(String kind, Element element, EStructuralFeature facet, String tag) {
        if (tag != null && !tag.isBlank()) {
            add(Section.TAGS, facet, Line.of(kind, element, OutputWord.Name.of(tag)));
        }
    }

    private static Line line(MapLabel label) {
        return Line.of(label.getPosition(), OutputWord.Name.of(label.getText(), true))
                .andAny(label.getAnchor());
    }

    /** A line that would be read as a comment or a heading gets a dash before it. */
    private static List<Line> title(Network network) {
        return network.getTitle().stream()
                .flatMap(String::lines)
                .filter(line -> !LineWords.strip(line).isEmpty())
                .map(line -> Line.of(
                        new OutputWord.Prose(LineWords.strip(line).matches("(?s)[;\\[].*") ? "- " + line : line)))
                .toList();
    }
}
