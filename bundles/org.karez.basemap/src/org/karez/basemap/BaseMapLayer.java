package org.karez.basemap;

import java.util.List;
import java.util.Optional;
import org.karez.map.layer.MapGraphics;
import org.karez.map.layer.MapLayer;
import org.karez.map.layer.MapView;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/**
 * The map layer that shows a project's {@link BaseLayer}s. While the next picture is drawn, the last one moves with
 * the map.
 */
public final class BaseMapLayer implements MapLayer {
    public static final String ID = "org.karez.basemap.layers";

    /** Null until a project has a layer, so that other maps load nothing more. */
    private BaseMapRenderer renderer;

    @Override
    public void paint(MapGraphics graphics, MapView view) {
        List<LayerSettings> layers = view.network().getBaseLayers().stream()
                .filter(layer -> !layer.isHidden())
                .map(LayerSettings::of)
                .toList();
        Optional<Box> box =
                Box.spanning(view.toMap(new Point(0, 0)), view.toMap(new Point(view.width(), view.height())));
        if (layers.isEmpty() || box.isEmpty()) {
            Optional.ofNullable(renderer).ifPresent(BaseMapRenderer::rest);
            return;
        }
        renderer = renderer == null ? new BaseMapRenderer() : renderer;
        MapWindow window = new MapWindow(
                box.get(),
                view.width(),
                view.height(),
                graphics.pixelsPerPoint(),
                Projections.systemOf(view.network()));
        BaseMapRenderer.Job job = new BaseMapRenderer.Job(window, layers);
        Optional<BaseMapRenderer.Result> result = graphics.repainter()
                .map(repainter -> renderer.latest(job, repainter))
                .orElseGet(() -> Optional.of(renderer.render(job)))
                .filter(drawn -> drawn.job().window().epsg() == window.epsg());
        if (graphics.repainter().isPresent()
                && result.map(drawn -> drawn.isLoading() || drawn.job().layers().size() < layers.size())
                        .orElse(true)) {
            graphics.showAttribution(BaseMapFault.TEXTS.get("loading"));
        }
        result.ifPresent(drawn -> {
            Box place = drawn.job().window().box();
            graphics.drawImage(
                    drawn.picture().pixels(),
                    drawn.picture().width(),
                    view.toScreen(new Point(place.left(), place.top())),
                    view.toScreen(new Point(place.right(), place.bottom())));
            drawn.attributions().forEach(graphics::showAttribution);
            drawn.warnings().forEach(graphics::showWarning);
        });
    }
}
