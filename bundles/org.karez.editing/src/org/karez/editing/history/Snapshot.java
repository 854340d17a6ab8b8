package org.karez.editing.history;

import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Network;
import org.karez.model.problem.Problem;

/** A copy of a model in one state, which slow work can read while editing goes on. */
public final class Snapshot {
    private final Network network;
    private final History.State state;
    private final Map<EObject, EObject> originals;

    Snapshot(Network network, History.State state, Map<EObject, EObject> originals) {
        this.network = network;
        this.state = state;
        this.originals = originals;
    }

    /** EMF's copier reads only what is set, so it never makes the lists that the model creates on first use. */
    static Snapshot copy(Network original, History.State state, BooleanSupplier unchanged) {
        Map<EObject, EObject> originals =
                HashMap.newHashMap(2 * original.eContents().size());
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false) {
            private static final long serialVersionUID = 1L;

            @Override
            protected EObject createCopy(EObject object) {
                if (!unchanged.getAsBoolean()) {
                    throw new ConcurrentModificationException();
                }
                EObject copy = super.createCopy(object);
                originals.put(copy, object);
                return copy;
            }
        };
        Network copy = (Network) copier.copy(original);
        copier.copyReferences();
        return new Snapshot(copy, state, originals);
    }

    public Network network() {
        return network;
    }

    public History.State state() {
        return state;
    }

    /** The original of a copied object. */
    public EObject original(EObject copy) {
        return originals.getOrDefault(copy, copy);
    }

    /** Gives the copy of an object, or else the object itself. */
    public UnaryOperator<EObject> copies() {
        Map<EObject, EObject> copies = HashMap.newHashMap(originals.size());
        originals.forEach((copy, original) -> copies.put(original, copy));
        return object -> copies.getOrDefault(object, object);
    }

    /** The same problem, about the original of its subject. */
    public Problem original(Problem problem) {
        return problem.subject() == null ? problem : problem.about(original(problem.subject()), problem.property());
    }
}
