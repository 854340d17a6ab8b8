package org.karez.io.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The characters of a file, and the encoding that they came in. */
public record DecodedText(String text, Charset charset) {
    /** UTF-8 if the bytes are that, else one character for each byte. */
    public static DecodedText of(byte[] bytes) {
        try {
            Charset utf8 = StandardCharsets.UTF_8;
            return new DecodedText(
                    utf8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), utf8);
        } catch (CharacterCodingException e) {
            return new DecodedText(new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1);
        }
    }
}
