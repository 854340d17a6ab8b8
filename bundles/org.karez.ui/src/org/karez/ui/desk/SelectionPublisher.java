package org.karez.ui.desk;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.karez.model.Networks;

/** Offers a document's selection to Eclipse's selection service, as a structured selection of model objects. */
public final class SelectionPublisher implements ISelectionProvider {
    private final Supplier<Optional<Document>> document;
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private Set<EObject> converted = Set.of();
    private ISelection selection = StructuredSelection.EMPTY;

    SelectionPublisher(Supplier<Optional<Document>> document) {
        this.document = document;
    }

    /** Tells the listeners that the document or its selection has changed. */
    void publish() {
        if (!listeners.isEmpty()) {
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            listeners.forEach(listener -> SafeRunner.run(() -> listener.selectionChanged(event)));
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A document makes a new set for each selection, which may be very large.
    public ISelection getSelection() {
        Set<EObject> current = document.get().map(Document::selection).orElse(Set.of());
        if (current != converted) {
            converted = current;
            selection = new StructuredSelection(current.toArray());
        }
        return selection;
    }

    @Override
    public void setSelection(ISelection wanted) {
        List<?> objects = wanted instanceof IStructuredSelection structured ? structured.toList() : List.of();
        document.get().ifPresent(target -> target.select(Networks.only(EObject.class, objects)));
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
