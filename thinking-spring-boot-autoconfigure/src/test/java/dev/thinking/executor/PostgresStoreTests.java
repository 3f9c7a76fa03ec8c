package dev.thinking.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class PostgresStoreTests extends StoreContract {

    private String url;

    @Override
    DataSource open() throws SQLException {
        url = Postgres.newUrl();
        return Rig.open(url);
    }

    @Test
    void checkpointsAreRefused() {
        assertCheckpointsAreRefused();
    }

    @Test
    void lostConnectionIsExplainedAndLosesNoFinishedStep() throws Exception {
        assertThatThrownBy(() -> executor.run("job", tasks -> {
                    tasks.step("a", () -> rig.insert(1));
                    tasks.step("b", () -> {
                        rig.insert(2);
                        endSessions("true");
                    });
                }))
                .hasMessageContainingAll("Step 'b' of job 'job' failed on a database error", "Finished steps are kept");

        try (Rig next = new Rig(Rig.open(url))) {
            next.executor.run("job", tasks -> {
                tasks.step("a", () -> next.insert(1));
                tasks.step("b", () -> next.insert(2));
            });
            assertThat(next.items()).containsExactly(1, 2);
        }
    }

    @Test
    void ownerThatLostItsLockCommitsNothingAfterATakeOver() throws Exception {
        CountDownLatch gate = new CountDownLatch(1);
        CompletableFuture<Void> former = rig.hold("job", () -> rig.insert(1), gate);
        endSessions("pid in (select pid from pg_locks where locktype = 'advisory')");

        try (Rig next = new Rig(Rig.open(url))) {
            next.executor.run("job", tasks -> tasks.step("held", () -> next.insert(2)));
            gate.countDown();

            assertThatThrownBy(former::get).hasMessageContaining("taken over");
            assertThat(next.items()).containsExactly(2);
            assertThat(next.executor.status()).map(JobStatus::state).containsExactly(JobStatus.State.FINISHED);
        }
    }

    /** Ends sessions of this test alone, which its application name tells. */
    private void endSessions(String condition) {
        new JdbcTemplate(new DriverManagerDataSource(url))
                .queryForList(
                        "select pg_terminate_backend(pid, 5000) from pg_stat_activity where pid <> pg_backend_pid() "
                                + "and application_name = current_setting('application_name') and " + condition);
    }
}
