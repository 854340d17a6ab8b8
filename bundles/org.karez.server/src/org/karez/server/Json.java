package org.karez.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.karez.io.file.PendingFile;
import org.karez.model.Element;
import org.karez.model.problem.Problem;

/** JSON as maps, lists, texts and numbers. */
final class Json {
    static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** An object from alternating keys and values, in their order. Null values are left out. */
    static Map<String, Object> object(Object... entries) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            if (entries[i + 1] != null) {
                object.put((String) entries[i], entries[i + 1]);
            }
        }
        return object;
    }

    /** A problem as JSON. It leaves out the file, which would be the server's own name for the upload. */
    static Map<String, Object> of(Problem problem) {
        return object(
                "severity",
                problem.severity().name().toLowerCase(Locale.ROOT),
                "code",
                problem.code() == 0 ? null : problem.code(),
                "line",
                problem.location() == null || problem.location().line() == 0
                        ? null
                        : problem.location().line(),
                "element",
                problem.subject() instanceof Element element ? element.getId() : null,
                "cause",
                problem.cause(),
                "remedy",
                problem.remedy());
    }

    static byte[] bytes(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            write(out, value);
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Map<?, ?> object) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : object.entrySet()) {
                out.writeFieldName((String) entry.getKey());
                write(out, entry.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(out, item);
            }
            out.writeEndArray();
        } else {
            out.writeObject(value);
        }
    }

    /** Saves a value to a file atomically. */
    static void save(Object value, Path file) {
        try (PendingFile pending = new PendingFile(file, 0)) {
            pending.write(ByteBuffer.wrap(bytes(value)));
            pending.sync();
            pending.commit();
        }
    }

    static Map<?, ?> load(Path file) throws IOException {
        return parse(Files.readString(file));
    }

    static Map<?, ?> parse(String text) throws IOException {
        try (JsonParser in = FACTORY.createParser(text)) {
            if (in.nextToken() != JsonToken.START_OBJECT) {
                throw new EOFException();
            }
            return (Map<?, ?>) read(in);
        }
    }

    private static Object read(JsonParser in) throws IOException {
        if (in.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> object = new LinkedHashMap<>();
            for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                in.nextToken();
                object.put(key, read(in));
            }
            return object;
        }
        if (in.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(in));
            }
            return items;
        }
        return switch (in.currentToken()) {
            case VALUE_STRING -> in.getText();
            case VALUE_NULL -> null;
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            default -> in.getNumberValue();
        };
    }
}
