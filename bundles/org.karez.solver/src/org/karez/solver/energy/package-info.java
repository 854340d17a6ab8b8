/** The energy that pumps use, and its cost. */
package org.karez.solver.energy;
