package dev.valise.project;

import jakarta.persistence.Entity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Puts a tag on an element, or on the project. */
@Entity
public final class Tagging extends ElementRow {

    private UUID tagId;

    Tagging() {}

    public Tagging(Origin origin, @Nullable UUID elementId, UUID tagId) {
        super(origin, elementId);
        this.tagId = tagId;
    }

    public UUID tagId() {
        return tagId;
    }
}
