/** What lies under a map: tiles, georeferenced images and reference layers. */
package org.karez.basemap;
