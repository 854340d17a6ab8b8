package org.karez.toolkit.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.karez.model.text.Texts;
import org.karez.toolkit.Toolkit;
import org.karez.toolkit.ToolkitException;

/**
 * One project of the C library. C writes a call's arguments into a frame of its own memory, and reads the results from
 * the same. Each number takes eight bytes; a text or an array is its length and then its content, padded to eight.
 */
public final class Bridge {
    private static final int OUT_OF_MEMORY = 101;
    private static final int FAULT = 110;
    private static final Charset NATIVE = Charset.forName(System.getProperty("native.encoding"), UTF_8);

    private final Toolkit toolkit = new Toolkit();
    private final long handle;
    private ByteBuffer frame;

    /** The handle belongs to the C code, and is passed back with each callback. */
    public Bridge(long handle, ByteBuffer first) {
        this.handle = handle;
        frame = first.order(ByteOrder.nativeOrder());
    }

    private static native ByteBuffer grow(long handle, long bytes);

    private static native void tell(long handle, boolean progress, byte[] text);

    /** Returns the number by which a function of the table is called, given as "topic.method:types of its inputs". */
    public static int resolve(String name) {
        return Functions.resolve(name);
    }

    /** Switches to a larger frame that the C code has allocated. */
    public void use(ByteBuffer larger) {
        frame = larger.order(ByteOrder.nativeOrder());
    }

    /** Calls a function. Returns zero or an error code, and never throws. */
    public int call(int number) {
        try {
            if (Thread.currentThread().getContextClassLoader() == null) {
                // A thread that C has attached has no context class loader, and EMF needs one.
                Thread.currentThread().setContextClassLoader(Bridge.class.getClassLoader());
            }
            Functions.Function function = Functions.get(number);
            frame.clear();
            Object[] arguments = new Object[function.inputs().length()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = read(function.inputs().charAt(i));
            }
            Object result = function.method()
                    .invoke(function.topic() == null ? this : function.topic().invoke(toolkit), arguments);
            frame.clear();
            write(result);
            return 0;
        } catch (InvocationTargetException e) {
            return e.getCause() instanceof ToolkitException known ? known.code() : fault(e.getCause());
        } catch (ReflectiveOperationException | RuntimeException | OutOfMemoryError e) {
            return fault(e);
        }
    }

    private static int fault(Throwable failure) {
        System.err.println(new Texts(Bridge.class).get("fault", failure));
        return failure instanceof OutOfMemoryError ? OUT_OF_MEMORY : FAULT;
    }

    private Object read(char type) {
        return switch (type) {
            case 'i' -> (int) frame.getLong();
            case 'l' -> frame.getLong();
            case 'd' -> frame.getDouble();
            case 't' -> new String(bytes(), toolkit.project().charset());
            case 'f' -> new String(bytes(), NATIVE.equals(StandardCharsets.US_ASCII) ? UTF_8 : NATIVE);
            default -> {
                double[] values = new double[(int) frame.getLong()];
                Arrays.setAll(values, i -> frame.getDouble());
                yield values;
            }
        };
    }

    private byte[] bytes() {
        byte[] bytes = new byte[(int) frame.getLong()];
        frame.get(bytes).position(padded(frame.position()));
        return bytes;
    }

    private static int padded(int size) {
        return (size + 7) & -8;
    }

    private void write(Object result) throws ReflectiveOperationException {
        if (result instanceof Double number) {
            room(Double.BYTES).putDouble(number);
        } else if (result instanceof Number whole) {
            room(Long.BYTES).putLong(whole.longValue());
        } else if (result instanceof String text) {
            byte[] bytes = text.getBytes(toolkit.project().charset());
            room(Long.BYTES + padded(bytes.length))
                    .putLong(bytes.length)
                    .put(bytes)
                    .position(padded(frame.position()));
        } else if (result instanceof double[] values) {
            room(Long.BYTES + Double.BYTES * values.length)
                    .putLong(values.length)
                    .asDoubleBuffer()
                    .put(values);
            frame.position(frame.position() + Double.BYTES * values.length);
        } else if (result != null) {
            for (Method part : Functions.PARTS.get(result.getClass())) {
                write(part.invoke(result));
            }
        }
    }

    private ByteBuffer room(int bytes) {
        if (frame.remaining() < bytes) {
            int position = frame.position();
            use(grow(handle, (long) position + bytes));
            frame.position(position);
        }
        return frame;
    }

    // What follows is called like the functions of the table, by C's own code.

    public void workIn(String folder) {
        toolkit.project().workIn(Path.of(folder));
    }

    public int runProject(String input, String report, String output) {
        return toolkit.project().runProject(input, report, output, text -> tell(handle, true, text.getBytes(UTF_8)));
    }

    public void reportToCallback(int on) {
        toolkit.reporting()
                .setReportCallback(
                        on == 0
                                ? null
                                : text -> tell(
                                        handle,
                                        false,
                                        text.getBytes(toolkit.project().charset())));
    }

    public String getError(int code) {
        return Toolkit.getError(code);
    }

    public int getVersion() {
        return Toolkit.getVersion();
    }
}
