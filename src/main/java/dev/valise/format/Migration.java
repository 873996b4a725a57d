package dev.valise.format;

/** One step of a format's history. Each format says, in an interface of its own, what its steps can change. */
public interface Migration {

    /** The version that this step turns into the next one. */
    int from();
}
