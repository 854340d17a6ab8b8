/** EPANET 2.3's programmer's toolkit, with its indexes, constants, order of calls and codes. Begin at Toolkit. */
package org.karez.toolkit;
