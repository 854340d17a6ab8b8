package org.karez.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.karez.io.file.FileFault;
import org.karez.model.problem.ProblemException;

/** Standard output that reports write failures, which {@code System.out} hides. */
final class StandardOutput extends OutputStream {

    private final FileOutputStream stream = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            stream.write(bytes, offset, length);
        } catch (IOException e) {
            // A reader that has seen enough, as head does, closes its pipe. That is no failure.
            if (!isPipe()) {
                throw new ProblemException(CommandFault.OUTPUT_FAILED.error(FileFault.reason(e)), e);
            }
        }
    }

    /** Whether the output is a pipe. The system's message depends on the language, but only a file has a position. */
    private boolean isPipe() {
        try {
            return stream.getChannel().position() < 0;
        } catch (IOException e) {
            return true;
        }
    }
}
