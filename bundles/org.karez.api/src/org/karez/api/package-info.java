/** Karez as a Java library: open a Model, change it, run it, and read its Results. */
package org.karez.api;
