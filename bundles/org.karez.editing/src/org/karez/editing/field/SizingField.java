package org.karez.editing.field;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.SizingVariable;
import org.karez.simulation.variables.VariableCatalogue;

/** The variable that the sizes of nodes, or of links, follow on the map. */
public final class SizingField extends Field {
    private final boolean ofNodes;
    private final List<ElementVariable> variables;

    public SizingField(VariableCatalogue catalogue, boolean ofNodes) {
        super(ofNodes ? "nodesSizedBy" : "linksSizedBy", TEXTS.get("sizedBy"), Style.CHOICE);
        this.ofNodes = ofNodes;
        variables = catalogue.mappable(ofNodes);
    }

    @Override
    public List<String> choices() {
        return Stream.concat(
                        Stream.of(TEXTS.get("sizedBy.colours")),
                        variables.stream().map(ElementVariable::label))
                .toList();
    }

    @Override
    public Object value(Draft draft, EObject object) {
        return choices()
                .get(1
                        + SizingVariable.of(draft.catalogue(), ofNodes)
                                .map(variables::indexOf)
                                .orElse(-1));
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        int place = choose(text);
        return () -> SizingVariable.set(draft.network(), ofNodes, place == 0 ? null : variables.get(place - 1));
    }
}
