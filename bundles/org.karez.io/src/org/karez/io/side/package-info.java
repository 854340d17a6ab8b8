/** The small files that go with a model: calibration data, patterns and curves. */
package org.karez.io.side;
