/** The Java end of the C library. */
package org.karez.toolkit.bridge;
