package dev.valise.project;

import java.util.UUID;

/**
 * What is known of a file's stored bytes.
 *
 * @param mediaType told from the bytes, not from what the archive claims
 */
public record Blob(UUID id, String mediaType, long size, String sha256, long crc32) {}
