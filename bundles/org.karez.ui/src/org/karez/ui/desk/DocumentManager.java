package org.karez.ui.desk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.karez.ui.widget.Theme;
import org.karez.ui.workbench.OpenProject;
import org.karez.ui.workbench.ProjectListener;
import org.karez.ui.workbench.ProjectService;
import org.osgi.framework.FrameworkUtil;

/** Manages the open documents, on the UI thread. Views listen here, and so get the events of the active one only. */
public final class DocumentManager implements ProjectService {
    private final List<Document> documents = new ArrayList<>();
    private final DocumentListeners listeners = new DocumentListeners();
    private final ProjectListeners projectListeners = new ProjectListeners();
    private final SelectionPublisher selection = new SelectionPublisher(this::active);
    private Document active;
    private Runnable typing = () -> {};

    /** Registers itself as the display's one instance. */
    public DocumentManager(Display display) {
        display.setData(DocumentManager.class.getName(), this);
        // A tab takes no keyboard focus, so a field would not notice that it is being left or closed.
        display.addFilter(SWT.MouseDown, event -> {
            if (event.widget instanceof CTabFolder || event.widget instanceof CLabel) {
                commitTyping();
            }
        });
    }

    public static DocumentManager current() {
        return (DocumentManager) Display.getCurrent().getData(DocumentManager.class.getName());
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** A place for Karez's own files. */
    public static Path state(String name) {
        return Platform.getStateLocation(FrameworkUtil.getBundle(DocumentManager.class))
                .toPath()
                .resolve(name);
    }

    public List<Document> documents() {
        return List.copyOf(documents);
    }

    public Optional<Document> active() {
        return Optional.ofNullable(active);
    }

    @Override
    public List<OpenProject> projects() {
        return List.copyOf(documents);
    }

    @Override
    public Optional<OpenProject> activeProject() {
        return Optional.ofNullable(active);
    }

    @Override
    public void showMap(OpenProject project) {
        if (!(project instanceof Document document) || !documents.contains(document)) {
            throw new IllegalArgumentException("The project is not open");
        }
        show(document);
    }

    @Override
    public ISelectionProvider selectionProvider() {
        return selection;
    }

    @Override
    public void addListener(ProjectListener listener) {
        projectListeners.add(listener);
    }

    @Override
    public void removeListener(ProjectListener listener) {
        projectListeners.remove(listener);
    }

    /** Opens its editor, or brings that to the front. */
    public void show(Document document) {
        if (!documents.contains(document)) {
            documents.add(document);
            projectListeners.fire(listener -> listener.projectOpened(document));
        }
        activate(document);
        try {
            page().openEditor(
                            new DocumentInput(document), DocumentInput.editor().getId());
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    public void activate(Document document) {
        if (!Objects.equals(document, active)) {
            commitTyping();
            active = document;
            listeners.tell(new DocumentEvent(DocumentEvent.Kind.DOCUMENT));
            selection.publish();
            projectListeners.fire(listener -> listener.activeProjectChanged(activeProject()));
        }
    }

    void remove(Document document) {
        documents.remove(document);
        if (document.equals(active)) {
            typing = () -> {};
            activate(null);
        } else if (documents.isEmpty()) {
            listeners.tell(new DocumentEvent(DocumentEvent.Kind.DOCUMENT));
        }
        projectListeners.fire(listener -> listener.projectClosed(document));
    }

    public void listen(Widget owner, Consumer<DocumentEvent> listener) {
        listeners.add(owner, listener);
    }

    void relay(Document source, DocumentEvent notice) {
        if (source.equals(active)) {
            listeners.tell(notice);
            if (notice.is(DocumentEvent.Kind.SELECTION)) {
                selection.publish();
            }
        }
        projectListeners.relay(source, notice);
    }

    public void preferencesChanged() {
        Theme.apply();
        documents.forEach(document -> document.tell(DocumentEvent.Kind.PREFERENCES));
    }

    /** Registers how to commit the text being typed, in case a command or a new selection comes first. */
    public void typing(Runnable commit) {
        typing = commit;
    }

    public void commitTyping() {
        Runnable commit = typing;
        typing = () -> {};
        commit.run();
    }
}
