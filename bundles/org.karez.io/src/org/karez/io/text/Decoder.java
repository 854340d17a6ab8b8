package org.karez.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** Turns a file's bytes into text that gives the same bytes again. */
public final class Decoder {
    /** UTF-32 comes first, as its little-endian mark begins with that of UTF-16. */
    private static final List<String> UNICODE = List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8");

    private static final int SAMPLE = 2000;
    private static final int LONGEST_WORD = 30;

    private final String file;
    private final Consumer<Problem> warnings;

    public Decoder(String file, Consumer<Problem> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    /**
     * Decodes in the encoding that the user names. A UTF-16 or UTF-32 byte-order mark is unambiguous, and overrides it.
     */
    public DecodedText decode(byte[] bytes, Charset charset) {
        Encoding marked = byMark(bytes);
        return strictly(bytes, marked.isWide() ? marked : new Encoding(charset, marked.marked()));
    }

    /** Decodes by the byte-order mark, or as valid UTF-16 or UTF-8, or else in the likeliest or preferred code page. */
    public DecodedText detect(byte[] bytes, Charset preferred) {
        Encoding marked = byMark(bytes);
        Encoding unicode = marked.marked() ? marked : byZeros(bytes);
        if (unicode.isWide()) {
            return strictly(bytes, unicode);
        }
        int start = unicode.mark().length;
        String text = reversibly(bytes, start, UTF_8);
        if (text != null) {
            return new DecodedText(text, unicode);
        }
        text = StrayBytes.decode(bytes, start);
        if (text != null) {
            warnings.accept(TextFault.STRAY_BYTES
                    .warning()
                    .at(new Location(file, lineAt(text, StrayBytes.find(text, 0)), "")));
            return new DecodedText(text, unicode);
        }
        for (Charset charset : CodePages.ranked(bytes, start, preferred)) {
            text = reversibly(bytes, start, charset);
            if (text != null) {
                announce(text, charset);
                return new DecodedText(text, new Encoding(charset, unicode.marked()));
            }
        }
        throw new IllegalStateException("ISO 8859-1 holds any bytes");
    }

    private static Encoding byMark(byte[] bytes) {
        if (bytes.length > 0 && bytes[0] <= 0) {
            for (String name : UNICODE) {
                Encoding encoding = new Encoding(Charset.forName(name), true);
                byte[] mark = encoding.mark();
                if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)))) {
                    return encoding;
                }
            }
        }
        return Encoding.PLAIN;
    }

    /** In UTF-16 most of a model's characters have a zero in one byte, and none has in both. */
    private static Encoding byZeros(byte[] bytes) {
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int low = 0;
        int high = 0;
        for (int i = 0; i < pairs; i++) {
            low += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
            high += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
        }
        return 3 * Math.max(low, high) > pairs ? new Encoding(low > high ? UTF_16LE : UTF_16BE, false) : Encoding.PLAIN;
    }

    /** Decodes bytes; null unless encoding the text gives the same bytes again. */
    private static String reversibly(byte[] bytes, int start, Charset charset) {
        String text = new String(bytes, start, bytes.length - start, charset);
        if (charset.equals(UTF_8) && text.indexOf('\ufffd') < 0) {
            return text;
        }
        byte[] again = text.getBytes(charset);
        return Arrays.equals(again, 0, again.length, bytes, start, bytes.length) ? text : null;
    }

    private DecodedText strictly(byte[] bytes, Encoding encoding) {
        int start = encoding.mark().length;
        String text = new String(bytes, start, bytes.length - start, encoding.charset());
        if (text.indexOf('\ufffd') >= 0 && reversibly(bytes, start, encoding.charset()) == null) {
            throw new ProblemException(TextFault.BAD_BYTES
                    .error(encoding.charset().name())
                    .at(new Location(file, lineAt(text, text.indexOf('\ufffd')), "")));
        }
        return new DecodedText(text, encoding);
    }

    private void announce(String text, Charset charset) {
        int at = 0;
        while (at < text.length() - 1 && text.charAt(at) < 0x80) {
            at++;
        }
        String word = wordAt(text, at);
        warnings.accept(TextFault.ENCODING_GUESSED
                .warning(charset.name(), word)
                .at(new Location(file, lineAt(text, at), word)));
    }

    /** The line of a position in a text, from 1. */
    static int lineAt(String text, int at) {
        return (int) (text.substring(0, at) + ".").lines().count();
    }

    static String wordAt(String text, int at) {
        int start = at;
        int end = at + 1;
        while (start > 0 && at - start < LONGEST_WORD && text.charAt(start - 1) > ' ') {
            start--;
        }
        while (end < text.length() && end - at < LONGEST_WORD && text.charAt(end) > ' ') {
            end++;
        }
        return text.substring(start, end);
    }
}
