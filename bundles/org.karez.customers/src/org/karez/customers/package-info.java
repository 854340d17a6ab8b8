/** Customers, and the allocation of their consumption to the network. */
package org.karez.customers;
