package org.karez.basemap;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The files and the addresses that the user of this process has allowed layers to read. A project can come from anyone,
 * so naming a source there allows nothing: until then Karez does not even ask whether the file exists, as that alone
 * can contact another computer. The server never allows any.
 */
public final class LayerAccess {
    /** For each source, the folder of its project, if that has one. */
    private static final Map<String, Optional<Path>> ALLOWED = new ConcurrentHashMap<>();

    private LayerAccess() {}

    /** Allows a source. A file that is no longer at its path is looked for beside the project's file. */
    public static void allow(String source, Optional<Path> project) {
        Optional<Path> folder = project.map(file -> file.toAbsolutePath().getParent());
        if (!folder.equals(ALLOWED.put(source, folder))) {
            BaseMapRenderer.redrawAll();
        }
    }

    public static void forbidAll() {
        ALLOWED.clear();
        BaseMapRenderer.redrawAll();
    }

    public static boolean allows(String source) {
        return ALLOWED.containsKey(source);
    }

    static void require(String source) {
        if (!allows(source)) {
            throw BaseMapFault.NOT_ALLOWED.of();
        }
    }

    /** The file of an allowed source. A project that was moved with its data finds it by the end of its old path. */
    static Path fileOf(String source) {
        require(source);
        Optional<Path> folder = ALLOWED.getOrDefault(source, Optional.empty());
        List<String> names = List.of(source.split("[/\\\\]", -1));
        Stream<Optional<Path>> moved = IntStream.range(Math.max(names.size() - 4, 0), names.size())
                .mapToObj(first -> names.subList(first, names.size()))
                .filter(end -> !end.contains("..") && !end.contains(""))
                .map(end -> folder.flatMap(base -> pathOf(String.join("/", end)).map(base::resolve)));
        return Stream.concat(Stream.of(pathOf(source).filter(Path::isAbsolute)), moved)
                .flatMap(Optional::stream)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> BaseMapFault.MISSING_FILE.of(source));
    }

    private static Optional<Path> pathOf(String text) {
        try {
            return Optional.of(Path.of(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
