package dev.valise.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.valise.report.ErrorCode;
import dev.valise.report.ValiseException;
import dev.valise.transfer.ImportOptions;
import dev.valise.transfer.Upload;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Remembers what the first import with each key made. */
@Component
class IdempotencyKeys {

    private final JdbcClient jdbc;

    IdempotencyKeys(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<Made> find(Key key) {
        return jdbc.sql("select fingerprint, project_id, job_id from idempotency_key where owner = ? and key = ?")
                .params(key.owner(), key.value())
                .query((row, number) -> {
                    if (!key.fingerprint().equals(row.getString(1))) {
                        throw new ValiseException(
                                ErrorCode.IDEMPOTENCY_KEY_REUSED,
                                "This Idempotency-Key was already used with another archive or other options. Use a new key for a new import.");
                    }
                    return new Made(row.getObject(2, UUID.class), row.getObject(3, UUID.class));
                })
                .optional();
    }

    /** Joins the caller's transaction, and fails it if a twin request has got there first. */
    void remember(Key key, Made made) {
        int inserted = jdbc.sql("""
                        insert into idempotency_key (owner, key, fingerprint, project_id, job_id)
                        values (?, ?, ?, ?, ?) on conflict do nothing""")
                .params(key.owner(), key.value(), key.fingerprint())
                .param(made.projectId())
                .param(made.jobId())
                .update();
        if (inserted == 0) {
            throw new ValiseException(ErrorCode.CANCELLED, "Another request with this Idempotency-Key came first.");
        }
    }

    void forget(UUID jobId) {
        jdbc.sql("delete from idempotency_key where job_id = ?").param(jobId).update();
    }

    /** The key of a job goes with the job. */
    void expire(Duration retention) {
        jdbc.sql("delete from idempotency_key where job_id is null and created_at < now() - make_interval(secs => ?)")
                .param(retention.toSeconds())
                .update();
    }

    record Key(String owner, String value, String fingerprint) {

        static Key of(String owner, String value, Upload upload, ImportOptions options) {
            if (!value.matches("[ -~]{1,255}")) {
                throw new ValiseException(
                        ErrorCode.BAD_REQUEST, "An Idempotency-Key must be 1 to 255 printable ASCII characters.");
            }
            UUID ofOptions = UUID.nameUUIDFromBytes(
                    JobRows.JSON.writeValueAsString(options).getBytes(UTF_8));
            return new Key(owner, value, upload.sha256() + " " + ofOptions);
        }
    }

    /** Exactly one of the two. */
    record Made(@Nullable UUID projectId, @Nullable UUID jobId) {}
}
