package org.karez.io.file;

/** The size limits on input files. Each is well above real use: a model of a million pipes stays under half of it. */
public final class InputLimits {
    public static final int FILE_MEGABYTES = 500;
    public static final int UNPACKED_MEGABYTES = 1500;
    public static final int LINE_BYTES = 1_000_000;
    public static final int LINES = 30_000_000;
    /** The maximum number of nodes and links together. */
    public static final int ELEMENTS = 5_000_000;

    private InputLimits() {}
}
