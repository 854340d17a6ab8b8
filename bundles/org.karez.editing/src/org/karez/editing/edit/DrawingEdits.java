package org.karez.editing.edit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.model.Element;
import org.karez.model.KarezFactory;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapLabel;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;

/** Adds things to a model, and moves and reshapes them. */
public final class DrawingEdits {
    static final Texts TEXTS = new Texts(DrawingEdits.class);

    private DrawingEdits() {}

    /** Adds an element with the project's defaults, and with no place on the map. */
    public static Element add(Draft draft, EClass kind) {
        return add(draft, draft.create(kind));
    }

    private static <T extends Element> T add(Draft draft, T element) {
        draft.edit(
                TEXTS.get("add", Names.of(element.eClass())),
                () -> Networks.listOf(draft.network(), Networks.familyOf(element.eClass()))
                        .add(element));
        return element;
    }

    public static Node addNode(Draft draft, EClass kind, Point position) {
        Node node = (Node) draft.create(kind);
        node.setPosition(position);
        return add(draft, node);
    }

    public static Link addLink(Draft draft, EClass kind, Node from, List<Point> vertices, Node to) {
        Link link = (Link) draft.create(kind);
        link.setFrom(from);
        link.setTo(to);
        link.getVertices().addAll(vertices);
        draft.measure(link);
        return add(draft, link);
    }

    public static MapLabel addLabel(Draft draft, String text, Point position) {
        MapLabel label = KarezFactory.eINSTANCE.createMapLabel();
        label.setText(text);
        label.setPosition(position);
        draft.edit(
                TEXTS.get("add", Names.of(label.eClass())),
                () -> draft.network().getMap().getLabels().add(label));
        return label;
    }

    /** Moves the nodes and labels among some objects. A link whose ends both move keeps its shape. */
    public static void move(Draft draft, Set<? extends EObject> objects, UnaryOperator<Point> shift) {
        draft.edit(TEXTS.get("move"), () -> {
            for (EObject object : objects) {
                if (object instanceof Node node && node.getPosition() != null) {
                    node.setPosition(shift.apply(node.getPosition()));
                } else if (object instanceof MapLabel label && label.getPosition() != null) {
                    label.setPosition(shift.apply(label.getPosition()));
                }
            }
            for (Link link : objects.size() > 1 ? draft.network().getLinks() : List.<Link>of()) {
                if (objects.contains(link.getFrom()) && objects.contains(link.getTo())) {
                    Networks.refill(
                            link.getVertices(),
                            link.getVertices().stream().map(shift).toList());
                }
            }
        });
    }

    public static void reshape(Draft draft, Link link, List<Point> vertices) {
        draft.edit(TEXTS.get("reshape"), () -> {
            Networks.refill(link.getVertices(), vertices);
            draft.measure(link);
        });
    }

    public static void reverse(Draft draft, List<Link> links) {
        draft.reshape(TEXTS.get("reverse"), links, edited -> {
            for (Link link : edited.counterparts(Link.class, links)) {
                // Reversing a plain pipe changes no result, so a check valve that a scenario puts there stays as it is.
                if (isPlainPipe(draft.ids().find(link.eClass(), link.getId())) && !isPlainPipe(link)) {
                    continue;
                }
                Links.reverse(link);
            }
        });
    }

    private static boolean isPlainPipe(Element link) {
        return link instanceof Pipe pipe && pipe.getStatus() != PipeStatus.CHECK_VALVE;
    }

    /** Gives nodes the places that a {@link AutoLayout} found for them. */
    public static void place(Draft draft, Map<Node, Point> places) {
        draft.edit(TEXTS.get("layOut"), () -> places.forEach(Node::setPosition));
    }
}
