package org.karez.extension;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The extensions to Karez's own points. They are read once, on first use. */
public final class Extensions {
    /** A plug-in, and the IDs of what it adds to each of Karez's points. */
    public record Plugin(String id, String version, Map<String, List<String>> extensions) {}

    private static final String HOST = "org.karez.extension.host";
    private static final List<Declaration> ALL = new ArrayList<>();
    private static final List<Defect> DEFECTS = new ArrayList<>();

    static {
        Contributor.all(DEFECTS::add).forEach(Extensions::read);
    }

    private Extensions() {}

    /** The elements of one name in all extensions to a point. */
    public static List<Declaration> of(String point, String element) {
        return ALL.stream()
                .filter(extension -> extension.get("point").equals(point))
                .flatMap(extension -> extension.children(element).stream())
                .toList();
    }

    /** Those that extend Karez's own points, by their IDs. */
    public static List<Plugin> plugins() {
        Map<String, Plugin> plugins = new TreeMap<>();
        for (Declaration extension : ALL) {
            String point = extension.get("point");
            if (point.startsWith("org.karez.") && !point.equals(HOST)) {
                plugins.computeIfAbsent(extension.plugin(), id -> new Plugin(id, extension.version(), new TreeMap<>()))
                        .extensions()
                        .computeIfAbsent(point.substring(point.lastIndexOf('.') + 1), none -> new ArrayList<>())
                        .addAll(extension.childIds());
            }
        }
        return List.copyOf(plugins.values());
    }

    /** Why plug-ins were left out. */
    public static List<Defect> defects() {
        return List.copyOf(DEFECTS);
    }

    /** The declaration of the {@link Host}. Karez's own bundles come before any that were dropped in. */
    static Declaration host() {
        return of(HOST, "host").getFirst();
    }

    private static void read(Contributor contributor) {
        try (InputStream stream = contributor.descriptor().openStream()) {
            byte[] bytes = stream.readAllBytes();
            if (new String(bytes, ISO_8859_1).contains("org.karez.")) {
                XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
                factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
                children(contributor, factory.createXMLStreamReader(new ByteArrayInputStream(bytes)))
                        .forEach(plugin -> ALL.addAll(plugin.children("extension")));
            }
        } catch (IOException | XMLStreamException e) {
            DEFECTS.add(Defect.Kind.BAD_DESCRIPTOR.in(null, contributor.descriptor(), e.getMessage()));
        }
    }

    private static List<Declaration> children(Contributor contributor, XMLStreamReader xml) throws XMLStreamException {
        List<Declaration> children = new ArrayList<>();
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                Map<String, String> attributes = new HashMap<>();
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                }
                children.add(new Declaration(contributor, xml.getLocalName(), attributes, children(contributor, xml)));
            }
        }
        return children;
    }
}
