package org.karez.editing.store;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Network;

/**
 * A copy of unsaved work. It is a project file and a note of where it belongs, on which its owner holds a lock; so a
 * copy that can be locked was left by a program that did not exit normally.
 */
public final class Recovery implements AutoCloseable {
    private static final String NOTE = ".properties";

    /**
     * On POSIX, closing any channel to a file drops this program's lock on it, so its own notes are never opened again.
     */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path note;
    private final Path copy;
    private final Properties facts = new Properties();
    private FileChannel channel;
    private boolean closed;

    private Recovery(Path note) {
        this.note = note;
        copy = note.resolveSibling(note.getFileName().toString().replace(NOTE, ".karez"));
    }

    /** Nothing is written until there is something to {@link #keep}. */
    public static Recovery in(Path folder) {
        return new Recovery(folder.resolve(UUID.randomUUID() + NOTE));
    }

    /** The copies that no running program owns. The caller owns them until it closes them. */
    public static List<Recovery> abandoned(Path folder) throws IOException {
        List<Recovery> found = new ArrayList<>();
        try (DirectoryStream<Path> notes = Files.newDirectoryStream(Files.createDirectories(folder), "*" + NOTE)) {
            for (Path note : notes) {
                Recovery recovery = new Recovery(note);
                if (!HELD.contains(note) && recovery.lock()) {
                    found.add(recovery);
                }
            }
        }
        for (Recovery recovery : List.copyOf(found)) {
            recovery.facts.load(Channels.newInputStream(recovery.channel));
            if (!Files.exists(recovery.copy)) {
                recovery.discard();
                found.remove(recovery);
            }
        }
        return found;
    }

    private boolean lock() throws IOException {
        channel = FileChannel.open(note, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            unlock();
            return false;
        }
        HELD.add(note);
        return true;
    }

    private void unlock() throws IOException {
        if (channel != null) {
            channel.close();
            channel = null;
            HELD.remove(note);
        }
    }

    /** The file is null for a model that has none yet. */
    public synchronized void keep(Network network, String name, ModelFile file) throws IOException {
        if (closed) {
            return;
        }
        Files.createDirectories(note.getParent());
        if (channel == null) {
            lock();
        }
        facts.clear();
        facts.setProperty("name", name);
        if (file != null) {
            facts.putAll(Map.of(
                    "path", file.path().toString(), "format", file.format().id(), "stamp", file.stamp()));
        }
        facts.store(Channels.newOutputStream(channel.truncate(0)), null);
        Formats.named("karez").write(network, null, copy, Arguments.NONE);
    }

    public String name() {
        return facts.getProperty("name", "");
    }

    /** The model's own file, as it was when the work began. */
    public Optional<ModelFile> file() {
        return Optional.ofNullable(facts.getProperty("path"))
                .map(path -> new ModelFile(
                        Path.of(path), Formats.named(facts.getProperty("format")), facts.getProperty("stamp")));
    }

    public Instant time() {
        return Instant.ofEpochMilli(copy.toFile().lastModified());
    }

    public Network read() {
        return Project.open(copy).network();
    }

    /** Removes the copy. There may be a new one later. */
    public synchronized void discard() throws IOException {
        if (channel != null) {
            Files.deleteIfExists(copy);
            unlock();
            Files.deleteIfExists(note);
        }
    }

    /** Removes the copy permanently. */
    public synchronized void end() throws IOException {
        discard();
        close();
    }

    /** Releases the lock, and leaves the copy to be recovered later. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        unlock();
    }
}
