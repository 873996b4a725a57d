package dev.valise.jobs;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.valise.report.Problem;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A background import.
 *
 * @param phase {@code waiting}, {@code unpacking}, {@code reading}, {@code saving} or {@code done}
 * @param progress from 0 to 100
 */
public record Job(
        UUID id,
        State state,
        String phase,
        int progress,
        @Nullable UUID projectId,
        @Nullable Problem error) {

    /** The last three are final. */
    public enum State {
        QUEUED,
        RUNNING,
        SUCCEEDED,
        FAILED,
        CANCELLED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
