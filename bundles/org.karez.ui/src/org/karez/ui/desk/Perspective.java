package org.karez.ui.desk;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.activities.WorkbenchActivityHelper;
import org.karez.io.text.Decimals;

/** The views around the open models. Other bundles add theirs with perspective extensions. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.karez.ui.model";
    public static final String BROWSER = "org.karez.ui.browser";
    public static final String PROPERTIES = "org.karez.ui.properties";
    public static final String PROBLEMS = "org.karez.ui.problems";

    private static final String BOTTOM = "bottom";

    /** In percent of the height. */
    private static final long SMALL_SHARE = 11;

    private static final long USUAL_SHARE = 30;
    private static final long LARGE_SHARE = 48;
    private static final long LARGE_SHARE_IN_LOW_WINDOW = 39;

    /** In pixels. A laptop's window is lower than this. */
    private static final int LOW_WINDOW = 790;

    /** The key of the window's flag that says whether the Problems view has been given room for its list. */
    private static final String LISTS_PROBLEMS = Perspective.class.getName() + ".problems";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();

        layout.createFolder("left", IPageLayout.LEFT, 0.15f, editors).addView(BROWSER);
        layout.createFolder("right", IPageLayout.RIGHT, 0.735f, editors).addView(PROPERTIES);
        IFolderLayout bottom = layout.createFolder(BOTTOM, IPageLayout.BOTTOM, 0.7f, editors);
        bottom.addView(PROBLEMS);
        Set<String> placed = Stream.of(Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.eclipse.ui.perspectiveExtensions"))
                .filter(extension -> ID.equals(extension.getAttribute("targetID")))
                .flatMap(extension -> Stream.of(extension.getChildren("view")))
                .filter(view -> "false".equals(view.getAttribute("visible")))
                .map(view -> view.getAttribute("id"))
                .collect(Collectors.toSet());
        // Other views open under the map, unless a perspective extension gives them a place.
        Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .filter(view -> !List.of(BROWSER, PROPERTIES, PROBLEMS).contains(view.getId())
                        && !placed.contains(view.getId())
                        && !WorkbenchActivityHelper.filterItem(view))
                .forEach(view -> {
                    bottom.addPlaceholder(view.getId());
                    if (view.getAllowMultiple()) {
                        bottom.addPlaceholder(view.getId() + ":*");
                    }
                });
        Stream.of(BROWSER, PROPERTIES, PROBLEMS)
                .forEach(view -> layout.getViewLayout(view).setCloseable(false));
    }

    /** Brings a view to the front, and gives it the keyboard if asked. */
    public static void showView(String view, boolean focus) {
        try {
            IViewPart part = DocumentManager.page()
                    .showView(view, null, focus ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_VISIBLE);
            if (focus) {
                part.setFocus();
            }
            if (view.equals(PROBLEMS)) {
                fitProblems();
            }
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Gives the Problems view room if the active model has problems, and otherwise one line. It is not called for each
     * live check, or the map would move under the pointer while the user draws.
     */
    public static void fitProblems() {
        boolean any = DocumentManager.current()
                .active()
                .filter(document -> !document.problems().isEmpty())
                .isPresent();
        DocumentManager.page().getWorkbenchWindow().getShell().setData(LISTS_PROBLEMS, any);
        fitBottom();
    }

    /**
     * Gives the tabs under the map more room for a graph, and nearly none under a report or for an empty list of
     * problems, until the user sets it.
     */
    public static void fitBottom() {
        IWorkbenchPage page = DocumentManager.page();
        IWorkbenchWindow window = page.getWorkbenchWindow();
        MUIElement bottom = window.getService(EModelService.class).find(BOTTOM, window.getService(MWindow.class));
        if (bottom == null || bottom.getParent().getChildren().size() != 2) {
            return;
        }
        if (bottom instanceof MPartStack tabs) {
            keepPlaceholdersLast(tabs.getChildren());
        }
        List<MUIElement> halves = bottom.getParent().getChildren();
        ToDoubleFunction<MUIElement> weight = half -> Decimals.parse(String.valueOf(half.getContainerData()));
        long share = Math.round(100
                * weight.applyAsDouble(bottom)
                / halves.stream().mapToDouble(weight).sum());
        boolean reading = page.getActiveEditor() != null
                && !(page.getActiveEditor().getEditorInput() instanceof DocumentInput)
                && (!(page.getActivePart() instanceof IViewPart view)
                        || List.of(BROWSER, PROPERTIES).contains(view.getSite().getId()));
        boolean idle = page.isPartVisible(page.findView(PROBLEMS))
                && !Boolean.TRUE.equals(window.getShell().getData(LISTS_PROBLEMS));
        boolean table = reports()
                .map(view -> view.getPart(false))
                .anyMatch(part -> ((ResultsPart) part).showsTable() && page.isPartVisible(part));
        long large = window.getShell().getSize().y < LOW_WINDOW && !table ? LARGE_SHARE_IN_LOW_WINDOW : LARGE_SHARE;
        long wanted = reading || idle ? SMALL_SHARE : reports().findAny().isPresent() ? large : USUAL_SHARE;
        if (share != wanted
                && List.of(SMALL_SHARE, USUAL_SHARE, LARGE_SHARE, LARGE_SHARE_IN_LOW_WINDOW)
                        .contains(share)) {
            halves.forEach(
                    half -> half.setContainerData(String.valueOf(100 * (half.equals(bottom) ? wanted : 100 - wanted))));
        }
    }

    /** Perspective extensions add their tabs after the placeholders, but views that open later belong after those. */
    private static void keepPlaceholdersLast(List<MStackElement> tabs) {
        for (int i = tabs.size() - 2; i >= 0; i--) {
            if (!tabs.get(i).isToBeRendered() && tabs.get(i + 1).isToBeRendered()) {
                tabs.add(tabs.remove(i));
            }
        }
    }

    private static Stream<IViewReference> reports() {
        return Stream.of(DocumentManager.page().getViewReferences())
                .filter(view -> view.getPart(false) instanceof ResultsPart);
    }

    /** Whether a graph or a table of results is visible. */
    static boolean showsReport() {
        return reports().anyMatch(view -> DocumentManager.page().isPartVisible(view.getPart(false)));
    }
}
