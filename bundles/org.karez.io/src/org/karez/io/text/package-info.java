/** Text as people and other programs write it: its encoding, and its numbers and times. */
package org.karez.io.text;
