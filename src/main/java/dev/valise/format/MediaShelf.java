package dev.valise.format;

import dev.valise.archive.ArchiveWriter;
import dev.valise.archive.Scratch;
import dev.valise.project.Asset;
import dev.valise.report.Finding;
import dev.valise.report.FindingCode;
import dev.valise.report.Findings;
import dev.valise.report.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The files of a conversion: the stored ones, and those that it makes on the way. */
final class MediaShelf {

    private final StoredProject stored;
    private final Scratch scratch;
    private final Map<UUID, Media> files = new LinkedHashMap<>();
    private final Map<UUID, List<Media>> byElement = new HashMap<>();

    MediaShelf(StoredProject stored, Scratch scratch) {
        this.stored = stored;
        this.scratch = scratch;
    }

    void stock(Presenter presenter, Findings findings) throws IOException {
        for (Asset asset : stored.all(Asset.class)) {
            if (asset.role() == Asset.Role.INTERNAL) {
                continue;
            }
            Place place = findings.at(Finding.shorten(asset.filename()));
            Optional<Media> file = Media.of(asset, stored);
            if (file.isPresent()) {
                add(presenter.usable(file.get(), place));
            } else if (asset.address() == null) {
                place.warning(FindingCode.MISSING_FILE, "The imported archive listed this file, but did not hold it.");
            }
        }
    }

    /** Equal bytes give one file. */
    Media addEmbedded(byte[] bytes, @Nullable UUID elementId) {
        UUID id = stored.ids()
                .of("embedded", HexFormat.of().formatHex(Ids.sha256().digest(bytes)));
        return find(id).orElseGet(() -> {
            String type = MediaTypes.sniff(bytes, "");
            Asset.Role role = type.startsWith("image/") ? Asset.Role.IMAGE : Asset.Role.ATTACHMENT;
            String stem = Optional.ofNullable(elementId)
                    .flatMap(stored.outline()::find)
                    .map(node -> node.title())
                    .orElse("embedded");
            String extension =
                    MediaTypes.extension(type).map(usual -> "." + usual).orElse("");
            return addMade(id, elementId, role, stem + extension, bytes);
        });
    }

    Media addMade(UUID id, @Nullable UUID elementId, Asset.Role role, String filename, byte[] bytes) {
        Path file = scratch.newFile();
        try {
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var crc = new CRC32();
        crc.update(bytes);
        var source = new ArchiveWriter.Source(bytes.length, crc.getValue(), () -> Files.newInputStream(file));
        Media made = Media.of(id, elementId, role, filename, MediaTypes.sniff(bytes, filename), source);
        add(made);
        return made;
    }

    Optional<Media> find(UUID id) {
        return Optional.ofNullable(files.get(id));
    }

    List<Media> of(UUID elementId) {
        return List.copyOf(byElement.getOrDefault(elementId, List.of()));
    }

    List<Media> all() {
        return List.copyOf(files.values());
    }

    private void add(Media file) {
        files.put(file.id(), file);
        if (file.elementId() != null) {
            byElement
                    .computeIfAbsent(file.elementId(), id -> new ArrayList<>(1))
                    .add(file);
        }
    }
}
