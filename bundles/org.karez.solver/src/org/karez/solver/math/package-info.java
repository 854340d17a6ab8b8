/** Elementary functions that are quick enough for the inner loops. */
package org.karez.solver.math;
