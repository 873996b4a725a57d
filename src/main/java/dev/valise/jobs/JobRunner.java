package dev.valise.jobs;

import dev.valise.report.ErrorCode;
import dev.valise.report.Problem;
import dev.valise.report.ValiseException;
import dev.valise.storage.BlobStore;
import dev.valise.transfer.BlobFolders;
import dev.valise.transfer.Failures;
import dev.valise.transfer.ImportListener;
import dev.valise.transfer.Importer;
import dev.valise.transfer.Upload;
import dev.valise.transfer.Uploads;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs a job, perhaps not for the first time. The job succeeds in the very transaction that stores its project, so it
 * makes one project however often it is run, and none once it is cancelled.
 */
@Component
class JobRunner {

    private static final Logger log = LoggerFactory.getLogger(JobRunner.class);

    /** An archive that kills every process that reads it must not be tried for ever. */
    private static final int ATTEMPTS = 5;

    private static final Set<ErrorCode> PASSING =
            Set.of(ErrorCode.NETWORK_ERROR, ErrorCode.MEDIA_DOWNLOAD_FAILED, ErrorCode.MEDIA_UPLOAD_FAILED);

    private static final long REPORT_EVERY_MILLIS = 200;

    private final JobRows jobs;
    private final IdempotencyKeys keys;
    private final Importer importer;
    private final Uploads uploads;
    private final BlobStore blobs;
    private final BlobFolders folders;
    private final TransactionTemplate transactions;

    JobRunner(
            JobRows jobs,
            IdempotencyKeys keys,
            Importer importer,
            Uploads uploads,
            BlobStore blobs,
            BlobFolders folders,
            TransactionTemplate transactions) {
        this.jobs = jobs;
        this.keys = keys;
        this.importer = importer;
        this.uploads = uploads;
        this.blobs = blobs;
        this.folders = folders;
        this.transactions = transactions;
    }

    static String folder(UUID id) {
        return "uploads/" + id;
    }

    static String upload(UUID id) {
        return folder(id) + "/archive";
    }

    /** Throws only if the job should be tried again. */
    void run(UUID id) {
        jobs.start(id).ifPresent(this::attempt);
    }

    /** Ends the job without a project, unless it has ended already. */
    void abort(UUID id, Job.State state, ValiseException cause) {
        transactions.executeWithoutResult(transaction -> {
            if (jobs.abort(id, state, Problem.of(cause))) {
                folders.release(folder(id));
                // Unless the archive itself is at fault, a retry under the same key may well succeed.
                if (state == Job.State.FAILED && cause.code().status() != ErrorCode.VALIDATION_FAILED.status()) {
                    keys.forget(id);
                }
            }
        });
        folders.sweep(folder(id));
    }

    private void attempt(JobRows.Attempt job) {
        try {
            if (job.number() > ATTEMPTS) {
                throw new ValiseException(
                        ErrorCode.STORAGE_ERROR,
                        "The import was interrupted " + ATTEMPTS
                                + " times. See the service's log, then send it again.");
            }
            importUpload(job);
            folders.sweep(folder(job.id()));
        } catch (IOException | RuntimeException e) {
            ValiseException failure = Failures.typed(e);
            if (failure.code() == ErrorCode.BUSY) {
                jobs.requeue(job.id());
                throw failure;
            }
            if (PASSING.contains(failure.code()) && job.number() < ATTEMPTS) {
                throw failure;
            }
            if (failure.code().status() >= ErrorCode.INTERNAL_ERROR.status()) {
                log.error("Job {} failed", job.id(), failure);
            }
            abort(job.id(), Job.State.FAILED, failure);
        }
    }

    private void importUpload(JobRows.Attempt job) throws IOException {
        try (var tracker = new Tracker(job.id());
                InputStream stored = blobs.open(upload(job.id()));
                Upload upload = uploads.receive(stored, job.request().uploadName())) {
            importer.importArchive(job.owner(), upload, job.request().options(), tracker);
        }
    }

    /** Writes progress from a thread of its own, so that an import never waits for a second connection. */
    private final class Tracker implements ImportListener, AutoCloseable {

        private final UUID id;
        private final ScheduledExecutorService reporter =
                Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "valise-progress"));
        private volatile Phase phase = Phase.UNPACKING;
        private volatile int percent;
        private volatile boolean ended;

        Tracker(UUID id) {
            this.id = id;
            var unused = reporter.scheduleWithFixedDelay(this::report, 0, REPORT_EVERY_MILLIS, TimeUnit.MILLISECONDS);
        }

        @Override
        public void progress(Phase phase, int percent) {
            if (ended) {
                throw hasEnded();
            }
            if (percent > this.percent) {
                this.phase = phase;
                this.percent = percent;
            }
        }

        @Override
        public void committing(UUID projectId) {
            if (!jobs.succeed(id, projectId)) {
                throw hasEnded();
            }
            folders.release(folder(id));
        }

        @Override
        public void close() {
            reporter.shutdown();
        }

        private void report() {
            try {
                ended = !jobs.advance(id, phase.name().toLowerCase(Locale.ROOT), percent);
            } catch (RuntimeException e) {
                log.debug("Could not record the progress of job {}", id, e);
            }
        }

        private static ValiseException hasEnded() {
            return new ValiseException(ErrorCode.CANCELLED, "The job was cancelled, or finished by another replica.");
        }
    }
}
