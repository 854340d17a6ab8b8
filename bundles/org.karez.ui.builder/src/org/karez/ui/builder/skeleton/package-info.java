/** The dialog that skeletonises a model. */
package org.karez.ui.builder.skeleton;
