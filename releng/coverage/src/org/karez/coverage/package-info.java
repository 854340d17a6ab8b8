/** Reports how much of the bundles' code their tests run. */
package org.karez.coverage;
