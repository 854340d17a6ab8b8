package org.karez.ui;

import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.karez.cli.Main;

/** Runs a command of the command line with the workbench's plug-ins, and with no window. */
public final class CommandApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {

        // The launcher would take some of the command's options for its own, so they come as properties.
        int status = Main.run(IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> System.getProperty("karez.argument." + i))
                .takeWhile(Objects::nonNull)
                .toArray(String[]::new));
        if (status != 0) {
            // Otherwise the launcher adds a message of its own to a failure.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        }
        return status;
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
