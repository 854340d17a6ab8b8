package org.karez.cli;

import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * Refuses a command line. The commands do not name picocli's exception themselves: the class cache cannot hold it, so
 * every start would wait for it to be read from its jar.
 */
final class UsageErrors {
    private UsageErrors() {}

    static RuntimeException wrong(CommandLine line, String key, Object... arguments) {
        return new ParameterException(line, Console.TEXTS.get(key, arguments));
    }
}
