package org.karez.io.inp;

import java.util.ArrayList;
import java.util.List;
import org.karez.io.text.NumberStyle;
import org.karez.model.Curve;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;

/** What the readers of the sections share while one file is read. */
final class ReadContext {
    static final int MOST_PROBLEMS = 10_000;
    private static final int NAMED_ASSUMPTIONS = 10;

    final Network network;
    final InpSource source;
    final NumberStyle numbers;
    final ElementsById<Node> nodes;
    final ElementsById<Link> links;
    final ElementsById<Pattern> patterns;
    final ElementsById<Curve> curves;
    final List<Problem> problems = new ArrayList<>();

    /** Whether the file has a form that only EPANET 1 wrote. */
    boolean versionOne;

    private final List<Runnable> lastSteps = new ArrayList<>();
    private int assumptions;

    ReadContext(Network network, InpSource source) {
        this.network = network;
        this.source = source;
        numbers = new NumberStyle(source.file());
        nodes = new ElementsById<>(network.getNodes(), InpFault.UNDEFINED_NODE);
        links = new ElementsById<>(network.getLinks(), InpFault.UNDEFINED_LINK);
        patterns = new ElementsById<>(network.getPatterns(), InpFault.UNDEFINED_PATTERN);
        curves = new ElementsById<>(network.getCurves(), InpFault.UNDEFINED_CURVE);
    }

    /** Notes a problem. Past the limit only errors are kept, and past twice the limit reading stops. */
    void report(Problem problem) {
        if (problems.size() < MOST_PROBLEMS || problem.isError()) {
            problems.add(problem);
        }
    }

    void assume(Problem warning) {
        if (assumptions++ < NAMED_ASSUMPTIONS) {
            report(warning);
        }
    }

    boolean isHopeless() {
        return problems.size() >= 2 * MOST_PROBLEMS;
    }

    /** Defers a step that depends on options which may come later in the file. */
    void atEnd(Runnable step) {
        lastSteps.add(step);
    }

    void finish() {
        lastSteps.forEach(Runnable::run);
        numbers.report(this::report);
        if (assumptions > NAMED_ASSUMPTIONS) {
            report(InpFault.MORE_DEFAULTS_ASSUMED.warning(assumptions).at(Location.of(source.file())));
        }
        if (problems.size() >= MOST_PROBLEMS) {
            Problem more = InpFault.TOO_MANY_PROBLEMS.error(MOST_PROBLEMS).at(Location.of(source.file()));
            problems.add(isHopeless() ? more : more.asWarning());
        }
    }
}
