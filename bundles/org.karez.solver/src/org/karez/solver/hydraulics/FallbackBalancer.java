package org.karez.solver.hydraulics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.karez.solver.network.Status;

/**
 * A slower but more robust way to balance. The flows converge with all statuses frozen, and are damped for as long as
 * their changes do not shrink. Then one link changes status: one whose status check asks for it, and that leads to a
 * combination of statuses not yet tried. If there is none, a valve gets another status at random.
 */
final class FallbackBalancer {
    private static final int MOST_TRIALS = 3000;
    private static final int LEAST_TRIALS = 50;
    private static final int TRIALS_FOR_FLOWS = 40;
    private static final double LEAST_RELAXATION = 0.1;
    private static final int MOST_NAMED = 10;

    private record Move(int link, Status status) {}

    private final Balancer balancer;
    private final State state;
    private final HydraulicObserver observer;
    private final Balance before;
    private final Runnable restoring;
    private final int[] links;
    private final Set<Long> tried = new HashSet<>();

    /** Seeded, so that a run always takes the same path. */
    private final Random random = new Random(1);

    private int trialsLeft;
    private int trialsFrozen;
    private double relaxation = 1;
    private double lastChange = Double.POSITIVE_INFINITY;

    /** Each earlier failure halves the trial limit, or a network with no solution would run very slowly. */
    FallbackBalancer(Balancer balancer, Balance before, int failures, HydraulicObserver observer) {
        this.balancer = balancer;
        this.before = before;
        this.observer = observer;
        state = balancer.state;
        Runnable ofState = state.keep();
        Runnable ofOutflows = balancer.outflows.keep();
        restoring = () -> {
            ofState.run();
            ofOutflows.run();
        };
        links = IntStream.concat(IntStream.of(balancer.switches.links), IntStream.of(balancer.pressureValves.links()))
                .distinct()
                .toArray();
        trialsLeft = Math.max(MOST_TRIALS >> Math.min(failures, 30), LEAST_TRIALS);
        for (int link : balancer.pressureValves.links()) {
            if (state.status(link) == Status.SHORT_OF_PRESSURE) {
                state.setStatus(link, Status.OPEN);
            }
        }
        state.switchCounts = new int[state.topology.linkCount];
        restartFlows();
    }

    double relaxation() {
        return relaxation;
    }

    /** Takes the outcome of a trial. Returns whether the network has balanced. */
    boolean settles(double change, boolean converged) {
        trialsLeft--;
        trialsFrozen++;
        if (!converged && Double.isFinite(change) && trialsFrozen < TRIALS_FOR_FLOWS) {
            boolean stalls = trialsFrozen > 4 && change > lastChange;
            relaxation = Math.clamp(relaxation * (stalls ? 0.5 : 1.2), LEAST_RELAXATION, 1);
            lastChange = change;
            return false;
        }
        // Only an undamped step satisfies continuity at every node.
        if (converged && relaxation < 1) {
            relaxation = 1;
            return false;
        }
        List<Move> wanted = wantedMoves();
        if (!wanted.isEmpty()) {
            moveOne(wanted);
        } else if (!converged) {
            // No status check asks for a change, so the flows may only need more trials.
            if (Double.isFinite(change) && trialsFrozen < 5 * TRIALS_FOR_FLOWS) {
                return false;
            }
            moveAny();
        } else if (!balancer.anythingElseSwitches(false)) {
            state.switchCounts = null;
            return true;
        }
        if (!converged) {
            restartFlows();
        }
        trialsFrozen = 0;
        relaxation = 1;
        return false;
    }

    private void restartFlows() {
        state.restartFlows();
        balancer.outflows.restart();
    }

    private List<Move> wantedMoves() {
        List<Move> wanted = new ArrayList<>();
        for (int link : links) {
            Status status = balancer.pressureValves.wantedStatus(link);
            status = status == state.status(link) ? balancer.switches.wantedStatus(link) : status;
            if (status != state.status(link)) {
                wanted.add(new Move(link, status));
            }
        }
        Collections.shuffle(wanted, random);
        return wanted;
    }

    private void moveOne(List<Move> wanted) {
        long present = 0;
        for (int link : links) {
            present ^= signature(link, state.status(link));
        }
        tried.add(present);
        for (Move move : wanted) {
            if (!tried.contains(
                    present ^ signature(move.link, state.status(move.link)) ^ signature(move.link, move.status))) {
                make(move);
                return;
            }
        }
        make(wanted.getFirst());
        moveAny();
    }

    private static long signature(int link, Status status) {
        return new SplittableRandom(8L * link + status.ordinal()).nextLong();
    }

    /** Gives a random regulating valve another of the statuses that its type allows. */
    private void moveAny() {
        int[] valves = IntStream.of(links)
                .filter(link -> state.topology.isValve(link)
                        && state.hasSetting(link)
                        && state.passage(link) == null
                        && state.network.valve(link).kind().regulates())
                .toArray();
        int[] restless = IntStream.of(valves)
                .filter(link -> state.switchCounts[link] > 0)
                .toArray();
        int[] choice = restless.length > 0 && random.nextBoolean() ? restless : valves;
        if (choice.length > 0) {
            int link = choice[random.nextInt(choice.length)];
            List<Status> statuses = state.network.valve(link).kind().holdsPressure()
                    ? List.of(Status.ACTIVE, Status.OPEN, Status.CLOSED)
                    : List.of(Status.ACTIVE, Status.SHORT_OF_FLOW);
            Status status = statuses.get(random.nextInt(statuses.size()));
            if (status != state.status(link)) {
                make(new Move(link, status));
                state.switchCounts[link]--;
            }
        }
    }

    private void make(Move move) {
        observer.switched(move.link, state.status(move.link), move.status, state.setting[move.link]);
        state.setStatus(move.link, move.status);
    }

    boolean isSpent() {
        return trialsLeft <= 0;
    }

    /** Restores the state in which EPANET's iterations ended, and names the links that changed status most often. */
    Balance giveUp() {
        int[] counts = state.switchCounts;
        state.switchCounts = null;
        restoring.run();
        int most = IntStream.of(counts).max().orElse(0);
        List<Integer> restless = IntStream.range(0, counts.length)
                .filter(link -> counts[link] > Math.max(most / 4, 1))
                .boxed()
                .sorted(Comparator.comparingInt(link -> -counts[link]))
                .limit(MOST_NAMED)
                .toList();
        return new Balance(
                before.verdict(),
                before.trials(),
                before.flowChange(),
                before.deficientJunctions(),
                before.deficitShare(),
                restless);
    }
}
