package dev.thinking.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thinking.database.DatabaseKind;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

class H2StoreTests extends StoreContract {

    @Override
    DataSource open() {
        return Rig.embedded(directory, database -> database.kind(DatabaseKind.H2));
    }

    @Override
    String writingQuery() {
        return "select id from final table (insert into item (id) values (9))";
    }

    @Test
    void secondStatementDoesNotHideBehindAQuery() {
        assertThatThrownBy(() -> executor.run("job", tasks -> {
                    assertThat(rig.jdbc.queryForObject("select ';x' /* ; */;", String.class))
                            .isEqualTo(";x");
                    tasks.stage("stage", stage -> rig.jdbc.execute("select 1; drop table item"));
                }))
                .hasMessageStartingWith("A write in stage 'stage'");
        assertThat(rig.items()).isEmpty();
    }

    @Test
    void checkpointsAreRefused() {
        assertCheckpointsAreRefused();
    }
}
