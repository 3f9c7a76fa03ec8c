package com.acme;

import static com.acme.Steps.INSERT;
import static com.acme.Steps.STEPS_PER_JOB;

import dev.thinking.executor.PersistentExecutor;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.SimpleJob;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.util.Assert;

/** One way to commit a job's inserts one by one. All use the application's {@code DataSource}. */
interface Side extends AutoCloseable {

    void runJob(String name) throws Exception;

    @Override
    default void close() {}

    static Side named(String side, ApplicationContext context, boolean sqlite) throws Exception {
        DataSource dataSource = context.getBean(DataSource.class);
        return switch (side) {
            case "starter" -> starter(context.getBean(PersistentExecutor.class), context.getBean(JdbcTemplate.class));
            case "bare" -> name -> bare(dataSource);
            case "batch" -> batch(context, sqlite, STEPS_PER_JOB);
            case "repeat" -> batch(context, sqlite, 1);
            case "dbos" -> new DbosSide(dataSource);
            default -> throw new IllegalArgumentException(side);
        };
    }

    private static Side starter(PersistentExecutor executor, JdbcTemplate jdbc) {
        return name -> executor.run(name, tasks -> {
            for (int i = 0; i < STEPS_PER_JOB; i++) {
                int id = i;
                tasks.step("step-" + id, () -> jdbc.update(INSERT, id));
            }
        });
    }

    private static void bare(DataSource dataSource) throws SQLException {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement insert = connection.prepareStatement(INSERT)) {
            connection.setAutoCommit(false);
            for (int id = 0; id < STEPS_PER_JOB; id++) {
                insert.setInt(1, id);
                insert.executeUpdate();
                connection.commit();
            }
        }
    }

    private static Side batch(ApplicationContext context, boolean sqlite, int steps) throws Exception {
        DataSource dataSource = context.getBean(DataSource.class);
        JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
        PlatformTransactionManager transactions = context.getBean(PlatformTransactionManager.class);
        String schema = "org/springframework/batch/core/schema-" + (sqlite ? "sqlite" : "postgresql") + ".sql";
        new ResourceDatabasePopulator(new ClassPathResource(schema)).execute(dataSource);
        JdbcJobRepositoryFactoryBean factory = new JdbcJobRepositoryFactoryBean();
        factory.setDataSource(dataSource);
        factory.setTransactionManager(transactions);
        factory.afterPropertiesSet();
        JobRepository repository = factory.getObject();
        TaskExecutorJobOperator operator = new TaskExecutorJobOperator();
        operator.setJobRepository(repository);
        operator.setJobRegistry(new MapJobRegistry());
        operator.afterPropertiesSet();
        return name -> {
            AtomicInteger id = new AtomicInteger();
            Tasklet insert = (contribution, chunk) -> {
                jdbc.update(INSERT, id.incrementAndGet());
                return RepeatStatus.continueIf(steps == 1 && id.get() < STEPS_PER_JOB);
            };
            SimpleJob job = new SimpleJob(name);
            job.setJobRepository(repository);
            for (int i = 0; i < steps; i++) {
                job.addStep(new StepBuilder("step-" + i, repository)
                        .tasklet(insert, transactions)
                        .build());
            }
            Assert.state(
                    operator.start(job, new JobParameters()).getStatus() == BatchStatus.COMPLETED, "The job failed");
        };
    }
}
