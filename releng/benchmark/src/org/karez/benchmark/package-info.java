/** Times Karez and native EPANET by turns on the same networks. */
package org.karez.benchmark;
