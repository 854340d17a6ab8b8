package org.karez.api;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.karez.model.Element;

/** A branched network with attributes of every type, whose flows and levels follow from its demands alone. */
final class Mains {
    private Mains() {}

    static Model open() {
        return Model.open(Path.of("test", "mains.inp"));
    }

    static String ids(List<Element> elements) {
        return elements.stream().map(Element::getId).collect(Collectors.joining(" "));
    }
}
