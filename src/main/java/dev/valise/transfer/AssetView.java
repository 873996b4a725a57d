package dev.valise.transfer;

import dev.valise.project.Asset;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A stored file as the API shows it. */
@Schema(name = "Asset")
public record AssetView(
        UUID id,
        @Nullable UUID elementId,
        Asset.Role role,
        String filename,
        String mediaType,
        long size,
        String sha256) {

    /** Leaves out those that have no bytes. */
    static List<AssetView> of(List<Asset> assets) {
        return assets.stream().flatMap(asset -> of(asset).stream()).toList();
    }

    private static Optional<AssetView> of(Asset asset) {
        return Optional.ofNullable(asset.blob())
                .map(blob -> new AssetView(
                        asset.id(),
                        asset.elementId(),
                        asset.role(),
                        asset.filename(),
                        blob.mediaType(),
                        blob.size(),
                        blob.sha256()));
    }
}
