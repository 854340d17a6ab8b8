/** What a vendor's component implements, and what it is given. All is in metres, cubic metres and seconds. */
package org.karez.model.component;
