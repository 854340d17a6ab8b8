package org.karez.ui.map;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.LayeredPane;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.karez.model.Link;

/** The whole network as one edit part. Only a link that is selected on its own gets a part, for its handles. */
@SuppressWarnings("unchecked") // GEF is older than generics.
final class NetworkPart extends AbstractGraphicalEditPart {
    private final MapState state;
    private final IFigure handles = new Layer();
    private final List<IFigure> layers = new ArrayList<>();

    NetworkPart(MapState state, IFigure network, List<IFigure> above) {
        this.state = state;
        setModel(state.document.network());
        handles.setLayoutManager(new org.eclipse.draw2d.StackLayout());
        layers.addAll(List.of(network, new SelectionHighlight(state), handles));
        layers.addAll(above);
    }

    @Override
    protected IFigure createFigure() {
        LayeredPane pane = new LayeredPane();
        layers.forEach(pane::add);
        return pane;
    }

    @Override
    public IFigure getContentPane() {
        return handles;
    }

    @Override
    protected List<EObject> getModelChildren() {
        return state.document.only().filter(Link.class::isInstance).stream().toList();
    }

    @Override
    protected EditPart createChild(Object link) {
        return new ShapePart(state, (Link) link);
    }

    @Override
    protected void createEditPolicies() {
        // The tools edit through the document's history.
    }
}
