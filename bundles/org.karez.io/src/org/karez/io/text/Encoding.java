package org.karez.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;

/**
 * How a text is stored.
 *
 * @param marked whether a byte-order mark comes first
 */
public record Encoding(Charset charset, boolean marked) {
    public static final Encoding PLAIN = new Encoding(UTF_8, false);

    /** The charset with a name or a Windows code page number. UTF-16 and UTF-32 are little-endian, as on Windows. */
    public static Charset named(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        try {
            Charset charset = Charset.forName(
                    upper.matches("UTF-?(16|32)")
                            ? "UTF-" + upper.substring(upper.length() - 2) + "LE"
                            : upper.equals("65001") ? "UTF-8" : upper.matches("\\d+") ? "cp" + name : name);
            if (charset.canEncode()) {
                return charset;
            }
        } catch (IllegalArgumentException e) {
            throw new ProblemException(TextFault.UNKNOWN_ENCODING.error(name), e);
        }
        throw new ProblemException(TextFault.UNKNOWN_ENCODING.error(name));
    }

    /** Whether even ASCII takes several bytes a character, so that EPANET cannot read it. */
    public boolean isWide() {
        return charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32");
    }

    /** Only a wide encoding gets a byte-order mark, because a mark hides the first heading from EPANET. */
    public Encoding changedTo(Charset other) {
        return new Encoding(other, new Encoding(other, false).isWide());
    }

    /** The bytes of the byte-order mark. Some editors leave UTF-8's before text in a code page. */
    byte[] mark() {
        return marked ? "\ufeff".getBytes(isWide() ? charset : UTF_8) : new byte[0];
    }

    /** Throws a {@code ProblemException} that names the line of a character which the encoding lacks. */
    public byte[] encode(String text, String file) {
        CharBuffer characters = CharBuffer.wrap(text);
        try {
            ByteBuffer body = charset.equals(UTF_8)
                    ? ByteBuffer.wrap(StrayBytes.encode(text))
                    : charset.newEncoder().encode(characters);
            return ByteBuffer.allocate(mark().length + body.remaining())
                    .put(mark())
                    .put(body)
                    .array();
        } catch (CharacterCodingException e) {
            int at = characters.position();
            throw new ProblemException(
                    TextFault.NOT_IN_ENCODING
                            .error(Decoder.wordAt(text, at), charset.name())
                            .at(new Location(file, Decoder.lineAt(text, at), "")),
                    e);
        }
    }
}
