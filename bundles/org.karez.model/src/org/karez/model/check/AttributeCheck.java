package org.karez.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.attribute.Attributes;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** Each value of a user attribute is of its type. Any other would count as blank in maps, tables and queries. */
public final class AttributeCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        for (AttributeDefinition attribute : network.getAttributeDefinitions()) {
            Map<String, Boolean> fits = new HashMap<>();
            List<Element> odd = new ArrayList<>();
            Attributes.forEachValue(network, attribute.getName(), (element, text) -> {
                if (attribute.getType() != AttributeType.TEXT
                        && !fits.computeIfAbsent(
                                text,
                                absent -> AttributeTexts.value(attribute.getType(), text) != null
                                        && (attribute.getType() != AttributeType.CHOICE
                                                || attribute.getChoices().contains(text)))) {
                    odd.add(element);
                }
            });
            if (!odd.isEmpty()) {
                problems.accept(ModelFault.ATTRIBUTE_OF_OTHER_TYPE
                        .warning(
                                Names.ofAll(odd),
                                attribute.getName(),
                                Names.shortened(odd.getFirst()
                                        .getAttributes()
                                        .get(attribute.getName())
                                        .orElseThrow()))
                        .about(odd.getFirst()));
            }
        }
    }
}
