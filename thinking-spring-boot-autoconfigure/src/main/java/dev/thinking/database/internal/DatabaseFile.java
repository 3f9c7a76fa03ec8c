package dev.thinking.database.internal;

import dev.thinking.database.Database;
import dev.thinking.database.DatabaseKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/** The place of one database, which is created with the first connection. */
final class DatabaseFile {

    private final Database database;
    private final boolean temporary;
    private @Nullable Path path;
    private boolean opened;

    /** Takes the file, or {@code null} for a temporary one. */
    DatabaseFile(Database database, @Nullable Path path) {
        this.database = database;
        this.temporary = path == null;
        this.path = path;
    }

    synchronized Connection connect() throws SQLException {
        Connection connection;
        try {
            if (path == null) {
                path = Files.createTempDirectory("thinking-data-")
                        .resolve(database.name() + database.kind().extension());
            }
            Path directory = Objects.requireNonNull(path.getParent());
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            connection = database.kind().connect(path, database.settings());
        } catch (IOException ex) {
            throw new SQLException(
                    this + " cannot be created: " + ex + ". Set thinking.database.directory to a "
                            + "directory that can be written to.",
                    ex);
        } catch (SQLException ex) {
            throw new SQLException(
                    this + " cannot be opened: " + ex.getMessage(), ex.getSQLState(), ex.getErrorCode(), ex);
        }
        if (!opened && !temporary && database.kind() == DatabaseKind.SQLITE) {
            WalRace.warn(connection);
        }
        opened = true;
        return connection;
    }

    synchronized void deleteIfTemporary() throws IOException {
        if (temporary && path != null) {
            FileSystemUtils.deleteRecursively(path.getParent());
        }
    }

    @Override
    public String toString() {
        return "Database '" + database.name() + "' (" + (temporary ? "temporary, as tests are running" : path) + ")";
    }
}
