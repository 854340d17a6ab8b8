/** The views and studies that a project saves by name, and the report that is built from them. */
package org.karez.studies.saved;
