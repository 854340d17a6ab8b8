package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.edit.AutoLayout;
import org.karez.editing.edit.Deletion;
import org.karez.editing.edit.DrawingEdits;
import org.karez.editing.edit.KindConversion;
import org.karez.editing.edit.ModelFragment;
import org.karez.editing.edit.ModelReplacement;
import org.karez.editing.edit.NodeMerge;
import org.karez.editing.edit.PipeSplit;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.GroupEdit;
import org.karez.editing.field.ReferenceField;
import org.karez.model.FlowUnits;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.ProjectSetting;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;
import org.karez.model.units.UnitConversion;
import org.karez.model.units.Units;

/** Makes every kind of edit that the workbench can, at random. */
final class RandomEditor {
    private static final List<String> TEXTS =
            List.of("", "0", "1", "2.5", "-3", "150", "1e3", "Closed", "Yes", "x y", "6:30", "\u6c34");

    private final Draft draft;
    private final Network network;
    private final Random random;

    RandomEditor(Draft draft, long seed) {
        this.draft = draft;
        network = draft.network();
        random = new Random(seed);
    }

    private <T> T any(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private <T> List<T> some(List<T> all) {
        return Stream.generate(() -> any(all))
                .limit(1 + random.nextInt(4))
                .distinct()
                .toList();
    }

    private List<EObject> objects() {
        return Stream.of(Category.values())
                .flatMap(category -> draft.objects(category).stream())
                .toList();
    }

    private Point place() {
        return new Point(random.nextInt(2000), random.nextDouble(2000));
    }

    private EClass kind(int first) {
        return Category.values()[first + random.nextInt(3)].kind();
    }

    /** An edit that is refused counts too: it must leave no trace. */
    void edit() {
        try {
            if (network.getNodes().size() < 3 || network.getLinks().isEmpty()) {
                DrawingEdits.addLink(
                        draft,
                        Literals.PIPE,
                        DrawingEdits.addNode(draft, kind(0), place()),
                        List.of(),
                        DrawingEdits.addNode(draft, kind(0), place()));
            } else {
                edit(random.nextInt(22));
            }
        } catch (ProblemException e) {
            assertThat(e.problem().remedy()).isNotBlank();
        }
    }

    private void edit(int which) {
        UnaryOperator<Point> shift = point -> new Point(point.x() + 7.25, point.y() - 3);
        Link link = any(network.getLinks());
        switch (which) {
            case 0 -> DrawingEdits.addNode(draft, kind(0), place());
            case 1 ->
                DrawingEdits.addLink(
                        draft, kind(3), any(network.getNodes()), List.of(place()), any(network.getNodes()));
            case 2 -> DrawingEdits.addLabel(draft, "Note", place());
            case 3 -> DrawingEdits.move(draft, Set.copyOf(some(objects())), shift);
            case 4 ->
                DrawingEdits.reshape(
                        draft,
                        link,
                        Stream.generate(this::place).limit(random.nextInt(3)).toList());
            case 5 -> DrawingEdits.reverse(draft, some(network.getLinks()));
            case 6 ->
                Optional.of(link)
                        .filter(each ->
                                each instanceof Pipe && !Links.path(each).isEmpty())
                        .ifPresent(pipe -> PipeSplit.halve(draft, (Pipe) pipe));
            case 7 -> new NodeMerge(draft, some(network.getNodes())).apply();
            case 8 -> KindConversion.convert(draft, some(network.getNodes()), kind(0));
            case 9 -> KindConversion.convert(draft, some(network.getLinks()), kind(3));
            case 10 -> new Deletion(draft, some(objects())).apply();
            case 11 ->
                ModelFragment.of(network, some(objects()))
                        .prepare(Units.of(network))
                        .insert(draft, shift);
            case 12 ->
                ModelFragment.of(network, List.of(link))
                        .prepare(Units.of(network))
                        .applyProperties(draft, some(objects()));
            case 13 ->
                new GroupEdit(
                                Category.PIPE.field("diameter").orElseThrow(),
                                any(List.of(GroupEdit.Operation.values())),
                                any(TEXTS))
                        .apply(draft, draft.objects(Category.PIPE));
            case 14 -> draft.edit("", () -> ProjectSetting.AUTO_LENGTH.set(network, random.nextBoolean()));
            case 15 -> convertUnits();
            case 16 ->
                draft.history().attempt("", () -> {
                    IntStream.range(0, 3).forEach(step -> edit());
                    return random.nextBoolean();
                });
            case 17 -> DrawingEdits.place(draft, AutoLayout.of(network, share -> {}));
            default -> setField();
        }
    }

    private void convertUnits() {
        Network copy = Networks.copy(network);
        UnitConversion.apply(copy, any(FlowUnits.VALUES));
        draft.history().prepare(copy);
        ModelReplacement.apply(draft, "", copy);
    }

    private void setField() {
        EObject object = any(draft.objects(any(Stream.of(Category.values())
                .filter(each -> each.size(draft) > 0)
                .toList())));
        Field field = any(Category.of(object).fields());
        List<String> texts = new ArrayList<>(field.choices().isEmpty() ? TEXTS : field.choices());
        if (field instanceof ReferenceField reference) {
            texts.addAll(draft.ids().startingWith(reference.kind(), "", 20));
        }
        field.set(draft, List.of(object), any(texts));
    }
}
