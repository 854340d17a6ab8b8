package org.karez.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.part.ViewPart;
import org.karez.ui.workbench.OpenProject;
import org.karez.ui.workbench.ProjectListener;
import org.karez.ui.workbench.ProjectService;

/** A plug-in's view, written against the exported API alone. It records what it hears. */
public final class EventLogView extends ViewPart implements ProjectListener {
    static final String ID = "org.karez.ui.tests.events";

    final List<String> events = new ArrayList<>();
    List<Object> published = List.of();
    ProjectService projects;

    private final ISelectionListener selectionListener =
            (part, selection) -> published = List.of(((IStructuredSelection) selection).toArray());
    private StyledText notes;

    @Override
    public void createPartControl(Composite parent) {
        notes = new StyledText(parent, SWT.NONE);
        projects = getSite().getService(ProjectService.class);
        projects.addListener(this);
        getSite().getPage().addSelectionListener(selectionListener);
    }

    @Override
    public void projectOpened(OpenProject project) {
        events.add("opened " + project.name());
    }

    @Override
    public void projectClosed(OpenProject project) {
        events.add("closed " + project.name());
    }

    @Override
    public void activeProjectChanged(Optional<OpenProject> project) {
        events.add("active " + project.map(OpenProject::name).orElse("none"));
    }

    @Override
    public void modelChanged(OpenProject project) {
        events.add("model");
    }

    @Override
    public void selectionChanged(OpenProject project) {
        events.add("selected " + project.selection().size());
    }

    @Override
    public void runStateChanged(OpenProject project) {
        events.add(project.isRunning() ? "running" : "idle");
    }

    @Override
    public void resultsChanged(OpenProject project) {
        events.add("results " + project.clock().time().orElseThrow());
    }

    @Override
    public void setFocus() {
        notes.setFocus();
    }

    @Override
    public void dispose() {
        projects.removeListener(this);
        getSite().getPage().removeSelectionListener(selectionListener);
        super.dispose();
    }
}
