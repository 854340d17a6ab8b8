package org.karez.model.scenario;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;

/**
 * The superclass of the generated classes. Scenarios, selection sets and saved views name elements by their IDs, so
 * this class updates them on every change of an ID, whoever makes it.
 */
public abstract class ModelObject extends MinimalEObjectImpl.Container {
    /** A generated setter calls {@link #eNotify} only if this is true. */
    @Override
    public boolean eNotificationRequired() {
        return super.eNotificationRequired() || isKnownById();
    }

    @Override
    public void eNotify(Notification change) {
        if (Literals.ELEMENT__ID.equals(change.getFeature()) && !change.isTouch() && isKnownById()) {
            Renames.follow((Network) eInternalContainer(), (Element) this, change.getOldStringValue());
        }
        super.eNotify(change);
    }

    private boolean isKnownById() {
        return this instanceof Element
                && eInternalContainer() instanceof Network network
                && (network.eIsSet(Literals.NETWORK__SCENARIOS)
                        || network.eIsSet(Literals.NETWORK__SELECTION_SETS)
                        || network.eIsSet(Literals.NETWORK__SAVED_VIEWS));
    }
}
