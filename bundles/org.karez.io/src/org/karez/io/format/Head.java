package org.karez.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** The first bytes of a file. */
public final class Head {
    static final int BYTES = 1 << 16;

    private final byte[] bytes;

    Head(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Whether these bytes, given as the characters of ISO 8859-1, stand at an offset. */
    public boolean has(int offset, String mark) {
        return bytes.length >= offset + mark.length()
                && mark.equals(new String(bytes, offset, mark.length(), ISO_8859_1));
    }

    /** Only its ASCII characters, which are the same in every encoding. */
    public String ascii() {
        StringBuilder text = new StringBuilder(bytes.length);
        for (byte each : bytes) {
            if (each > 0) {
                text.append((char) each);
            }
        }
        return text.toString();
    }
}
