/** The attributes that users define for nodes and links: their types, and changes to their definitions. */
package org.karez.model.attribute;
