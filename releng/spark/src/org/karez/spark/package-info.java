/** Studies on Apache Spark. No product carries this module. */
package org.karez.spark;
