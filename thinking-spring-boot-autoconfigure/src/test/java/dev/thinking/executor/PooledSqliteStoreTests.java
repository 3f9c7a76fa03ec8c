package dev.thinking.executor;

import javax.sql.DataSource;

/** SQLite as {@code spring.datasource.url} gives it. */
class PooledSqliteStoreTests extends StoreContract {

    @Override
    DataSource open() {
        return Rig.open("jdbc:sqlite:" + directory.resolve("own.db") + "?journal_mode=WAL");
    }
}
