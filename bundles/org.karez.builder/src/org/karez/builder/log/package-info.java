/** What a build or a repair did and assumed: its log, and the marks that it leaves on elements. */
package org.karez.builder.log;
