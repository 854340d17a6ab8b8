package org.karez.editing.edit;

import java.util.List;
import java.util.stream.Stream;
import org.karez.model.AttributeDefinition;
import org.karez.model.Network;
import org.karez.model.attribute.Attributes;
import org.karez.simulation.query.SelectionSets;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.SizingVariable;
import org.karez.simulation.variables.VariableCatalogue;

/** Changes to the user attributes of a model. What is refused is a {@code ProblemException}. */
public final class AttributeEdits {
    private AttributeEdits() {}

    public static void define(Network network, AttributeDefinition attribute) {
        Attributes.define(network, VariableCatalogue.requireOwnName(attribute));
    }

    /** The saved queries, the legend and the sizes on the map follow a new name. */
    public static void redefine(Network network, String name, AttributeDefinition wanted) {
        String renamed = wanted.getName();
        if (!name.equalsIgnoreCase(renamed)) {
            VariableCatalogue.requireOwnName(wanted);
        }
        VariableCatalogue catalogue = VariableCatalogue.of(network);
        Runnable followQueries = SelectionSets.followingRename(catalogue, name, renamed);
        List<Boolean> sized = Stream.of(true, false)
                .filter(ofNodes -> SizingVariable.of(catalogue, ofNodes)
                        .filter(variable -> variable.id().equals(name))
                        .isPresent())
                .toList();
        ElementVariable before = catalogue.named(name);
        Attributes.redefine(network, Attributes.named(network, name).orElseThrow(), wanted);
        followQueries.run();
        ElementVariable after = VariableCatalogue.of(network).named(renamed);
        sized.forEach(ofNodes -> SizingVariable.set(network, ofNodes, after));
        network.getSettings().stream()
                .filter(setting -> setting.getKey().split(";", 2)[0].equals(before.legendKey()))
                .forEach(setting -> setting.setKey(after.legendKey()
                        + setting.getKey().substring(before.legendKey().length())));
    }
}
