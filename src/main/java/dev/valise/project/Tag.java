package dev.valise.project;

import jakarta.persistence.Entity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A label that elements can carry. */
@Entity
public final class Tag extends Row {

    private UUID id;
    private String name;
    private @Nullable String value;
    private @Nullable String color;

    Tag() {}

    public Tag(Origin origin, UUID id, String name, @Nullable String value, @Nullable String color) {
        super(origin, name, value, color);
        this.id = id;
        this.name = name;
        this.value = value;
        this.color = color;
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    public @Nullable String value() {
        return value;
    }

    public @Nullable String color() {
        return color;
    }
}
