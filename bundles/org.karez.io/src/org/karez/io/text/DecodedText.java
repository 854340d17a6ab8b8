package org.karez.io.text;

/** The characters of a file, and the encoding that turns them back into the same bytes. */
public record DecodedText(String text, Encoding encoding) {}
