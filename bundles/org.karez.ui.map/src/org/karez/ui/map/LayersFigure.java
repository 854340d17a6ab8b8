package org.karez.ui.map;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.runtime.ILog;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.karez.map.LayerStack;
import org.karez.map.LayerType;
import org.karez.map.MapContent;
import org.karez.map.MapFont;
import org.karez.map.MapFrame;
import org.karez.map.MapText;
import org.karez.model.text.WritingSystems;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.Theme;

/** The map's layers on the screen. Their shapes are kept as a picture, which is painted again only when it must be. */
final class LayersFigure extends Overlay implements MapText.Metrics {
    private final MapState state;
    private final Bitmap bitmap;
    private final LayerStack layers;
    private final Set<LayerType> logged = new HashSet<>();
    private final Map<MapFont, Font> fonts = new HashMap<>();
    private List<Object> paintedFrom = List.of();
    private MapContent textsFrom;
    private List<MapText> texts = List.of();

    LayersFigure(MapState state, Control canvas) {
        this.state = state;
        bitmap = new Bitmap(canvas);
        layers = new LayerStack(Background.fromAnyThread(canvas, this::paintAfresh));
        state.document.listen(canvas, notice -> {
            // A plug-in's layer may show the problems, which are found some time after an edit.
            if (notice.is(DocumentEvent.Kind.PROBLEMS) && !layers.dependsOnFrameAlone(state.content())) {
                paintAfresh();
            }
        });
    }

    private void paintAfresh() {
        paintedFrom = List.of();
        repaint();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The state makes new content after every change.
    void draw(Graphics graphics) {
        MapContent content = state.content();
        MapFrame frame = content.frame();
        // A plug-in's layer may show anything in the model or the results.
        long revision = layers.dependsOnFrameAlone(content) ? 0 : state.revision();
        List<Object> inputs = Arrays.asList(
                frame, content.contours(), state.backdrop.picture(), state.backdrop.box(), bitmap.zoom(), revision);
        if (!inputs.equals(paintedFrom)) {
            paintedFrom = inputs;
            fonts.clear();
            bitmap.paint(content.width(), content.height(), raster -> {
                raster.fill(content.backgroundColour());
                texts = layers.paint(raster, content, this);
            });
            logFailures();
        } else if (content != textsFrom) {
            texts = layers.placeTexts(content, this);
        }
        textsFrom = content;
        graphics.drawImage(bitmap.image(), 0, 0);
        graphics.setBackgroundColor(Theme.color(content.backgroundColour()));
        state.labelBounds.clear();
        texts.forEach(text -> write(graphics, text));
    }

    int attributionHeight() {
        return layers.attributionHeight();
    }

    /** The map itself tells the user. The stack trace is for the plug-in's authors. */
    private void logFailures() {
        layers.failures().forEach((layer, failure) -> {
            if (logged.add(layer)) {
                ILog.get().warn(failure.problem().cause(), failure);
            }
        });
    }

    private void write(Graphics graphics, MapText text) {
        int x = pixel(text.topLeft().x());
        int y = pixel(text.topLeft().y());
        Font font = fontOf(text.font());
        boolean selected = text.label() != null && state.document.selection().contains(text.label());
        graphics.setFont(font);
        graphics.setForegroundColor(Theme.color(selected ? state.look().selected() : text.colour()));
        if (text.opaque()) {
            graphics.fillString(WritingSystems.directed(text.text()), x, y);
        } else {
            graphics.drawString(WritingSystems.directed(text.text()), x, y);
        }
        if (text.label() != null) {
            Rectangle bounds = new Rectangle(x, y, Math.max(width(text.text(), font), 8), lineHeight(font));
            state.labelBounds.put(text.label(), bounds);
            if (selected) {
                graphics.drawRectangle(x - 3, y - 1, bounds.width + 5, bounds.height + 1);
            }
        }
    }

    /** A frame has hundreds of texts in a few fonts. */
    private Font fontOf(MapFont wanted) {
        return fonts.computeIfAbsent(wanted, font -> {
            int style = (font.bold() || Preference.BOLD_TEXT.isOn() ? SWT.BOLD : 0) | (font.italic() ? SWT.ITALIC : 0);
            return Theme.font(font.face(), font.size(), style);
        });
    }

    @Override
    public double width(String text, MapFont font) {
        return width(text, fontOf(font));
    }

    @Override
    public double height(MapFont font) {
        return lineHeight(fontOf(font));
    }
}
