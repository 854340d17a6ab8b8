package org.karez.toolkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.karez.io.report.ReportWriter;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.text.Texts;

/** Where a project's report goes: to its file, to standard output if it names none, or to a callback. */
final class ReportFile {
    private static final Texts TEXTS = new Texts(ReportFile.class);

    /** Null for none. */
    Consumer<String> callback;

    private ReportWriter writer = new ReportWriter(this::emit);
    private Path path;
    private OutputStream stream = OutputStream.nullOutputStream();

    /** Begins the report afresh. */
    void open(Path file) {
        close();
        try {
            stream = file == null ? System.out : new FileOutputStream(file.toFile());
        } catch (IOException e) {
            throw new ToolkitException(ErrorCode.REPORT_FILE);
        }
        path = file;
        writer = new ReportWriter(this::emit);
        write(ReportWriter::banner);
    }

    /** A log that is being written goes on in the emptied file. */
    void clear() {
        if (stream instanceof FileOutputStream file && Files.isRegularFile(path)) {
            try {
                file.getChannel().truncate(0);
            } catch (IOException e) {
                throw new ToolkitException(ErrorCode.REPORT_FILE);
            }
            write(ReportWriter::banner);
        }
    }

    /** Null if it is in no file. */
    Path path() {
        return path;
    }

    /** What is written to it appears on {@link #flush}. */
    ReportWriter writer() {
        return writer;
    }

    void write(Consumer<ReportWriter> part) {
        part.accept(writer);
        flush();
    }

    void warn(Problem problem) {
        Location place = problem.location();
        String file = place == null ? "" : place.file() + (place.line() > 0 ? ":" + place.line() : "") + ": ";
        writeWarning(file + problem.cause() + " " + problem.remedy());
    }

    /** Writes a warning, given the key of one of the toolkit's messages. */
    void warn(String key, Object... values) {
        writeWarning(TEXTS.get(key, values));
    }

    private void writeWarning(String text) {
        write(report -> report.line(TEXTS.get("warning", 0, text)));
    }

    void flush() {
        writer.flush();
    }

    private void emit(String text) {
        if (callback != null) {
            text.lines()
                    .map(line -> line.startsWith("  ") ? line.substring(2) : line)
                    .forEach(callback);
            return;
        }
        try {
            stream.write(text.getBytes(UTF_8));
            stream.flush();
        } catch (IOException e) {
            throw new ToolkitException(ErrorCode.REPORT_UNSAVED);
        }
    }

    void close() {
        try {
            if (path != null) {
                stream.close();
            }
        } catch (IOException e) {
            throw new ToolkitException(ErrorCode.REPORT_UNSAVED);
        } finally {
            path = null;
            stream = OutputStream.nullOutputStream();
        }
    }
}
