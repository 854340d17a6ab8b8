/** Reads and writes whole files, and says in plain words why that failed. */
package org.karez.io.file;
