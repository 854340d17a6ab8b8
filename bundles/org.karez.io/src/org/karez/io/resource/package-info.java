/**
 * Lets ordinary EMF code load and save INP files and projects: see {@link
 * org.karez.io.resource.NetworkResourceFactory}.
 */
package org.karez.io.resource;
