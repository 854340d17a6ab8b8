/** The units that a project's values are typed in. */
package org.karez.model.units;
