package dev.valise.report;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
    /** Something changed form, and nothing is lost. */
    INFO,
    /** Something is lost, missing or guessed. A strict transfer refuses it. */
    WARNING,
    /** A fault that refuses the archive. Only a failure carries these. */
    ERROR;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
