package org.karez.builder.repair;

import org.karez.builder.log.BuildIds;
import org.karez.model.Element;

/** Remembers, on its subject, that the modeller has looked at a doubt and leaves it as it is. */
final class Acceptance {
    private Acceptance() {}

    /** The parts of a pipe share its build ID, so a split does not bring a doubt back. */
    private static String keyOf(DoubtKind kind, Element other) {
        return "accepted " + kind.name()
                + (other == null ? "" : " " + BuildIds.of(other).orElse(other.getId()));
    }

    static boolean covers(Doubt doubt) {
        return doubt.subject()
                        .getProvenance()
                        .get(keyOf(doubt.kind(), doubt.other()))
                        .isPresent()
                || (doubt.other() != null
                        && doubt.other()
                                .getProvenance()
                                .get(keyOf(doubt.kind(), doubt.subject()))
                                .isPresent());
    }

    static void record(Doubt doubt) {
        Element subject = doubt.subject();
        subject.setProvenance(subject.getProvenance().with(keyOf(doubt.kind(), doubt.other()), "yes"));
    }
}
