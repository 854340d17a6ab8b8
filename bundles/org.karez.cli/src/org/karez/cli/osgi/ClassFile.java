package org.karez.cli.osgi;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Reads the constant pool of a class file, as section 4.4 of the Java Virtual Machine Specification lays it out. */
final class ClassFile {
    private static final int MAGIC_AND_VERSION_BYTES = 8;
    private static final int TEXT = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int METHOD_TYPE = 16;

    /** The size in bytes of each kind of entry that is skipped, indexed by its tag. */
    private static final int[] SIZES = {0, 0, 0, 4, 4, 8, 8, 0, 2, 4, 4, 4, 4, 0, 0, 3, 0, 4, 4, 2, 2};

    private static final Pattern CLASS_IN_DESCRIPTOR = Pattern.compile("L([^;]+);");

    private ClassFile() {}

    /**
     * The names of the classes that Java may load for its code. A damaged file uses none, as it cannot run anywhere.
     */
    static Set<String> classesUsedBy(byte[] bytes) {
        try {
            return read(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException | IndexOutOfBoundsException e) {
            return Set.of();
        }
    }

    private static Set<String> read(DataInputStream in) throws IOException {
        in.skipNBytes(MAGIC_AND_VERSION_BYTES);
        String[] texts = new String[in.readUnsignedShort()];
        List<Integer> references = new ArrayList<>();
        int index = 1;
        while (index < texts.length) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case TEXT -> texts[index] = in.readUTF();
                case CLASS, METHOD_TYPE -> references.add(in.readUnsignedShort());
                default -> in.skipNBytes(SIZES[tag]);
            }
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        Set<String> classes = new TreeSet<>();
        for (int reference : references) {
            String name = texts[reference] == null ? "[" : texts[reference].replace('/', '.');
            if (name.startsWith("[") || name.startsWith("(")) {
                CLASS_IN_DESCRIPTOR.matcher(name).results().forEach(match -> classes.add(match.group(1)));
            } else {
                classes.add(name);
            }
        }
        return classes;
    }
}
