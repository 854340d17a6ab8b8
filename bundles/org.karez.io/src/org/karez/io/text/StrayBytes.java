package org.karez.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * UTF-8 with a few bytes that are not, as when two programs have written to one file. Each such byte stands in the text
 * as half of a surrogate pair, which no valid text has, so that it can be written back.
 */
final class StrayBytes {
    private static final int BASE = 0xdc00;
    /** The minimum number of valid UTF-8 characters for each stray byte. A code page does not reach this by chance. */
    private static final int ODDS = 3;

    private StrayBytes() {}

    /** Null if the bytes are not mostly UTF-8. */
    static String decode(byte[] bytes, int start) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer from = ByteBuffer.wrap(bytes).position(start);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        long strays = 0;
        for (; decoder.decode(from, text, true).isError(); strays++) {
            text.put((char) (BASE + (from.get() & 0xff)));
        }
        return text.flip().chars().filter(letter -> letter >= 0x80).count() - strays >= ODDS * strays
                ? text.toString()
                : null;
    }

    /** The position of the next stray byte, or -1. */
    static int find(String text, int from) {
        for (int at = from; at < text.length(); at++) {
            if (text.charAt(at) >> 8 == BASE >> 8 && (at == 0 || !Character.isHighSurrogate(text.charAt(at - 1)))) {
                return at;
            }
        }
        return -1;
    }

    static byte[] encode(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        int start = 0;
        for (int at = find(text, 0); at >= 0; at = find(text, start)) {
            bytes.writeBytes(text.substring(start, at).getBytes(UTF_8));
            bytes.write(text.charAt(at));
            start = at + 1;
        }
        bytes.writeBytes(text.substring(start).getBytes(UTF_8));
        return bytes.toByteArray();
    }
}
