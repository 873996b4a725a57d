package dev.valise.project;

import jakarta.persistence.MappedSuperclass;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A row that belongs to an element, or else to the project as a whole. */
@MappedSuperclass
public abstract class ElementRow extends Row {

    private @Nullable UUID elementId;

    ElementRow() {}

    ElementRow(Origin origin, @Nullable UUID elementId, @Nullable String... texts) {
        super(origin, texts);
        this.elementId = elementId;
    }

    /** May name an element that is not there: sources keep records of deleted ones. */
    public @Nullable UUID elementId() {
        return elementId;
    }
}
