package dev.valise.report;

import com.fasterxml.jackson.annotation.JsonValue;

/** Why a request failed. Clients match on these, so none is ever renamed. */
public enum ErrorCode {
    BAD_REQUEST(400),
    UNAUTHORIZED(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    SLUG_TAKEN(409),
    CANCELLED(409),
    LIMIT_EXCEEDED(413),
    INVALID_FORMAT(422),
    CORRUPTED_ARCHIVE(422),
    UNSUPPORTED_VERSION(422),
    VERSION_MISMATCH(422),
    VALIDATION_FAILED(422),
    IDEMPOTENCY_KEY_REUSED(422),
    STORAGE_ERROR(500),
    MEDIA_UPLOAD_FAILED(500),
    MEDIA_DOWNLOAD_FAILED(500),
    INTERNAL_ERROR(500),
    BUSY(503),
    NETWORK_ERROR(503);

    private final int status;
    private final String id = PascalCase.of(name());

    ErrorCode(int status) {
        this.status = status;
    }

    /** The HTTP status that goes with this code. */
    public int status() {
        return status;
    }

    @JsonValue
    public String id() {
        return id;
    }
}
