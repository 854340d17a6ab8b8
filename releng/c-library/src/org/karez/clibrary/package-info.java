/** Builds the C library: generates its headers and entry points, compiles them, and appends Karez's classes. */
package org.karez.clibrary;
