/** The field, the completion and the builder with which users enter queries, and the dialog of selection sets. */
package org.karez.ui.query;
