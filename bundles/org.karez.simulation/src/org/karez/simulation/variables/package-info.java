/**
 * The catalogue of all that nodes and links have a value of: properties, user attributes, results and the outputs of
 * studies. Whatever shows, filters or exports values asks it.
 */
package org.karez.simulation.variables;
