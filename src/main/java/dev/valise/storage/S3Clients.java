package dev.valise.storage;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.Optional;
import org.springframework.util.StringUtils;
import software.amazon.awssdk.core.SdkSystemSetting;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.http.apache5.Apache5HttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;

/** Sets up the AWS SDK to speak only what S3-compatible stores understand as well. */
final class S3Clients {

    /** A download keeps its connection for as long as its reader takes, so there are many more than are ever busy. */
    private static final int CONNECTIONS = 512;

    private S3Clients() {}

    static S3Client create(S3Settings settings) {
        URI endpoint = settings.endpoint();
        S3ClientBuilder builder = S3Client.builder()
                .httpClientBuilder(Apache5HttpClient.builder()
                        .maxConnections(CONNECTIONS)
                        // It would cost each small file a second round trip.
                        .expectContinueEnabled(false))
                // Many stores refuse the SDK's newer checksums and its chunked bodies.
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                .overrideConfiguration(overrides -> overrides.addExecutionInterceptor(new Md5Deletes()))
                .serviceConfiguration(s3 -> s3.chunkedEncodingEnabled(false))
                .forcePathStyle(requireNonNullElse(settings.pathStyle(), endpoint != null));
        if (endpoint != null) {
            builder.endpointOverride(endpoint);
        }
        region(settings).map(Region::of).ifPresent(builder::region);
        return builder.build();
    }

    private static Optional<String> region(S3Settings settings) {
        if (StringUtils.hasText(settings.region())) {
            return Optional.ofNullable(settings.region());
        }
        if (settings.endpoint() == null) {
            return Optional.empty();
        }
        // Most other stores have no regions, but a request cannot be signed without one.
        return Optional.of(SdkSystemSetting.AWS_REGION.getStringValue().orElse(Region.US_EAST_1.id()));
    }
}
