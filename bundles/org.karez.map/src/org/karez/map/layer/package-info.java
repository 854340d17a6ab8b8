/** What a plug-in implements and draws with to add a layer to the map, on screen and in reports alike. */
package org.karez.map.layer;
