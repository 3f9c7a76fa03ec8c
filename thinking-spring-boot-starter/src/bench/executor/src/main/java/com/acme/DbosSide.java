package com.acme;

import dev.dbos.transact.DBOS;
import dev.dbos.transact.config.DBOSConfig;
import dev.dbos.transact.txstep.JdbcStepFactory;
import dev.dbos.transact.workflow.Workflow;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;

/** A DBOS workflow of transactional steps. */
final class DbosSide implements Side {

    private final DBOS dbos;
    private final Inserts workflow;

    DbosSide(DataSource dataSource) {
        dbos = new DBOS(DBOSConfig.defaults("steps").withDataSource(dataSource));
        workflow = dbos.registerProxy(Inserts.class, new Transactional(new JdbcStepFactory(dbos, dataSource)));
        dbos.launch();
    }

    @Override
    public void runJob(String name) throws SQLException {
        workflow.insertAll();
    }

    @Override
    public void close() {
        dbos.shutdown();
    }

    public interface Inserts {
        void insertAll() throws SQLException;
    }

    public record Transactional(JdbcStepFactory steps) implements Inserts {

        @Override
        @Workflow
        public void insertAll() throws SQLException {
            for (int i = 0; i < Steps.STEPS_PER_JOB; i++) {
                int id = i;
                JdbcStepFactory.TransactionalRunnable<SQLException> work = connection -> {
                    try (PreparedStatement insert = connection.prepareStatement(Steps.INSERT)) {
                        insert.setInt(1, id);
                        insert.executeUpdate();
                    }
                };
                steps.txStep(work, "step-" + id);
            }
        }
    }
}
