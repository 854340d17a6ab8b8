/** The extension point {@code org.karez.io.formats}: what a file format implements, and what it is given. */
package org.karez.io.format;
