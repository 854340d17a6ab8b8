package org.karez.simulation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.check.DanglingReferences;
import org.karez.model.check.Validation;
import org.karez.model.extension.Internal;
import org.karez.model.problem.Problem;
import org.karez.simulation.compile.CompiledNetwork;

/**
 * Keeps a {@link Simulation} up to date while its model is edited. It checks and compiles again only what has changed,
 * and orders the equations again only if nodes or links were added, removed or reconnected. For one thread at a time.
 */
@Internal
public final class IncrementalCompiler implements AutoCloseable {
    private static final Set<EStructuralFeature> FRAME =
            Set.of(Literals.NETWORK__NODES, Literals.NETWORK__LINKS, Literals.LINK__FROM, Literals.LINK__TO);

    private final Network network;
    private final Set<EObject> unchecked = new HashSet<>();
    private final Set<EClass> uncompiled = new HashSet<>();
    private final Adapter adapter = new EContentAdapter() {
        @Override
        public void notifyChanged(Notification change) {
            super.notifyChanged(change);
            if (!change.isTouch() && change.getNotifier() instanceof EObject object) {
                note(object, change.getFeature());
            }
        }
    };
    private Simulation simulation;
    private boolean sound;

    /** Whether an object may have been removed since the last check for dangling references. */
    private boolean removed;

    /** The errors of the last validation; null once the model has changed. */
    private List<Problem> errors;

    private double finestAccuracy = Simulation.FINEST_ACCURACY;

    /** If {@code knownToBeSound}, the caller has just validated the model without errors, so that is not repeated. */
    public IncrementalCompiler(Network network, boolean knownToBeSound) {
        this.network = network;
        sound = knownToBeSound;
        removed = !knownToBeSound;
        network.eAdapters().add(adapter);
    }

    private void note(EObject object, Object feature) {
        errors = null;
        removed |= object instanceof Network && feature instanceof EReference;
        if (FRAME.contains(feature)) {
            simulation = null;
        }
        if (FRAME.contains(feature) || Literals.ELEMENT__ID.equals(feature)) {
            sound = false;
        }
        if (sound) {
            unchecked.add(object);
        }
        uncompiled.add(object.eClass());
    }

    /** The errors that keep the model from running. */
    public List<Problem> errors() {
        if (sound && unchecked.isEmpty()) {
            return List.of();
        }
        if (errors != null) {
            return errors;
        }
        errors = removed ? DanglingReferences.in(network) : List.of();
        removed = !errors.isEmpty();
        if (!removed) {
            errors = (sound ? Validation.recheck(network, unchecked) : Validation.check(network))
                    .stream().filter(Problem::isError).toList();
        }
        sound = errors.isEmpty();
        unchecked.clear();
        return errors;
    }

    /** The compiled model, which must have no {@link #errors}. It is the same object until the model changes. */
    public Simulation simulation() {
        if (simulation == null) {
            simulation = new Simulation(network, finestAccuracy);
        } else if (!uncompiled.isEmpty()) {
            simulation = simulation.revised(uncompiled, finestAccuracy);
        }
        uncompiled.clear();
        return simulation;
    }

    /** Lifts the lower limit of 0.00001 on the accuracy, which applies to input files but not to programs. */
    public void allowFineAccuracy() {
        finestAccuracy = 0;
        uncompiled.add(Literals.HYDRAULIC_OPTIONS);
    }

    /** The accuracy in force. */
    public double accuracy() {
        return CompiledNetwork.accuracy(network, finestAccuracy);
    }

    @Override
    public void close() {
        network.eAdapters().remove(adapter);
    }
}
