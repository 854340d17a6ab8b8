/** Texts for users: message bundles, and the way elements, numbers and times are named in them. */
package org.karez.model.text;
