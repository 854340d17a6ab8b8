package org.karez.builder.skeleton;

import org.karez.model.Element;

/**
 * A junction or a pipe that is not in the skeleton.
 *
 * @param successor the element that took over from it at the time, which may have been removed later
 */
record Removal(Element element, Operation operation, Element successor) {}
