/** What the model adds to the plug-in loader: its failures as problems, and the mark of what plug-ins may not use. */
package org.karez.model.extension;
