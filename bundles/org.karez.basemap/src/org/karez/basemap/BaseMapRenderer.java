package org.karez.basemap;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/** Draws the layers of one map into one picture: at once for a document, and on a thread of its own for the screen. */
final class BaseMapRenderer {
    static final int MOST_LAYERS = 50;

    /** How long a document waits for the tiles of one map. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final Set<BaseMapRenderer> ON_SCREEN =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private static final AtomicInteger GENERATION = new AtomicInteger();

    /** What to draw. The layers are from the top down. */
    record Job(MapWindow window, List<LayerSettings> layers, int generation) {
        Job(MapWindow window, List<LayerSettings> layers) {
            this(window, layers, GENERATION.get());
        }

        boolean hasSourcesOf(Job other) {
            return generation == other.generation && sources().equals(other.sources());
        }

        private List<String> sources() {
            return layers.stream().map(LayerSettings::source).toList();
        }
    }

    /** What was drawn. */
    record Result(Job job, Picture picture, List<String> attributions, List<String> warnings, boolean isLoading) {}

    private Map<Job, LayerData.Drawing> drawn = Map.of();
    private Runnable repainter = () -> {};
    private Job wanted;
    private TileDemand demand = new TileDemand(() -> {});
    private Result latest;
    private boolean outdated;
    private boolean working;

    /** Has all maps draw their layers again. */
    static void redrawAll() {
        GENERATION.incrementAndGet();
        Stream.of(ON_SCREEN.toArray(new BaseMapRenderer[0]))
                .forEach(renderer -> renderer.repainter().run());
    }

    private synchronized Runnable repainter() {
        return repainter;
    }

    /** Waits for tiles. */
    Result render(Job job) {
        TileDemand tiles = new TileDemand(() -> {});
        Result first = draw(job, tiles);
        tiles.await(PATIENCE);
        tiles.withdraw();
        return tiles.hasAsked() ? draw(job, tiles) : first;
    }

    /** Returns at once with the last picture, which may be of another job, and has this job drawn if it is new. */
    synchronized Optional<Result> latest(Job job, Runnable whenDrawn) {
        repainter = whenDrawn;
        if (!job.equals(wanted)) {
            ON_SCREEN.add(this);
            wanted = job;
            demand.withdraw();
            demand = new TileDemand(this::redraw);
            redraw();
        }
        return Optional.ofNullable(latest);
    }

    /** Drops the pictures, and stops fetching. */
    synchronized void rest() {
        demand.withdraw();
        wanted = null;
        latest = null;
        drawn = Map.of();
    }

    private synchronized void redraw() {
        outdated = true;
        if (!working) {
            working = true;
            Thread.ofPlatform().daemon().name("Base map").start(this::work);
        }
    }

    private void work() {
        while (true) {
            Job job;
            TileDemand tiles;
            synchronized (this) {
                working = outdated && wanted != null;
                if (!working) {
                    return;
                }
                outdated = false;
                job = wanted;
                tiles = demand;
            }
            Result result;
            try {
                result = draw(job, tiles);
            } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
                result = new Result(
                        job, Picture.blank(1, 1), List.of(), List.of(BaseMapFault.TEXTS.get("failed", e)), false);
            }
            synchronized (this) {
                // A view that has been left may have been told that its tiles did not come.
                latest = wanted == null
                        ? null
                        : tiles.isWithdrawn()
                                ? new Result(
                                        job,
                                        result.picture(),
                                        result.attributions(),
                                        latest != null && latest.job().hasSourcesOf(job)
                                                ? latest.warnings()
                                                : List.of(),
                                        result.isLoading())
                                : result;
            }
            repainter().run();
        }
    }

    private Result draw(Job job, TileDemand tiles) {
        Picture all = job.window().blank();
        List<String> attributions = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Map<Job, LayerData.Drawing> kept = new HashMap<>();
        if (job.layers().size() > MOST_LAYERS) {
            warnings.add(BaseMapFault.TOO_MANY_LAYERS.warning(MOST_LAYERS).cause());
        }
        for (LayerSettings layer : job.layers()
                .subList(0, Math.min(job.layers().size(), MOST_LAYERS))
                .reversed()) {
            try {
                LayerData data = OpenLayers.dataOf(layer);
                Job key = new Job(job.window(), List.of(layer.forDrawing()), job.generation());
                LayerData.Drawing drawing = drawnBefore(key).orElseGet(() -> data.draw(job.window(), layer, tiles));
                if (drawing.isFinal()) {
                    kept.put(key, drawing);
                }
                all.cover(drawing.picture(), layer.opacity());
                attributions.addAll(List.of(data.attribution(), layer.attribution()));
                Stream.concat(
                                drawing.problems().stream(),
                                Projections.datumWarning(
                                        layer.systemOf(data), job.window().epsg())
                                        .stream())
                        .forEach(problem -> warnings.add(warning(layer, problem)));
            } catch (ProblemException e) {
                warnings.add(warning(layer, e.problem()));
            }
        }
        synchronized (this) {
            drawn = kept;
        }
        return new Result(job, all, attributions, warnings, tiles.isWaiting());
    }

    private synchronized Optional<LayerData.Drawing> drawnBefore(Job key) {
        return Optional.ofNullable(drawn.get(key));
    }

    private static String warning(LayerSettings layer, Problem problem) {
        return BaseMapFault.TEXTS.get("warning", Names.shortened(layer.name()), problem.cause(), problem.remedy());
    }
}
