package dev.thinking.database;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** SQLite, set up so that a commit survives a power cut. */
final class SqliteKind implements DatabaseKind {

    @Override
    public Connection connect(Path file, Map<String, String> settings) throws SQLException {
        Properties pragmas = new Properties();
        pragmas.putAll(
                Map.of("journal_mode", "WAL", "synchronous", "FULL", "foreign_keys", "true", "busy_timeout", "10000"));
        settings.forEach((key, value) -> pragmas.put(key.toLowerCase(Locale.ROOT), value));
        // As a URI, so that a question mark in the path is not taken for the start of settings.
        String url = "jdbc:sqlite:" + file.toUri();
        return Drivers.load("org.sqlite.JDBC", "org.xerial:sqlite-jdbc").connect(url, pragmas);
    }

    @Override
    public String extension() {
        return ".db";
    }

    @Override
    public String toString() {
        return "SQLite";
    }
}
