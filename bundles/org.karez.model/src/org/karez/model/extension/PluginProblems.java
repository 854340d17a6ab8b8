package org.karez.model.extension;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.karez.extension.Defect;
import org.karez.extension.Extensions;
import org.karez.extension.Host;
import org.karez.model.problem.Fault;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** Turns what goes wrong with plug-ins into problems. */
public final class PluginProblems implements Host {
    /** A kind of plug-in problem. Its name is the key of its messages. */
    private record PluginFault(String name) implements Fault {
        @Override
        public int code() {
            return 0;
        }
    }

    /** A warning for each plug-in that was left out. */
    public static List<Problem> ofLoading() {
        return Extensions.defects().stream().map(PluginProblems::warning).toList();
    }

    private static Problem warning(Defect defect) {
        Problem warning =
                new PluginFault(defect.kind().name()).warning(defect.details().toArray());
        return defect.file() == null ? warning : warning.at(Location.of(defect.file()));
    }

    @Override
    public RuntimeException failureOf(String plugin, String extension, Throwable failure) {
        return failure instanceof ProblemException || failure instanceof CancellationException
                ? (RuntimeException) failure
                : new ProblemException(new PluginFault("PLUGIN_FAILED").error(plugin, extension, failure), failure);
    }
}
