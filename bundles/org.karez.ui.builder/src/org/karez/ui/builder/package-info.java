/** The model builder's wizard, and the commands that repair and update a model. */
package org.karez.ui.builder;
