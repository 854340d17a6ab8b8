package org.karez.basemap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.karez.model.geometry.Box;

/**
 * An XYZ tile service. Only the tiles in view are fetched, on two connections to a host at most. A tile that is on disk
 * shows at once, even while a newer one is asked for or the service is down.
 */
final class TileService implements LayerData {
    private static final int CONNECTIONS = 2;

    /** A tile that expires at once is still not asked for again sooner than this, in milliseconds. */
    private static final long SHORTEST_LIFE = 300_000;

    private static final int MOST_REMEMBERED = 5000;
    private static final Map<String, Executor> HOSTS = new ConcurrentHashMap<>();

    /** The services that have asked for a pause, by their addresses. Reloading a layer does not end it. */
    private static final Map<TileTemplate, TileClient.Failed> PAUSES = new ConcurrentHashMap<>();

    /** What is known of a tile until a time: that there is one, that there is none, or why it failed. */
    private record Status(long until, boolean exists, String failure) {}

    private final TileTemplate template;
    private final TileCache cache;
    private final TileClient client;
    private final TileMemory memory = new TileMemory();
    private final SequencedMap<Tile, Status> statuses = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Tile, Set<TileDemand>> pending = new HashMap<>();

    TileService(TileTemplate template, TileCache cache, TileClient client) {
        this.template = template;
        this.cache = cache;
        this.client = client;
    }

    @Override
    public int epsg() {
        return Projections.WEB_MERCATOR;
    }

    @Override
    public Optional<Box> extent() {
        return Optional.empty();
    }

    @Override
    public String attribution() {
        return template.requiredAttribution();
    }

    /** The zoom level goes by points and not by pixels, so that a document asks for no more tiles than a screen. */
    @Override
    public Drawing draw(MapWindow window, LayerSettings settings, TileDemand demand) {
        WarpMesh mesh = TileRange.meshOf(window);
        int highest = Math.clamp(settings.maximumZoom(), 0, Tile.HIGHEST_ZOOM);
        Optional<TileRange> range = mesh.bounds()
                .map(box -> TileRange.suiting(box, mesh.resolution() * window.density(), 0, highest))
                .filter(tiles -> tiles.count() > 0);
        if (range.isEmpty()) {
            return Drawing.of(window.blank());
        }
        List<Tile> tiles = range.get().tiles();
        Map<Tile, Picture> pictures = new HashMap<>();
        List<String> reasons = new ArrayList<>();
        int absent = 0;
        for (Tile tile : tiles) {
            boolean coming = !isSettled(tile) && request(tile, demand);
            // The status is read first, as a tile that arrives is in memory before it has one.
            Status status = statusOf(tile);
            Optional<Picture> picture = memory.get(tile).or(() -> load(tile));
            picture.ifPresent(found -> pictures.put(tile, found));
            if (picture.isEmpty() && !coming) {
                if (status != null && status.failure() == null && !status.exists()) {
                    absent++;
                } else {
                    reasons.add(pause().map(TileClient.Failed::reason)
                            .orElse(
                                    status == null || status.failure() == null
                                            ? BaseMapFault.TEXTS.get("tiles.slow")
                                            : status.failure()));
                }
            }
        }
        if (absent == tiles.size()) {
            reasons.addAll(Collections.nCopies(
                    absent, BaseMapFault.TEXTS.get("tiles.absent", range.get().zoom())));
        }
        return new Drawing(
                range.get()
                        .warp(
                                mesh,
                                tile -> Optional.ofNullable(pictures.get(tile)).or(() -> memory.get(tile))),
                reasons.isEmpty()
                        ? List.of()
                        : List.of(BaseMapFault.TILES_MISSING.warning(
                                reasons.size(), tiles.size(), template.host(), reasons.getFirst())),
                false);
    }

    private long now() {
        return client.clock().getAsLong();
    }

    /** Whether there is nothing to ask the service about a tile at present. */
    private boolean isSettled(Tile tile) {
        Status status = statusOf(tile);
        if (status == null || (status.exists() && memory.get(tile).isEmpty())) {
            load(tile);
            status = statusOf(tile);
        }
        return status != null
                && status.until() > now()
                && (!status.exists() || memory.get(tile).isPresent());
    }

    /** Takes a tile from the disk into memory. */
    private Optional<Picture> load(Tile tile) {
        Optional<TileCache.Entry> stored = cache.get(template, tile);
        Optional<Picture> picture = stored.flatMap(entry -> TileMemory.decode(entry.bytes()));
        picture.ifPresent(decoded -> memory.put(tile, decoded));
        stored.filter(entry -> statusOf(tile) == null && (picture.isPresent() || entry.bytes().length == 0))
                .ifPresent(entry -> note(tile, new Status(entry.expires(), picture.isPresent(), null)));
        return picture;
    }

    private synchronized Status statusOf(Tile tile) {
        return statuses.get(tile);
    }

    private synchronized void note(Tile tile, Status status) {
        statuses.put(tile, status);
        if (statuses.size() > MOST_REMEMBERED) {
            statuses.pollFirstEntry();
        }
    }

    private Optional<TileClient.Failed> pause() {
        return Optional.ofNullable(PAUSES.get(template)).filter(failure -> failure.until() > now());
    }

    /**
     * Returns whether the tile is on its way. A demand gets each tile once, or a view larger than memory would never
     * end.
     */
    private synchronized boolean request(Tile tile, TileDemand demand) {
        if (demand.isWithdrawn() || pause().isPresent()) {
            return false;
        }
        if (!demand.add(template.addressOf(tile))) {
            return pending.containsKey(tile);
        }
        if (!pending.containsKey(tile)) {
            pending.put(tile, new HashSet<>());
            HOSTS.computeIfAbsent(template.host(), TileService::connections).execute(() -> serve(tile));
        }
        pending.get(tile).add(demand);
        return true;
    }

    private static Executor connections(String host) {
        ThreadPoolExecutor threads = new ThreadPoolExecutor(
                CONNECTIONS,
                CONNECTIONS,
                30,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                Thread.ofPlatform().daemon().name("Tiles from " + host).factory());
        threads.allowCoreThreadTimeOut(true);
        return threads;
    }

    private void serve(Tile tile) {
        synchronized (this) {
            if (pending.get(tile).stream().allMatch(TileDemand::isWithdrawn)) {
                pending.remove(tile);
                return;
            }
        }
        try {
            Status status = statusOf(tile);
            if (pause().isEmpty()
                    && (status == null
                            || status.until() <= now()
                            || (status.exists() && memory.get(tile).isEmpty()))) {
                fetch(tile);
            }
        } finally {
            Set<TileDemand> waiting;
            synchronized (this) {
                waiting = pending.remove(tile);
            }
            waiting.forEach(TileDemand::settle);
        }
    }

    private void fetch(Tile tile) {
        Optional<TileCache.Entry> known =
                cache.get(template, tile).filter(entry -> memory.get(tile).isPresent());
        switch (client.fetch(template.addressOf(tile), known)) {
            case TileClient.Received(TileCache.Entry entry, boolean mayBeStored) -> {
                Optional<Picture> picture = TileMemory.decode(entry.bytes());
                if (picture.isEmpty() && entry.bytes().length > 0) {
                    fail(tile, client.notAnImage());
                    return;
                }
                if (mayBeStored) {
                    cache.put(template, tile, entry);
                }
                picture.ifPresent(decoded -> memory.put(tile, decoded));
                note(tile, new Status(Math.max(entry.expires(), now() + SHORTEST_LIFE), picture.isPresent(), null));
            }
            case TileClient.Failed failure -> fail(tile, failure);
        }
    }

    private void fail(Tile tile, TileClient.Failed failure) {
        note(tile, new Status(failure.until(), false, failure.reason()));
        if (failure.ofService()) {
            PAUSES.put(template, failure);
        }
    }
}
