/** The text of controls and rules, taken apart so that a form can show it and change it. */
package org.karez.editing.control;
