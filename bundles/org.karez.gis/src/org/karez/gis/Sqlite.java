package org.karez.gis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;

/** Opens SQLite databases. The driver and its native library are loaded by the first call. */
public final class Sqlite {
    private Sqlite() {}

    /** One that is only read is left exactly as it is, with no journal beside it. */
    public static Connection open(Path file, boolean readOnly) throws SQLException {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setReadOnly(readOnly);
        // Changes that another program has not yet moved from the write-ahead log can be read only with locking.
        boolean settled = readOnly && !Files.exists(file.resolveSibling(file.getFileName() + "-wal"));
        return settings.createConnection(
                "jdbc:sqlite:" + file.toAbsolutePath().toUri() + (settled ? "?immutable=1" : ""));
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
