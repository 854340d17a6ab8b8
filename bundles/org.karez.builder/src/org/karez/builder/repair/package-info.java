/** Joins what is drawn apart, finds what is doubtful in a network, and offers the quick fixes. */
package org.karez.builder.repair;
