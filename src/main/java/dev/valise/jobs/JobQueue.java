package dev.valise.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.valise.transfer.Transfers;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** Hands each job to one replica, and to another if that one's heartbeat stops. */
@Component
class JobQueue implements SmartLifecycle {

    private static final Duration POLL = Duration.ofSeconds(2);
    /** In seconds, by the number of failures so far. */
    private static final List<Integer> RETRY_DELAYS = List.of(2, 15, 60, 120);

    private static final int MISSED_HEARTBEATS = 4;

    private final OneTimeTask<Void> task;
    private final Scheduler scheduler;

    JobQueue(
            DataSource dataSource,
            JobRunner runner,
            Transfers transfers,
            JobSettings settings,
            @Value("${spring.lifecycle.timeout-per-shutdown-phase}") Duration grace) {
        task = Tasks.oneTime("import")
                .onFailure((failed, operations) -> operations.reschedule(failed, retryTime(failed)))
                .execute((instance, context) -> runner.run(UUID.fromString(instance.getId())));
        scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(dataSource), task)
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .threads(transfers.atOnce())
                .pollingInterval(POLL)
                .heartbeatInterval(settings.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(grace)
                .failureLogging(LogLevel.WARN, false)
                .build();
    }

    private static Instant retryTime(ExecutionComplete failed) {
        int failures = Math.min(failed.getExecution().consecutiveFailures, RETRY_DELAYS.size() - 1);
        return failed.getTimeDone().plusSeconds(RETRY_DELAYS.get(failures));
    }

    /** Joins the caller's transaction. */
    void add(UUID jobId) {
        scheduler.schedule(task.instance(jobId.toString()), Instant.now());
    }

    /** Looks for work now rather than at the next poll. */
    void wake() {
        scheduler.triggerCheckForDueExecutions();
    }

    @Override
    public void start() {
        scheduler.start();
    }

    @Override
    public void stop() {
        scheduler.stop();
    }

    @Override
    public void stop(Runnable whenStopped) {
        // Waiting here for running jobs would keep the web server taking new requests meanwhile.
        new Thread(() -> SmartLifecycle.super.stop(whenStopped), "valise-jobs-stop").start();
    }

    @Override
    public int getPhase() {
        return WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE;
    }

    @Override
    public boolean isRunning() {
        return scheduler.getSchedulerState().isStarted()
                && !scheduler.getSchedulerState().isShuttingDown();
    }
}
