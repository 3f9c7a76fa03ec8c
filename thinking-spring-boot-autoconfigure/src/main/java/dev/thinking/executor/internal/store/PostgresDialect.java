package dev.thinking.executor.internal.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** PostgreSQL, where a job belongs to the session that holds its advisory lock. */
final class PostgresDialect extends Dialect implements JobLocks {

    /** A machine that vanishes closes no socket. With these, the server ends its sessions in 30 seconds, not hours. */
    private static final String KEEP_ALIVE = "set tcp_keepalives_idle = 15; set tcp_keepalives_interval = 5; "
            + "set tcp_keepalives_count = 3; set tcp_user_timeout = 30000";

    /** Advisory locks are shared by all schemas of a database, but jobs are not. */
    private static final String KEY = "('x' || left(encode(sha256(convert_to("
            + "'thinking/' || current_schema() || '/' || ?, 'UTF8')), 'hex'), 15))::bit(60)::bigint";

    private final DataSource dataSource;
    private final Set<Connection> keptAlive =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    PostgresDialect(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    @Override
    public @Nullable String forbidWrites(Connection connection) throws SQLException {
        if (!connection.getAutoCommit()) {
            Sql.execute(connection, "set transaction read only");
            return null;
        }
        Sql.execute(connection, "set default_transaction_read_only = on");
        return "reset default_transaction_read_only";
    }

    @Override
    JobLocks locks() {
        return this;
    }

    @Override
    String tableQuery() {
        return "select tablename from pg_tables where tablename = ? and schemaname = current_schema()";
    }

    @Override
    void lockSchema(Connection transaction) throws SQLException {
        Sql.text(transaction, "select pg_advisory_xact_lock(" + KEY + ")", "");
    }

    /** A dead owner's step holds row locks, for which the next owner would wait. */
    @Override
    void beginStep(Connection transaction, StepStatements statements, boolean exclusive) throws SQLException {
        Connection physical = transaction.unwrap(Connection.class);
        if (keptAlive.add(physical)) {
            Sql.execute(transaction, KEEP_ALIVE);
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCompletion(int status) {
                    if (status != STATUS_COMMITTED) {
                        keptAlive.remove(physical);
                    }
                }
            });
        }
    }

    @Override
    public @Nullable Held tryLock(String job, String owner) throws SQLException {
        Connection session = dataSource.getConnection();
        boolean held = false;
        try {
            session.setAutoCommit(true);
            Sql.execute(session, KEEP_ALIVE);
            held = Sql.list(session, "select pg_try_advisory_lock(" + KEY + ")", row -> row.getBoolean(1), job)
                    .get(0);
        } finally {
            if (!held) {
                session.close();
            }
        }
        if (!held) {
            return null;
        }
        return () -> {
            try (session) {
                Sql.text(session, "select pg_advisory_unlock(" + KEY + ")", job);
            }
        };
    }

    @Override
    public boolean isHeld(Connection connection, String job) throws SQLException {
        return Sql.text(
                        connection,
                        "select pid from pg_locks where locktype = 'advisory' and objsubid = 1 and granted "
                                + "and database = (select oid from pg_database where datname = current_database()) "
                                + "and (classid::bigint << 32 | objid::bigint) = " + KEY,
                        job)
                != null;
    }
}
