package dev.valise.format;

import dev.valise.archive.ArchiveWriter;
import dev.valise.project.Asset;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A file as any format can take it.
 *
 * @param elementId the element that it belongs to, if any
 * @param filename user text: it may be empty, repeated, very long or without an extension
 * @param mediaType told from the bytes
 * @param size exact if the checksum is known, otherwise an estimate
 * @param crc32 unknown for bytes that are worked out while they are read
 */
public record Media(
        UUID id,
        @Nullable UUID elementId,
        Asset.Role role,
        String filename,
        String mediaType,
        long size,
        OptionalLong crc32,
        ArchiveWriter.Opener opener) {

    /** Empty if the asset has no bytes. */
    public static Optional<Media> of(Asset asset, StoredProject project) {
        var blob = asset.blob();
        if (blob == null) {
            return Optional.empty();
        }
        return project.bytes(asset)
                .map(bytes ->
                        of(asset.id(), asset.elementId(), asset.role(), asset.filename(), blob.mediaType(), bytes));
    }

    static Media of(
            UUID id,
            @Nullable UUID elementId,
            Asset.Role role,
            String filename,
            String mediaType,
            ArchiveWriter.Source bytes) {
        return new Media(
                id, elementId, role, filename, mediaType, bytes.size(), OptionalLong.of(bytes.crc32()), bytes.opener());
    }

    public boolean isPicture() {
        return mediaType.startsWith("image/");
    }

    /** Adds the file to an archive, and returns its exact size. */
    public long writeTo(ArchiveWriter archive, String entryName) throws IOException {
        if (crc32.isPresent()) {
            archive.copy(entryName, new ArchiveWriter.Source(size, crc32.getAsLong(), opener));
            return size;
        }
        return archive.write(entryName, out -> {
            try (InputStream in = opener.open()) {
                in.transferTo(out);
            }
        });
    }
}
