package org.karez.ui.desk;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** The views around the open models. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.karez.ui.model";
    public static final String BROWSER = "org.karez.ui.browser";
    public static final String PROPERTIES = "org.karez.ui.properties";
    public static final String PROBLEMS = "org.karez.ui.problems";

    private static final String TABLES = "org.karez.ui.tables";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();

        layout.createFolder("left", IPageLayout.LEFT, 0.15f, editors).addView(BROWSER);
        layout.createFolder("right", IPageLayout.RIGHT, 0.735f, editors).addView(PROPERTIES);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.7f, editors);
        bottom.addView(PROBLEMS);
        bottom.addView(TABLES);
        Stream.of(BROWSER, PROPERTIES, PROBLEMS, TABLES)
                .forEach(view -> layout.getViewLayout(view).setCloseable(false));
    }

    /** Brings a view to the front, and gives it the keyboard if asked. */
    public static void showView(String view, boolean focus) {
        try {
            IViewPart part = Desk.page()
                    .showView(view, null, focus ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_VISIBLE);
            if (focus) {
                part.setFocus();
            }
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
