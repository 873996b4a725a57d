package dev.valise.storage;

import dev.valise.report.ErrorCode;
import dev.valise.report.ValiseException;

/** What clients are told when a store fails. Paths and endpoints stay in the cause, which is only logged. */
final class BlobFailures {

    private BlobFailures() {}

    static ValiseException notWritten(String key, Exception cause) {
        return new ValiseException(
                ErrorCode.MEDIA_UPLOAD_FAILED,
                "The server could not store " + key + ". Try again; if it fails again, the server's log says why.",
                cause);
    }

    static ValiseException full(Exception cause) {
        return new ValiseException(
                ErrorCode.STORAGE_ERROR,
                "The disk that holds the server's files is full. Free some space or delete a project, then try again.",
                cause);
    }

    static ValiseException missing(String key, Exception cause) {
        return new ValiseException(
                ErrorCode.MEDIA_DOWNLOAD_FAILED,
                "The stored file " + key + " is missing. Unless its project was just deleted, restore it from a backup"
                        + " or import the project again.",
                cause);
    }

    static ValiseException cutShort(String key) {
        return new ValiseException(
                ErrorCode.MEDIA_DOWNLOAD_FAILED,
                "The stored file " + key + " is shorter than it should be. Restore it from a backup or import the"
                        + " project again.");
    }

    static ValiseException notRead(String key, Exception cause) {
        return new ValiseException(
                ErrorCode.MEDIA_DOWNLOAD_FAILED,
                "The server could not read " + key + ". Try again; if it fails again, the server's log says why.",
                cause);
    }

    /** {@code verb} is what could not be done to the folder, such as "list". */
    static ValiseException folderFailed(String verb, String folder, Exception cause) {
        return new ValiseException(
                ErrorCode.STORAGE_ERROR,
                "The server could not " + verb + " the files in " + folder + ". Its log says why.",
                cause);
    }
}
