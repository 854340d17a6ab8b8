/** Karez's own studies. */
package org.karez.studies.builtin;
