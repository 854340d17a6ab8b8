package org.karez.editing.edit;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.editing.Draft;
import org.karez.model.AttributeValues;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;

/** Makes one node of several. */
public final class NodeMerge {
    private final Draft draft;
    private final Node kept;
    private final Set<Node> others;
    private final Deletion inner;

    /**
     * The reservoir or tank among them stays, or else the first. Throws a {@code ProblemException} if data would be
     * lost.
     */
    public NodeMerge(Draft draft, List<Node> nodes) {
        this.draft = draft;
        kept = nodes.stream()
                .filter(node -> !(node instanceof Junction))
                .findFirst()
                .orElse(nodes.getFirst());
        others = new LinkedHashSet<>(nodes);
        others.remove(kept);
        for (Node other : others) {
            if (!(other instanceof Junction junction)) {
                throw new ProblemException(EditFault.TWO_STORAGES.error(Names.of(kept), Names.of(other)));
            }
            boolean draws =
                    junction.getEmitterCoefficient() > 0 || !demandsOf(junction).isEmpty();
            if (draws && !(kept instanceof Junction)) {
                throw new ProblemException(EditFault.DEMAND_LOST.error(Names.of(other), Names.of(kept)));
            }
        }
        if (nodes.stream().filter(node -> node.getSource() != null).count() > 1) {
            throw new ProblemException(EditFault.TWO_SOURCES.error());
        }
        Set<Node> all = new HashSet<>(nodes);
        inner = new Deletion(
                draft,
                draft.network().getLinks().stream()
                        .filter(link -> all.contains(link.getFrom()) && all.contains(link.getTo()))
                        .toList());
    }

    /** The deletion of the links between the nodes, which is part of merging them. */
    public Deletion innerLinks() {
        return inner;
    }

    /** Returns the node that stays. */
    public Node apply() {
        List<Node> nodes = Stream.concat(Stream.of(kept), others.stream()).toList();
        draft.reshape(DrawingEdits.TEXTS.get("merge"), nodes, edited -> {
            List<Node> own = edited.counterparts(Node.class, nodes);
            if (own.size() > 1) {
                (edited.equals(draft) ? this : new NodeMerge(edited, own)).merge();
            }
        });
        return kept;
    }

    private void merge() {
        for (ElementUse use : ElementUse.of(draft.network(), others)) {
            use.redirect(kept);
            if (use.user() instanceof Link link) {
                draft.measure(link);
            }
        }
        others.forEach(other -> absorb((Junction) other));
        // The inner links now end at the kept node, which so keeps their customers.
        inner.apply();
        SetMembers.inherit(draft.network(), kept, others);
        new Deletion(draft, others).apply();
    }

    /** An attribute that the kept node lacks is taken over. */
    private void absorb(Junction other) {
        Map<String, String> attributes = other.getAttributes().asMap();
        attributes.putAll(kept.getAttributes().asMap());
        if (!AttributeValues.of(attributes).equals(kept.getAttributes())) {
            kept.setAttributes(AttributeValues.of(attributes));
        }
        if (other.getSource() != null) {
            kept.setSource(EcoreUtil.copy(other.getSource()));
        }
        if (kept instanceof Junction junction) {
            junction.setHydrant(junction.isHydrant() || other.isHydrant());
            junction.getDemands().addAll(EcoreUtil.copyAll(demandsOf(other)));
            junction.setEmitterCoefficient(
                    Numbers.rounded(junction.getEmitterCoefficient() + other.getEmitterCoefficient(), 14));
        }
    }

    private static List<Demand> demandsOf(Junction junction) {
        return junction.getDemands().stream()
                .filter(demand -> demand.getBaseFlow() != 0)
                .toList();
    }
}
