/** The components that come with Karez. They use only what a vendor's may. */
package org.karez.components;
