package dev.thinking.autoconfigure;

import dev.thinking.executor.PersistentExecutor;
import dev.thinking.executor.internal.DefaultExecutor;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.SmartApplicationListener;

/** Prints the jobs' status before any runner, if that was asked for, and stops the jobs when the context closes. */
final class ExecutorListener implements SmartApplicationListener {

    private final PersistentExecutor executor;

    private final ConfigurableApplicationContext context;

    ExecutorListener(PersistentExecutor executor, ConfigurableApplicationContext context) {
        this.executor = executor;
        this.context = context;
    }

    @Override
    public boolean supportsEventType(Class<? extends ApplicationEvent> type) {
        return type == ApplicationStartedEvent.class || type == ContextClosedEvent.class;
    }

    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        if (event.getSource() == context && executor instanceof DefaultExecutor ours) {
            // Before any bean that a step may be using is destroyed.
            ours.stop();
        } else if (event instanceof ApplicationStartedEvent
                && ExecutorCommands.of(context.getEnvironment()).printStatus(executor, System.out)) {
            // Returning would let the application run its jobs, or go on as if they had finished.
            System.exit(0);
        }
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
