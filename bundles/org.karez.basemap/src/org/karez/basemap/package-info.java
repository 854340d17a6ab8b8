/** The layers under the network: tile services, MBTiles, georeferenced images and reference vector layers. */
package org.karez.basemap;
