package org.karez.map;

import com.github.weisj.jsvg.logging.LogManager;
import com.github.weisj.jsvg.logging.Logger;
import java.util.function.Supplier;

/** JSVG's bundle does not resolve without a log. This one is silent, as a symbol that cannot be read has a stand-in. */
public final class SvgLog implements LogManager, Logger {
    @Override
    public Logger createLogger(String name) {
        return this;
    }

    @Override
    public void log(Level level, String message) {}

    @Override
    public void log(Level level, String message, Throwable cause) {}

    @Override
    public void log(Level level, Supplier<String> message) {}
}
