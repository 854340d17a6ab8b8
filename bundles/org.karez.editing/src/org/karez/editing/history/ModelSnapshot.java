package org.karez.editing.history;

import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.editing.ElementIndex;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;

/** A copy of a model in one state, which slow work can read while editing goes on. */
public final class ModelSnapshot {
    private final Network network;
    private final History.State state;
    private final Map<EObject, EObject> originals;

    ModelSnapshot(Network network, History.State state, Map<EObject, EObject> originals) {
        this.network = network;
        this.state = state;
        this.originals = originals;
    }

    /** EMF's copier reads only what is set, so it never makes the lists that the model creates on first use. */
    static ModelSnapshot copy(Network original, History.State state, BooleanSupplier unchanged) {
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
        return new ModelSnapshot(copy, state, originals);
    }

    public Network network() {
        return network;
    }

    public History.State state() {
        return state;
    }

    /** The object that stands for a scenario in a {@link History.State}. The name is null for the base. */
    public EObject keyOf(String scenario) {
        return original(ScenarioVersions.keyOf(network, scenario));
    }

    /** The model as it would be with another scenario active. Elements have their originals by their IDs. */
    public ModelSnapshot ofScenario(String name) {
        if (Objects.equals(name, Scenarios.active(network))) {
            return this;
        }
        Network resolved = Scenarios.resolve(network, name);
        ElementIndex ids = new ElementIndex(network);
        Map<EObject, EObject> twins = new HashMap<>();
        for (Element element : Networks.only(Element.class, resolved.eContents())) {
            Element twin = ids.find(element.eClass(), element.getId());
            if (twin != null && twin.eClass().equals(element.eClass())) {
                twins.put(element, original(twin));
            }
        }
        return new ModelSnapshot(resolved, new History.State(state.edit(), keyOf(name), state.versions()), twins);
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
