package dev.valise.storage;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Where blobs go instead of the data directory.
 *
 * @param bucket unset to keep blobs as files
 * @param endpoint the address of an S3-compatible store; unset for Amazon S3
 * @param region unset for the AWS SDK's own choice
 * @param pathStyle whether the bucket is named in the path rather than the host; unset for "if there is an endpoint"
 */
@ConfigurationProperties("valise.storage.s3")
record S3Settings(
        @Nullable String bucket,
        @Nullable URI endpoint,
        @Nullable String region,
        @Nullable Boolean pathStyle) {}
