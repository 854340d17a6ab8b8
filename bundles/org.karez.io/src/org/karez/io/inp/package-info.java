/**
 * EPANET's text input format.
 *
 * {@link org.karez.io.inp.InpText} splits a file into lines and sections without changing a character. The reader
 * fills a model from it and notes in {@link org.karez.io.inp.InpSource} which object each line describes, so that any
 * problem can name its line, and a line can be kept as it was for as long as its object does not change.
 */
package org.karez.io.inp;
