/** Project files: Karez's own, and those of EPANET's Windows program. */
package org.karez.io.project;
