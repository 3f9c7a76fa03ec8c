package dev.thinking.executor.internal.store;

import dev.thinking.executor.JobException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import org.springframework.core.io.ClassPathResource;

/** Creates the executor's tables, and checks their version. */
final class Schema {

    private static final int VERSION = 1;

    private Schema() {}

    /** Tells whether the tables are there, and refuses those of a later version. */
    static boolean exists(Connection connection, Dialect dialect) throws SQLException {
        if (Sql.text(connection, dialect.tableQuery(), "thinking_schema") == null) {
            return false;
        }
        String version = Sql.text(connection, "select max(version) from thinking_schema");
        if (version != null && !version.equals(Integer.toString(VERSION))) {
            throw new JobException(
                    "The executor's tables have version " + version + ", and this library knows only version " + VERSION
                            + ". Nothing was changed.",
                    "Use the version of thinking-spring-boot that wrote them, or a later one.");
        }
        return version != null;
    }

    /** Each statement can be repeated and the version comes last, because H2 commits after each. */
    static void create(Connection connection, Dialect dialect) throws SQLException, IOException {
        String script = new ClassPathResource("schema-" + VERSION + ".sql", Schema.class)
                .getContentAsString(StandardCharsets.UTF_8);
        connection.setAutoCommit(false);
        dialect.lockSchema(connection);
        for (String statement : dialect.adapt(script).split(";")) {
            dialect.patiently(connection, same -> Sql.update(same, statement));
            if (dialect.copyableFile() != null) {
                // A long transaction could be overtaken by another process that creates the same tables.
                connection.commit();
            }
        }
        connection.commit();
        connection.setAutoCommit(true);
    }
}
