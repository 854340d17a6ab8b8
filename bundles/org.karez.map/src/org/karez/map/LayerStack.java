package org.karez.map;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.karez.map.layer.MapLayer;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;

/**
 * Paints the layers of one map, on screen or in a report. A layer that fails is named on the map, and harms no other.
 */
public final class LayerStack {
    private static final Texts TEXTS = new Texts(LayerStack.class);
    private static final MapFont MESSAGE_FONT = new MapFont(null, 9, false, false);
    private static final MapFont ATTRIBUTION_FONT = new MapFont(null, 8, false, false);
    private static final int MESSAGE_MARGIN = 10;
    private static final int LONGEST_MESSAGE = 500;

    private final Map<LayerType, MapLayer> layers = new HashMap<>();
    private final Map<LayerType, List<MapText>> texts = new HashMap<>();
    private final Map<LayerType, ProblemException> failures = new LinkedHashMap<>();

    private final Optional<Runnable> repainter;
    private Set<String> attributions = Set.of();
    private Set<String> warnings = Set.of();
    private int attributionHeight;

    /** The layers of a document, which are painted once. */
    public LayerStack() {
        repainter = Optional.empty();
    }

    /** The layers of a map on the screen. A layer that has more to show runs the repainter, on any thread. */
    public LayerStack(Runnable repainter) {
        this.repainter = Optional.of(repainter);
    }

    /** Whether only built-in layers apply, so that equal frames, contours and backdrops give equal shapes. */
    public boolean dependsOnFrameAlone(MapContent content) {
        AtomicBoolean applies = new AtomicBoolean();
        try {
            content.frame().look().layers().stream()
                    .filter(type -> !type.isBuiltIn())
                    .forEach(type -> type.guard(() -> applies.compareAndSet(
                            false,
                            layers.computeIfAbsent(type, LayerType::create).appliesTo(content.network()))));
        } catch (ProblemException e) {
            // Painting it will show the failure.
            return false;
        }
        return !applies.get();
    }

    /** The height that the attributions took at the bottom right when they were last placed, in points. */
    public int attributionHeight() {
        return attributionHeight;
    }

    /** Draws the shapes of the visible layers over the background, and returns the texts to write over those. */
    public List<MapText> paint(Surface surface, MapContent content, MapText.Metrics metrics) {
        texts.clear();
        failures.clear();
        return paint(new SurfaceGraphics(surface, content.frame(), metrics, repainter), content, type -> true);
    }

    /** Places the labels, IDs and values again, when they may have changed and the last shapes still hold. */
    public List<MapText> placeTexts(MapContent content, MapText.Metrics metrics) {
        return paint(
                new SurfaceGraphics(null, content.frame(), metrics, repainter),
                content,
                type -> layers.get(type) instanceof BuiltInLayer own && own.isText());
    }

    private List<MapText> paint(SurfaceGraphics graphics, MapContent content, Predicate<LayerType> outdated) {
        for (LayerType type : content.frame().look().layers()) {
            graphics.beginLayer();
            if (outdated.test(type)) {
                paint(type, graphics, content);
                texts.put(type, graphics.textsOfLayer());
            } else {
                graphics.texts.addAll(texts.getOrDefault(type, List.of()));
            }
        }
        if (graphics.surface != null) {
            attributions = graphics.attributions;
            warnings = graphics.warnings;
        }
        graphics.beginLayer();
        placeFailures(graphics, content);
        placeAttributions(graphics, content);
        return List.copyOf(graphics.texts);
    }

    private void paint(LayerType type, SurfaceGraphics graphics, MapContent content) {
        if (type.isBuiltIn()) {
            layers.computeIfAbsent(type, LayerType::create).paint(graphics, content);
            return;
        }
        try {
            type.guard(() -> {
                MapLayer layer = layers.computeIfAbsent(type, LayerType::create);
                if (layer.appliesTo(content.network())) {
                    layer.paint(graphics, content);
                }
            });
        } catch (ProblemException e) {
            failures.put(type, e);
        }
    }

    /** What went wrong when the shapes were last painted. */
    public Map<LayerType, ProblemException> failures() {
        return Collections.unmodifiableMap(failures);
    }

    /** The messages leave the top right corner free for the time. */
    private void placeFailures(SurfaceGraphics graphics, MapContent content) {
        List<String> messages = new ArrayList<>();
        failures.forEach((layer, failure) -> messages.add(TEXTS.get(
                "layerFailed", layer.name(), shortened(failure.problem().cause()))));
        warnings.forEach(warning -> messages.add(shortened(warning)));
        double y = MESSAGE_MARGIN;
        for (String message : messages) {
            for (String line : wrapped(Names.printable(message), graphics.metrics, 0.8 * content.width())) {
                graphics.place(new MapText(
                        line,
                        new Point(MESSAGE_MARGIN, y),
                        MESSAGE_FONT,
                        content.frame().look().error(),
                        true,
                        null));
                y += graphics.metrics.height(MESSAGE_FONT);
            }
        }
    }

    /** The bottom left corner is for the scale bar. */
    private void placeAttributions(SurfaceGraphics graphics, MapContent content) {
        attributionHeight = 0;
        if (attributions.isEmpty()) {
            return;
        }
        String all =
                Names.printable(attributions.stream().map(LayerStack::shortened).collect(Collectors.joining(" | ")));
        double y = content.height() - 2;
        for (String line : wrapped(all, graphics.metrics, 0.6 * content.width()).reversed()) {
            y -= graphics.metrics.height(ATTRIBUTION_FONT);
            attributionHeight = (int) (content.height() - y);
            double x = content.width() - 4 - graphics.metrics.width(line, ATTRIBUTION_FONT);
            graphics.place(new MapText(line, new Point(x, y), ATTRIBUTION_FONT, content.textColour(), true, null));
        }
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_MESSAGE));
    }

    private static List<String> wrapped(String text, MapText.Metrics metrics, double width) {
        List<String> lines = new ArrayList<>();
        BreakIterator breaks = BreakIterator.getLineInstance();
        breaks.setText(text);
        int start = 0;
        int fitting = 0;
        for (int end = breaks.next(); end != BreakIterator.DONE; fitting = end, end = breaks.next()) {
            if (fitting > start && metrics.width(text.substring(start, end), MESSAGE_FONT) > width) {
                lines.add(text.substring(start, fitting));
                start = fitting;
            }
        }
        lines.add(text.substring(start));
        return lines;
    }
}
