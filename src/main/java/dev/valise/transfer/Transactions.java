package dev.valise.transfer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Semaphore;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The long transactions of imports. Each uses one connection and never waits for a second, and together they leave
 * some free, so that any number of transfers can neither deadlock nor starve the short queries.
 */
@Component
class Transactions {

    private static final int SPARE_CONNECTIONS = 2;

    private final TransactionTemplate template;
    private final Semaphore connections;

    Transactions(TransactionTemplate template, @Value("${spring.datasource.hikari.maximum-pool-size}") int pool) {
        this.template = template;
        this.connections = new Semaphore(Math.max(1, pool - SPARE_CONNECTIONS), true);
    }

    <T> T committed(Step<T> step) {
        return run(step, false);
    }

    /** Nothing that the step writes is ever seen by anyone else, even if the process is killed. */
    <T> T rolledBack(Step<T> step) {
        return run(step, true);
    }

    private <T> T run(Step<T> step, boolean rollBack) {
        connections.acquireUninterruptibly();
        try {
            return template.execute(transaction -> {
                try {
                    T result = step.run();
                    if (rollBack) {
                        transaction.setRollbackOnly();
                    }
                    return result;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } finally {
            connections.release();
        }
    }
}
