package org.karez.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.karez.map.LayerType;
import org.karez.model.extension.PluginProblems;
import org.karez.model.fitting.ComponentType;
import org.karez.ui.desk.Perspective;
import org.karez.ui.file.DocumentOpener;
import org.karez.ui.file.RecoveryPrompt;
import org.karez.ui.file.WarmUp;
import org.karez.ui.preference.GeneralPreferencePage;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Icons;

/** What the workbench does as it starts, and when something goes wrong. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
    private final List<Path> models;

    ApplicationAdvisor(List<Path> models) {
        this.models = models;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(false);
        Window.setDefaultImages(IntStream.of(16, 32, 64, 256)
                .mapToObj(size -> Icons.get("karez", size))
                .toArray(Image[]::new));
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public String getMainPreferencePageId() {
        return GeneralPreferencePage.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        if (models.isEmpty()) {
            WarmUp.start();
        }
        Display.getCurrent().asyncExec(() -> {
            Stream.of(PluginProblems.ofLoading(), ComponentType.problems(), LayerType.problems())
                    .flatMap(List::stream)
                    .forEach(Alerts::problem);
            RecoveryPrompt.offer();
            models.forEach(DocumentOpener::open);
        });
    }

    @Override
    public void eventLoopException(Throwable failure) {
        Alerts.failure(failure);
    }
}
