/** The metamodel of a project, generated from {@code model/karez.ecore}. */
package org.karez.model;
