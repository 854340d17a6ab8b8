/** Opening, saving, importing, exporting and recovering models. */
package org.karez.ui.file;
