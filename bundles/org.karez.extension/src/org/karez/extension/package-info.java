/** Finds what plug-ins declare in their {@code plugin.xml}, inside OSGi and on a plain class path alike. */
package org.karez.extension;
