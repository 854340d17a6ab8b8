/** Components as plug-ins declare them, and as models hold them. */
package org.karez.model.fitting;
