package dev.valise.jobs;

import dev.valise.transfer.Failures;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Forgets finished jobs and idempotency keys. Every replica may do so at any time. */
@Component
class Expiry {

    private static final Logger log = LoggerFactory.getLogger(Expiry.class);

    private final JobRows jobs;
    private final IdempotencyKeys keys;
    private final JobSettings settings;

    Expiry(JobRows jobs, IdempotencyKeys keys, JobSettings settings) {
        this.jobs = jobs;
        this.keys = keys;
        this.settings = settings;
    }

    @Scheduled(fixedDelayString = "${valise.storage.sweep-interval:30s}")
    void expire() {
        try {
            jobs.expire(settings.retention());
            keys.expire(settings.retention());
        } catch (RuntimeException e) {
            log.warn("Could not expire jobs: {}", Failures.typed(e).detail());
        }
    }
}
