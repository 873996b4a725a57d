package dev.valise.transfer;

import dev.valise.archive.Limits;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The {@code valise.limits} settings.
 *
 * @param transfers how many run at once; by default twice the processors
 * @param queue how many more may wait for their turn
 */
@ConfigurationProperties("valise.limits")
record LimitSettings(
        @DefaultValue("8GB") DataSize upload,
        @DefaultValue("32GB") DataSize unpacked,
        @DefaultValue("500000") int entries,
        @DefaultValue("32MB") DataSize record,
        @DefaultValue("200") int depth,
        @Nullable Integer transfers,
        @DefaultValue("100") int queue) {

    LimitSettings {
        if (upload.toBytes() < 1 || unpacked.toBytes() < 1 || record.toBytes() < 1 || entries < 1 || depth < 1) {
            throw new IllegalArgumentException("Every size and count under valise.limits must be at least 1");
        }
        if (record.toGigabytes() >= 1) {
            throw new IllegalArgumentException("valise.limits.record must be below 1GB, which PostgreSQL cannot store");
        }
        if ((transfers != null && transfers < 1) || queue < 0) {
            throw new IllegalArgumentException("valise.limits.transfers must be at least 1, and queue at least 0");
        }
    }

    Limits limits() {
        return new Limits(upload.toBytes(), unpacked.toBytes(), entries, (int) record.toBytes(), depth);
    }

    int turns() {
        return transfers == null ? 2 * Runtime.getRuntime().availableProcessors() : transfers;
    }
}
