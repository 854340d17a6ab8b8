/**
 * The map editor. GEF dispatches the input to tools and paints the layers; the network is one figure, not one for each
 * pipe.
 */
package org.karez.ui.map;
