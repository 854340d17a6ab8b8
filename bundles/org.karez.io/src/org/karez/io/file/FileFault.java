package org.karez.io.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.karez.model.problem.Fault;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;

/** What can go wrong with a file as a whole. */
public enum FileFault implements Fault {
    SAME_FILE(301),
    HOLDS_MODEL(0),
    HOLDS_SCENARIOS(0),
    HYDRAULICS_NOT_SAVED(0),
    TABLES_NOT_REDIRECTED(0),
    ONLY_RUN_WRITES(0),
    BAD_NAME(0),
    UNREADABLE(302),
    TOO_LARGE(302),
    LINE_TOO_LONG(214),
    TOO_MANY_LINES(302),
    UNWRITABLE(0),
    NO_SCRATCH(308),
    HYDRAULICS_UNREADABLE(305),
    HYDRAULICS_MISMATCH(306),
    HYDRAULICS_DAMAGED(307),
    TEXT_CUT(0);

    private final int code;

    FileFault(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    public ProblemException in(Path file, Object... arguments) {
        return new ProblemException(error(arguments).at(Location.of(file)));
    }

    /** The system's reason, without the name of the file, which the problem has already. */
    public static String reason(IOException failure) {
        Texts texts = new Texts(FileFault.class);
        if (failure instanceof NoSuchFileException) {
            return texts.get("missing");
        }
        if (failure instanceof AccessDeniedException) {
            return texts.get("denied");
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? texts.get("unknown") : reason;
    }
}
