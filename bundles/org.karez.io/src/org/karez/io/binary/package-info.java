/** EPANET's binary files: results ({@code .out}) and hydraulics ({@code .hyd}). Both are little-endian. */
package org.karez.io.binary;
