package org.karez.builder.repair;

import java.util.List;
import java.util.Objects;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/**
 * Something in a network that the modeller should look at.
 *
 * @param other what the subject nearly touches, crosses or lies on; or null
 * @param place where it is on the map; or null
 * @param size a gap, or the length of a part with no source, in the model's unit of length
 * @param extent all that a fix would delete
 */
public record Doubt(DoubtKind kind, Element subject, Element other, Point place, double size, List<Element> extent) {
    /** The tag of the pipes that fixes add. */
    public static final String CONNECTION_TAG = "assumed-connection";

    Doubt(DoubtKind kind, Element subject, Element other, Point place, double size) {
        this(kind, subject, other, place, size, List.of());
    }

    public Problem problem(Network network) {
        String length = Numbers.plain(Numbers.rounded(size, 3)) + " "
                + Units.of(network).symbol(Quantity.LENGTH);
        return kind.warning(
                        Names.of(subject),
                        other instanceof Pipe pipe
                                ? "%s (%s %s)"
                                        .formatted(
                                                Names.of(pipe),
                                                Numbers.plain(Numbers.rounded(pipe.getDiameter(), 4)),
                                                Units.of(network).symbol(Quantity.DIAMETER))
                                : other == null ? "" : Names.of(other),
                        length,
                        Networks.only(Link.class, extent).size(),
                        Networks.only(Link.class, extent).stream()
                                .mapToInt(link -> link.getCustomers().size())
                                .sum())
                .about(subject);
    }

    /** Whether it is the same doubt as one that was found in another copy of the model. */
    boolean isSameAs(Doubt found) {
        return kind == found.kind
                && Objects.equals(place, found.place)
                && subject.getId().equals(found.subject.getId())
                && (other == null
                        ? found.other == null
                        : found.other != null && other.getId().equals(found.other.getId()));
    }
}
