package dev.thinking.executor.internal.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Ownership of jobs that ends with the owner's process. */
interface JobLocks {

    /** Returns the lock, or {@code null} if someone holds it. */
    @Nullable
    Held tryLock(String job, String owner) throws SQLException, IOException;

    boolean isHeld(Connection connection, String job) throws SQLException, IOException;

    /** Returns the holder, if the lock itself knows it. */
    default @Nullable String holder(String job) throws IOException {
        return null;
    }

    interface Held {
        void release() throws SQLException, IOException;
    }
}
