package org.karez.model.topology;

import java.util.HashMap;
import java.util.Map;
import org.karez.model.IsolationValve;
import org.karez.model.Network;
import org.karez.model.problem.ModelCheck;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** No two isolation valves have one ID, by which a shutdown plan names them. */
public final class IsolationValveCheck implements ModelCheck {
    private static final int MAXIMUM_LISTED = 100;

    @Override
    public void inspect(Network network, ProblemSink problems) {
        Map<String, IsolationValve> seen = new HashMap<>();
        IsolationValves.in(network).stream()
                .filter(valve -> seen.putIfAbsent(valve.getId(), valve) != null)
                .limit(MAXIMUM_LISTED)
                .forEach(valve -> problems.accept(TopologyFault.VALVE_ID_TWICE
                        .warning(valve.getId(), Names.of(seen.get(valve.getId())))
                        .about(valve.eContainer())));
    }
}
