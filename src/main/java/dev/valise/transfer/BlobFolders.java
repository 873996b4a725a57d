package dev.valise.transfer;

import dev.valise.storage.BlobStore;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Ties folders of the blob store to database transactions, so that a crash at any moment leaves nothing for long.
 *
 * <p>A folder is listed as loose before its first byte is written. The transaction that fills it deletes that row: until
 * the commit this locks the row against every replica's sweep, and a rollback or a crash brings it back. Only listed
 * folders are ever swept, so starting Valise on the wrong database cannot destroy anyone's files.
 */
@Component
public class BlobFolders {

    private static final Logger log = LoggerFactory.getLogger(BlobFolders.class);

    private final BlobStore blobs;
    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final TransactionTemplate brief;

    BlobFolders(BlobStore blobs, JdbcClient jdbc, Transactions transactions, TransactionTemplate brief) {
        this.blobs = blobs;
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.brief = brief;
    }

    static String of(UUID projectId) {
        return "projects/" + projectId;
    }

    /** Runs the step in one transaction. The blobs that it writes into the folder stay only if that commits. */
    public <T> T fill(String folder, Step<T> step) {
        try {
            Optional<T> result = Optional.empty();
            // A sweep can take the row between these two statements, while the folder is still empty.
            while (result.isEmpty()) {
                release(folder);
                result = transactions.committed(
                        () -> unlist(folder) ? Optional.of(runOrEmpty(folder, step)) : Optional.empty());
            }
            return result.get();
        } catch (RuntimeException | Error e) {
            sweep(folder);
            throw e;
        }
    }

    /** Gives the folder up for sweeping, if the caller's transaction commits. */
    public void release(String folder) {
        jdbc.sql("insert into loose_folder values (?) on conflict do nothing")
                .param(folder)
                .update();
    }

    /** Removes the folder now if it is loose and nobody is filling it. On failure a later sweep does. */
    public void sweep(String folder) {
        try {
            brief.executeWithoutResult(transaction -> {
                if (jdbc.sql("select name from loose_folder where name = ? for update skip locked")
                        .param(folder)
                        .query(String.class)
                        .optional()
                        .isPresent()) {
                    blobs.deleteAll(folder);
                    unlist(folder);
                }
            });
        } catch (RuntimeException e) {
            log.warn("Could not remove {} yet: {}", folder, Failures.typed(e).detail());
        }
    }

    @Scheduled(fixedDelayString = "${valise.storage.sweep-interval:30s}")
    void sweepAll() {
        try {
            jdbc.sql("select name from loose_folder")
                    .query((row, number) -> row.getString(1))
                    .list()
                    .forEach(this::sweep);
        } catch (RuntimeException e) {
            log.warn("Could not sweep: {}", Failures.typed(e).detail());
        }
    }

    /** Files of unknown projects mean the wrong database, or a backup of another age. Only a person can tell which. */
    @Scheduled(initialDelay = 0)
    void warnOfStrangers() {
        long strangers = jdbc.sql("""
                        select count(*) from unnest(?::text[]) as folder (id)
                        where not exists (select from project where project.id::text = folder.id)
                            and not exists (select from loose_folder where name = 'projects/' || folder.id)""")
                .param(blobs.folders("projects").toArray(String[]::new))
                .query(Long.class)
                .single();
        if (strangers > 0) {
            log.warn(
                    "The blob store has files of {} projects that this database does not know. They are left alone.",
                    strangers);
        }
    }

    /** No commit follows a failed step, so its blobs can go at once, even if the database is out of reach. */
    private <T> T runOrEmpty(String folder, Step<T> step) throws IOException {
        try {
            return step.run();
        } catch (IOException | RuntimeException e) {
            try {
                blobs.deleteAll(folder);
            } catch (RuntimeException left) {
                e.addSuppressed(left);
            }
            throw e;
        }
    }

    private boolean unlist(String folder) {
        return jdbc.sql("delete from loose_folder where name = ?").param(folder).update() == 1;
    }
}
