/** Draws a network's map into pixels and finds what is at a place, with no display. */
package org.karez.map;
