package dev.valise.storage;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Chooses the blob store. The data directory and the embedded PostgreSQL come from {@link StorageStarter}. */
@Configuration(proxyBeanMethods = false)
class StorageConfiguration {

    @Bean
    static DatabaseCheck databaseCheck() {
        return new DatabaseCheck();
    }

    @Bean
    BlobStore blobStore(DataDirectory directory) {
        return FileBlobStore.durable(directory.blobs());
    }
}
