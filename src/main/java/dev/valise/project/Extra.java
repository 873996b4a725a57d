package dev.valise.project;

import jakarta.persistence.Entity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A record that only its own format understands. All of it is in the remainder. */
@Entity
public final class Extra extends ElementRow {

    Extra() {}

    public Extra(Origin origin, @Nullable UUID elementId) {
        super(origin, elementId);
    }
}
