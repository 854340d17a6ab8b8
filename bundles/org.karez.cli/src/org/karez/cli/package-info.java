/** The {@code karez} command. */
package org.karez.cli;
