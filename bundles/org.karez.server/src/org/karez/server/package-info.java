/**
 * The HTTP service. Models are read and run only in worker processes, so that none can harm the server or another job.
 */
package org.karez.server;
