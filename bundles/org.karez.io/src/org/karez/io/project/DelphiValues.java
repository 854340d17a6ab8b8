package org.karez.io.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.karez.model.geometry.Point;
import org.karez.model.text.Numbers;

/**
 * The values in a stream of Delphi's TWriter, each of which begins with a byte that tells its type. To ask for one
 * that is not there, or is of another type, is an {@link EOFException}.
 */
final class DelphiValues {
    private enum Bracket {
        OPEN,
        CLOSE
    }

    /** Text in the code page of the computer that wrote it, a character for each byte. */
    private record Ansi(String bytes) {}

    private static final int EXTENDED_BIAS = 16_383 + 63;

    private final ByteBuffer bytes;
    private Charset codePage = ISO_8859_1;

    DelphiValues(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The texts that are not ASCII, a line each, from which to tell the code page. */
    byte[] oddTexts() {
        StringBuilder texts = new StringBuilder();
        for (Object value = next(); value != null; value = next()) {
            if (value instanceof Ansi text && text.bytes().chars().anyMatch(letter -> letter >= 0x80)) {
                texts.append(text.bytes()).append('\n');
            }
        }
        bytes.rewind();
        return texts.toString().getBytes(ISO_8859_1);
    }

    void useCodePage(Charset charset) {
        codePage = charset;
    }

    /** The next value; null at the end, or if it is damaged. */
    private Object next() {
        try {
            return switch (bytes.get()) {
                case 0 -> Bracket.CLOSE;
                case 1 -> Bracket.OPEN;
                case 2 -> Integer.valueOf(bytes.get());
                case 3 -> Integer.valueOf(bytes.getShort());
                case 4 -> Integer.valueOf(bytes.getInt());
                case 5 -> Double.valueOf(extended(bytes.getLong(), bytes.getShort()));
                case 6, 7 -> new Ansi(characters(bytes.get() & 0xff, ISO_8859_1));
                case 8 -> false;
                case 9 -> true;
                case 12 -> new Ansi(characters(bytes.getInt(), ISO_8859_1));
                case 15 -> Double.valueOf(Numbers.widened(bytes.getFloat()));
                case 18 -> characters(2L * bytes.getInt(), UTF_16LE);
                case 20 -> characters(bytes.getInt(), UTF_8);
                case 21 -> Double.valueOf(bytes.getDouble());
                default -> null;
            };
        } catch (BufferUnderflowException e) {
            return null;
        }
    }

    private String characters(long length, Charset charset) {
        if (length < 0 || length > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] text = new byte[(int) length];
        bytes.get(text);
        return new String(text, charset);
    }

    /** An 80-bit number. Most began as 32-bit ones, and get their short decimal back. */
    private static double extended(long mantissa, short signAndExponent) {
        double size = Math.scalb((double) (mantissa >>> 1), (signAndExponent & 0x7fff) - EXTENDED_BIAS + 1);
        double value = signAndExponent < 0 ? -size : size;
        return (float) value == value ? Numbers.widened((float) value) : Numbers.rounded(value, 15);
    }

    private <T> T next(Class<T> type) throws EOFException {
        Object value = next();
        if (value instanceof Ansi text) {
            value = new String(text.bytes().getBytes(ISO_8859_1), codePage);
        }
        if (!type.isInstance(value)) {
            throw new EOFException();
        }
        return type.cast(value);
    }

    String text() throws EOFException {
        return next(String.class);
    }

    boolean flag() throws EOFException {
        return next(Boolean.class);
    }

    int whole() throws EOFException {
        return next(Integer.class);
    }

    double number() throws EOFException {
        return next(Number.class).doubleValue();
    }

    Point point() throws EOFException {
        return new Point(number(), number());
    }

    /** Texts between brackets. */
    List<String> list() throws EOFException {
        next(Bracket.class);
        List<String> texts = new ArrayList<>();
        while (!bytes.hasRemaining() || bytes.get(bytes.position()) != 0) {
            texts.add(text());
        }
        bytes.get();
        return texts;
    }

    /** Reads a count and that many texts. The result gives each without its padding, and an empty one past the last. */
    IntFunction<String> array() throws EOFException {
        List<String> texts = new ArrayList<>();
        for (int left = whole(); left > 0; left--) {
            texts.add(text().strip());
        }
        return i -> i < texts.size() ? texts.get(i) : "";
    }
}
