/** The checks of a model that need its geometry. */
package org.karez.map.check;
