/**
 * Finds what is wrong with a model, one small check at a time. A check never fails on a model, however unfinished.
 */
package org.karez.model.check;
