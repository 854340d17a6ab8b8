package org.karez.model.topology;

import java.util.List;
import org.karez.model.Node;

/**
 * A pressure zone or a metered district, with the nodes that it has in a model now.
 *
 * @param colour as 0xRRGGBB
 */
public record Zone(String name, int colour, List<Node> nodes) {}
