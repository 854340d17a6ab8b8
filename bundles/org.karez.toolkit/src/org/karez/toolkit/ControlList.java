package org.karez.toolkit;

import java.util.ArrayList;
import java.util.List;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.SimpleControl;

/**
 * The simple controls, by an index from 1. As in EPANET, a control whose link was set to zero keeps its index, but is
 * neither run nor saved: it stays in this list and leaves the model.
 */
final class ControlList {
    private final Network network;
    private final List<SimpleControl> controls;

    ControlList(Network network) {
        this.network = network;
        controls = new ArrayList<>(network.getControls());
    }

    static boolean isDetached(SimpleControl control) {
        return control.eContainer() == null;
    }

    List<SimpleControl> all() {
        return controls;
    }

    SimpleControl at(int index) {
        return ErrorCode.item(controls, index, ErrorCode.CONTROL);
    }

    void add(SimpleControl control) {
        controls.add(control);
        network.getControls().add(control);
    }

    void replace(int index, SimpleControl control) {
        SimpleControl old = controls.set(index - 1, control);
        if (isDetached(old)) {
            Networks.refill(
                    network.getControls(),
                    controls.stream()
                            .filter(each -> each.equals(control) || !isDetached(each))
                            .toList());
        } else {
            network.getControls().set(network.getControls().indexOf(old), control);
        }
    }

    void detach(SimpleControl control) {
        network.getControls().remove(control);
    }

    void remove(SimpleControl control) {
        controls.remove(control);
        detach(control);
    }
}
