package org.karez.editing.history;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.karez.model.Network;
import org.karez.model.Networks;

/**
 * Records every change of a model. It stays attached to objects that leave the model, as an undo may bring them back.
 */
final class ChangeRecorder implements Adapter {
    private final Consumer<Notification> listener;

    ChangeRecorder(Network network, Consumer<Notification> listener) {
        this.listener = listener;
        attach(network);
    }

    @Override
    public void notifyChanged(Notification change) {
        if (change.getFeature() instanceof EStructuralFeature feature && !change.isTouch()) {
            if (feature instanceof EReference reference && reference.isContainment()) {
                attach(change.getNewValue());
            }
            listener.accept(change);
        }
    }

    /** Attaches to the nodes and links of another model, which must then not change until they are in this one. */
    void attachToParts(Network other) {
        attach(other.getNodes());
        attach(other.getLinks());
    }

    private void attach(Object value) {
        if (value instanceof List<?> many) {
            many.forEach(this::attach);
        } else if (value instanceof EObject object && !object.eAdapters().contains(this)) {
            object.eAdapters().add(this);
            for (EReference part : object.eClass().getEAllContainments()) {
                if (object.eIsSet(part)) {
                    attach(object.eGet(part));
                }
            }
        }
    }

    /** Reverts one change, which must be the latest that has not been reverted. */
    static void revert(Notification change) {
        EObject object = (EObject) change.getNotifier();
        EStructuralFeature feature = (EStructuralFeature) change.getFeature();
        if (feature.isMany()) {
            revert(change, Networks.listOf(object, feature));
        } else if (feature.isUnsettable() && !change.wasSet()) {
            object.eUnset(feature);
        } else {
            object.eSet(feature, change.getOldValue());
        }
    }

    private static void revert(Notification change, InternalEList<Object> list) {
        int at = change.getPosition();
        switch (change.getEventType()) {
            case Notification.SET -> list.setUnique(at, change.getOldValue());
            case Notification.MOVE -> list.move((int) change.getOldValue(), at);
            case Notification.ADD -> list.remove(at);
            case Notification.REMOVE -> list.addUnique(Math.max(at, 0), change.getOldValue());
            case Notification.ADD_MANY -> removeRange(list, at, ((List<?>) change.getNewValue()).size());
            case Notification.REMOVE_MANY ->
                putBack(list, (List<?>) change.getOldValue(), (int[]) change.getNewValue());
            default -> throw new IllegalStateException(change.toString());
        }
    }

    private static void removeRange(List<Object> list, int first, int count) {
        if (count == list.size()) {
            list.clear();
            return;
        }
        for (int i = first + count - 1; i >= first; i--) {
            list.remove(i);
        }
    }

    /** There are no positions if the list was cleared. */
    private static void putBack(InternalEList<Object> list, List<?> removed, int[] positions) {
        if (positions == null) {
            list.addAllUnique(removed);
            return;
        }
        for (int i = 0; i < positions.length; i++) {
            list.addUnique(positions[i], removed.get(i));
        }
    }

    @Override
    public Notifier getTarget() {
        return null;
    }

    @Override
    public void setTarget(Notifier target) {
        // One recorder serves all objects.
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return false;
    }
}
