/** The query language over the catalogue of variables, and the selection sets that are saved with a model. */
package org.karez.simulation.query;
