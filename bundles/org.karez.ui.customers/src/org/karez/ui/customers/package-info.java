/** The commands and map tools for customers and demand allocation. */
package org.karez.ui.customers;
