package org.karez.basemap;

import java.util.List;
import java.util.Optional;
import org.karez.map.layer.MapGraphics;
import org.karez.map.layer.MapLayer;
import org.karez.map.layer.MapView;
import org.karez.model.Network;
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
    public boolean appliesTo(Network network) {
        boolean any = network.getBaseLayers().stream().anyMatch(layer -> !layer.isHidden());
        if (!any && renderer != null) {
            renderer.rest();
        }
        return any;
    }

    @Override
    public void paint(MapGraphics graphics, MapView view) {
        List<LayerSettings> layers = view.network().getBaseLayers().stream()
                .filter(layer -> !layer.isHidden())
                .map(LayerSettings::of)
                .toList();
        Optional<Box> box =
                Box.spanning(view.toMap(new Point(0, 0)), view.toMap(new Point(view.width(), view.height())));
        if (box.isEmpty()) {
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
        Optional<BaseMapRenderer.Result> current =
                result.filter(drawn -> drawn.job().hasSourcesOf(job));
        current.ifPresent(drawn -> drawn.warnings().forEach(graphics::showWarning));
        if (graphics.repainter().isPresent()
                && current.map(BaseMapRenderer.Result::isLoading).orElse(true)) {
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
        });
    }
}
