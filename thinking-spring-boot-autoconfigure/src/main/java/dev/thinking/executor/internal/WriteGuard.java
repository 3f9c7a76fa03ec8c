package dev.thinking.executor.internal;

import dev.thinking.database.internal.EmbeddedDataSource;
import dev.thinking.executor.internal.store.Dialect;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.PlatformTransactionManager;

/** Keeps a job's thread from writing to the database, except in a step's own transaction. */
interface WriteGuard {

    /** Guards a place until the next call, or nothing if it is {@code null}. */
    void guard(@Nullable Place place);

    /** Our own pool can guard every connection. The application's is left unwrapped, and guarded through Spring. */
    static WriteGuard of(DataSource dataSource, PlatformTransactionManager transactions, Dialect dialect) {
        if (dataSource instanceof EmbeddedDataSource pool) {
            return place -> pool.decorate(
                    place == null ? null : connection -> ReadOnlyConnection.of(connection, dialect, place));
        }
        return TransactionGuard.install(dataSource, transactions, dialect);
    }
}
