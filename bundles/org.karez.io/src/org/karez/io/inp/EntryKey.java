package org.karez.io.inp;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * What some lines of a file describe.
 *
 * @param facet the property that they give, or null if they define their owner
 */
record EntryKey(EObject owner, EStructuralFeature facet) {}
