/** The parts that a network divides into: zones, and the segments between isolation valves. */
package org.karez.model.topology;
