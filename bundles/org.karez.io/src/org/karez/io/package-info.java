/** Opens models, and runs them into EPANET's report, results and hydraulics files. */
package org.karez.io;
