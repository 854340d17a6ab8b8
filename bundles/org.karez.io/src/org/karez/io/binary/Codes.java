package org.karez.io.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.karez.model.Link;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Valve;
import org.karez.simulation.LinkStatus;

/** The numbers that EPANET's binary files use for things. */
final class Codes {
    static final int MAGIC = 516_114_521;

    /** The code of a pump beyond its curve, which is in reports but never in files. */
    private static final int UNUSED_STATUS = 5;

    private static final int LAST_STATUS = 7;

    private Codes() {}

    static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static int ofStatus(int ordinal) {
        return ordinal < UNUSED_STATUS ? ordinal : ordinal + 1;
    }

    /** The status with a code, or null if the number is not a status code. */
    static LinkStatus status(float code) {
        int whole = (int) code;
        if (whole != code || whole < 0 || whole > LAST_STATUS) {
            return null;
        }
        return whole == UNUSED_STATUS ? LinkStatus.OPEN : LinkStatus.at(whole < UNUSED_STATUS ? whole : whole - 1);
    }

    static int ofType(Link link) {
        if (link instanceof Pipe pipe) {
            return pipe.getStatus() == PipeStatus.CHECK_VALVE ? 0 : 1;
        }
        return link instanceof Valve valve ? 3 + valve.getType().getValue() : 2;
    }

    static int count(Iterable<Link> links, Class<? extends Link> kind) {
        int count = 0;
        for (Link link : links) {
            count += kind.isInstance(link) ? 1 : 0;
        }
        return count;
    }
}
