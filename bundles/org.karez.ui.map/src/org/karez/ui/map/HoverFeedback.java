package org.karez.ui.map;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapLabel;
import org.karez.model.Node;
import org.karez.model.Statistic;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.text.WritingSystems;
import org.karez.simulation.results.Moment;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.Theme;

/** Marks what is under the pointer and shows its main values, and says what the tool in hand expects. */
final class HoverFeedback extends Overlay {
    private static final List<String> SHOWN = List.of(
            "elevation",
            "baseDemand",
            "head",
            "length",
            "diameter",
            "type",
            "setting",
            "headCurve",
            "result.pressure",
            "result.level",
            "result.percent-full",
            "result.head",
            "result.demand",
            "result.net-inflow",
            "result.flow",
            "result.velocity",
            "result.head-loss",
            "result.head-gain",
            "result.power");

    private final MapState state;
    private Element element;
    private Point pointer;
    private boolean withValues;
    private String hint = "";

    HoverFeedback(MapState state) {
        this.state = state;
    }

    /** The points of a node, a link or a label. */
    static List<Point> placesOf(EObject object) {
        return switch (object) {
            case Node node -> Stream.ofNullable(node.getPosition()).toList();
            case Link link -> Links.path(link);
            case MapLabel label -> Stream.ofNullable(label.getPosition()).toList();
            default -> List.of();
        };
    }

    void setHint(String text) {
        hint = text;
        repaint();
    }

    /** For when the map is about to be painted anyway. */
    void forget() {
        element = null;
    }

    void hide() {
        show(null, null, false);
    }

    void show(Element under, Point onScreen, boolean values) {
        if (!Objects.equals(under, element)) {
            element = under;
            pointer = onScreen;
            withValues = values && Preference.HOVER.isOn();
            repaint();
        }
    }

    @Override
    void draw(Graphics graphics) {
        Font font = Theme.font(0.9, SWT.NORMAL);
        graphics.setFont(font);
        String line = hint.isEmpty() && state.document.network().getNodes().isEmpty()
                ? MapEditor.TEXTS.get("hint.blank")
                : hint;
        if (!line.isEmpty()) {
            int left = Math.max((getBounds().width - width(line, font)) / 2, 16);
            card(graphics, left - 12, 10, width(line, font) + 24, lineHeight(font) + 10);
            graphics.drawString(WritingSystems.directed(line), left, 15);
        }
        if (element != null) {
            int[] path = ToolPreview.onScreen(state.view(), placesOf(element));
            graphics.setForegroundColor(Theme.color(state.look().selected()));
            graphics.setLineWidth(2);
            if (path.length == 2) {
                int radius = element instanceof Junction ? 8 : 16;
                graphics.drawOval(path[0] - radius, path[1] - radius, 2 * radius, 2 * radius);
            } else {
                graphics.drawPolyline(path);
            }
            graphics.setLineWidth(1);
            if (withValues) {
                drawValues(graphics, font);
            }
        }
    }

    private void drawValues(Graphics graphics, Font font) {
        Draft draft = state.draft();
        Colouring colouring = state.colouring(element instanceof Node);
        Map<String, String> rows = new LinkedHashMap<>();
        for (Field field : Category.of(element).fields()) {
            if (SHOWN.contains(field.key()) && field.appliesTo(element) && field.value(draft, element) != null) {
                rows.put(field.label(), withUnit(field.text(draft, element), field.unit(draft, element)));
                if (field.key().equals("result.pressure")) {
                    draft.results()
                            .ifPresent(results -> results.record()
                                    .timeOfPressure(results.statistic(), element)
                                    .ifPresent(time -> rows.put(
                                            MapEditor.TEXTS.get("hover.when."
                                                    + results.statistic().name()),
                                            state.document.calendar().text(time))));
                }
            }
        }
        colouring
                .measure()
                .filter(measure -> !colouring.text(element).isEmpty())
                .ifPresent(measure -> rows.putIfAbsent(
                        colouring.showsDifference()
                                ? state.difference.title(measure.label(colouring.networkOf(measure)))
                                : measure.label(colouring.networkOf(measure)),
                        withUnit(colouring.text(element), measure.unit(colouring.networkOf(measure), element))));
        Font bold = Theme.font(0.9, SWT.BOLD);
        Statistic statistic = draft.results().map(RunResults::statistic).orElse(Statistic.NONE);
        String title = statistic == Statistic.NONE
                ? Category.titleOf(element)
                : MapEditor.TEXTS.get(
                        "hover.statistic",
                        Category.titleOf(element),
                        state.document.moment().orElseThrow().label());
        int labels = rows.keySet().stream()
                        .mapToInt(label -> width(label, font))
                        .max()
                        .orElse(0)
                + 14;
        int width = 20
                + Math.max(
                        width(title, bold),
                        labels
                                + rows.values().stream()
                                        .mapToInt(value -> width(value, font))
                                        .max()
                                        .orElse(0));
        int step = lineHeight(font) + 2;
        int height = (rows.size() + 1) * step + 14;
        int x = pixel(pointer.x()) + (pointer.x() + 20 + width > getBounds().width ? -width - 16 : 18);
        int y = pixel(pointer.y()) + (pointer.y() + 20 + height > getBounds().height ? -height - 12 : 18);
        card(graphics, x, y, width, height);
        graphics.setFont(bold);
        graphics.drawString(WritingSystems.directed(title), x + 10, y + 7);
        graphics.setFont(font);
        for (Map.Entry<String, String> row : rows.entrySet()) {
            y += step;
            graphics.setForegroundColor(Theme.MUTED.color());
            graphics.drawString(WritingSystems.directed(row.getKey()), x + 10, y + 9);
            graphics.setForegroundColor(Theme.TEXT.color());
            graphics.drawString(row.getValue(), x + 10 + labels, y + 9);
        }
    }

    private static String withUnit(String value, String unit) {
        return value.equals(Moment.cutOffLabel()) ? value : Names.shortened(value) + " " + unit;
    }
}
