/** Customers, their connections to links, and the demands that stand for them. */
package org.karez.model.customer;
