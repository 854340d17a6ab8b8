/**
 * Predicts how the workbench's OSGi framework will treat the jars that were dropped in. The command line has one flat
 * class path, on which most faults of a manifest do no harm.
 */
package org.karez.cli.osgi;
