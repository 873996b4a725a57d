package dev.valise.storage;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.StringUtils;

/** Chooses the blob store. The data directory and the embedded PostgreSQL come from {@link StorageStarter}. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(S3Settings.class)
class StorageConfiguration {

    @Bean
    static DatabaseCheck databaseCheck() {
        return new DatabaseCheck();
    }

    @Bean
    BlobStore blobStore(DataDirectory directory, S3Settings s3) {
        return StringUtils.hasText(s3.bucket())
                ? S3BlobStore.connect(s3, directory.tmp())
                : FileBlobStore.durable(directory.blobs());
    }
}
