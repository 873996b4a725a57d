package dev.valise.jobs;

import static java.util.Objects.requireNonNull;

import dev.valise.report.ErrorCode;
import dev.valise.report.ValiseException;
import dev.valise.transfer.ImportListener;
import dev.valise.transfer.ImportOptions;
import dev.valise.transfer.Importer;
import dev.valise.transfer.Library;
import dev.valise.transfer.ProjectView;
import dev.valise.transfer.Upload;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Starts an import, now or in the background, and answers a retried one with the first result. */
@Service
public class Imports {

    private final Importer importer;
    private final Library library;
    private final Jobs jobs;
    private final IdempotencyKeys keys;

    Imports(Importer importer, Library library, Jobs jobs, IdempotencyKeys keys) {
        this.importer = importer;
        this.library = library;
        this.jobs = jobs;
        this.keys = keys;
    }

    /** A dry run keeps nothing, so it is neither queued nor remembered. */
    public Outcome start(
            String owner, Upload upload, ImportOptions options, boolean background, @Nullable String idempotencyKey) {
        if (idempotencyKey == null || options.dryRun()) {
            return begin(owner, upload, options, background && !options.dryRun(), made -> {});
        }
        var key = IdempotencyKeys.Key.of(owner, idempotencyKey, upload, options);
        Optional<Outcome> first = replay(key);
        if (first.isPresent()) {
            return first.get();
        }
        try {
            return begin(owner, upload, options, background, made -> keys.remember(key, made));
        } catch (ValiseException e) {
            // A twin that won the race takes the key, and also any slug that both asked for.
            if (e.code() == ErrorCode.CANCELLED || e.code() == ErrorCode.SLUG_TAKEN) {
                return replay(key).orElseThrow(() -> e);
            }
            throw e;
        }
    }

    private Outcome begin(
            String owner,
            Upload upload,
            ImportOptions options,
            boolean background,
            Consumer<IdempotencyKeys.Made> remember) {
        if (background) {
            return new Outcome.Queued(
                    jobs.submit(owner, upload, options, id -> remember.accept(new IdempotencyKeys.Made(null, id))));
        }
        return new Outcome.Imported(importer.importArchive(owner, upload, options, new ImportListener() {
            @Override
            public void committing(UUID projectId) {
                remember.accept(new IdempotencyKeys.Made(projectId, null));
            }
        }));
    }

    private Optional<Outcome> replay(IdempotencyKeys.Key key) {
        return keys.find(key)
                .map(made -> made.jobId() == null
                        ? new Outcome.Imported(library.read(key.owner(), requireNonNull(made.projectId())))
                        : new Outcome.Queued(jobs.read(key.owner(), made.jobId())));
    }

    /** What became of an import request. */
    public sealed interface Outcome {

        record Imported(ProjectView project) implements Outcome {}

        record Queued(Job job) implements Outcome {}
    }
}
