package org.karez.ui.command;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.karez.editing.Draft;
import org.karez.editing.edit.DrawingEdits;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.ReferenceField;
import org.karez.editing.store.Template;
import org.karez.io.inp.ImportUnitConversion;
import org.karez.model.Curve;
import org.karez.model.CurveType;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.model.units.CurveUses;
import org.karez.model.units.Units;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.MapSurface;
import org.karez.ui.desk.Perspective;
import org.karez.ui.widget.Alerts;

/** Finds the editor for an object or a field. Other bundles supply theirs as a {@link DetailEditor}. */
public final class Editors {
    private Editors() {}

    /** Opens the editor of the selection. */
    public static void open(Document document) {
        switch (document.only().orElse(null)) {
            case Curve curve -> openDetails(document, curve);
            case Pattern pattern -> openDetails(document, pattern);
            case SimpleControl control -> Commands.run(Commands.CONTROLS);
            case Rule rule -> Commands.run(Commands.RULES);
            case null, default -> Perspective.showView(Perspective.PROPERTIES, true);
        }
    }

    private static void openDetails(Document document, EObject object) {
        DocumentManager.current().commitTyping();
        if (Platform.getAdapterManager().loadAdapter(object, DetailEditor.class.getName())
                instanceof DetailEditor editor) {
            editor.open(document.draft());
        } else {
            Perspective.showView(Perspective.PROPERTIES, true);
        }
    }

    /** Adds an object, and opens it. Nodes and labels go in the middle of the map. */
    public static void add(Document document, Category category) {
        Draft draft = document.draft();
        Point middle = document.surface().map(MapSurface::centre).orElse(new Point(0, 0));
        switch (category) {
            case CONTROL -> Commands.run(Commands.CONTROLS);
            case RULE -> Commands.run(Commands.RULES);
            case PATTERN, CURVE -> addSeries(document, category.kind(), made -> {});
            default -> {
                EObject added = category == Category.LABEL
                        ? DrawingEdits.addLabel(draft, Names.of(category.kind()), middle)
                        : Literals.NODE.isSuperTypeOf(category.kind())
                                ? DrawingEdits.addNode(draft, category.kind(), middle)
                                : DrawingEdits.add(draft, category.kind());
                document.select(List.of(added));
                open(document);
            }
        }
    }

    /** Adds a pattern or a curve and opens its editor. It is kept only if the editor leaves it some values. */
    private static void addSeries(Document document, EClass kind, Consumer<Element> use) {
        Draft draft = document.draft();
        draft.history().attempt(Commands.TEXTS.get("add", Names.of(kind)), () -> {
            Element made = DrawingEdits.add(draft, kind);
            if (made instanceof Curve curve) {
                draft.edit("", () -> curve.setType(CurveType.PUMP));
            }
            use.accept(made);
            document.select(List.of(made));
            open(document);
            return made.eIsSet(made instanceof Curve ? Literals.CURVE__POINTS : Literals.PATTERN__MULTIPLIERS);
        });
    }

    public static boolean canOpen(Field field) {
        return field.style() == Field.Style.DETAIL
                || (field instanceof ReferenceField reference
                        && List.of(Literals.CURVE, Literals.PATTERN).contains(reference.kind()));
    }

    /** Opens the editor of what a field summarises or refers to. A blank reference gets a new pattern or curve. */
    public static void open(Document document, Field field, List<? extends EObject> objects) {
        Set<EObject> before = document.selection();
        if (!(field instanceof ReferenceField reference)) {
            document.select(objects.subList(0, 1));
            if (objects.getFirst() instanceof Junction || objects.getFirst() instanceof Pipe) {
                openDetails(document, objects.getFirst());
            } else {
                open(document);
            }
        } else if (reference.target(objects.getFirst()) != null) {
            document.select(List.of(reference.target(objects.getFirst())));
            open(document);
        } else {
            addSeries(document, reference.kind(), made -> {
                field.set(document.draft(), objects, made.getId());
                if (made instanceof Curve curve) {
                    document.draft().edit("", () -> curve.setType(CurveUses.typeOf(curve, document.network())));
                }
            });
        }
        document.select(before.stream().filter(document.draft()::holds).toList());
    }

    /**
     * Sets a field. If that changes the units of a model that has elements, asks what is to become of their numbers.
     */
    public static void set(Document document, Field field, List<? extends EObject> objects, String text) {
        Draft draft = document.draft();
        if (!List.of("flowUnits", "pressureUnits").contains(field.key())
                || document.network().getNodes().isEmpty()) {
            field.set(draft, objects, text);
            return;
        }
        Draft trial = new Draft(Template.defaultsOf(document.network()));
        field.set(trial, List.of(trial.network().getHydraulics()), text);
        Units wanted = Units.of(trial.network());
        Texts texts = Commands.TEXTS;
        int answer = wanted.equals(Units.of(document.network()))
                ? 1
                : Alerts.ask(
                        texts.get("units.title"),
                        texts.get("units"),
                        texts.get("units.convert"),
                        texts.get("units.keep"),
                        IDialogConstants.CANCEL_LABEL);
        if (answer == 1) {
            field.set(draft, objects, text);
        } else if (answer == 0) {
            Background.rework(
                            document,
                            texts.get("units.title"),
                            copy -> field.key().equals("flowUnits")
                                    ? ImportUnitConversion.apply(copy, wanted.flow())
                                    : ImportUnitConversion.apply(copy, wanted.pressure()))
                    .ifPresent(warnings -> warnings.forEach(Alerts::problem));
        }
    }
}
