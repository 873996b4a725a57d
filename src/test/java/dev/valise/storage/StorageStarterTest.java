package dev.valise.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.JdbcTemplate;

class StorageStarterTest {

    @TempDir
    Path data;

    @Test
    void withoutSettingsTheOrdinaryPoolRunsOnAnEmbeddedServerThatStopsWithTheContext() {
        try (var context = start("--spring.datasource.hikari.maximum-pool-size=3")) {
            HikariDataSource pool = context.getBean(HikariDataSource.class);

            assertThat(pool.getMaximumPoolSize()).isEqualTo(3);
            assertThat(new JdbcTemplate(pool).queryForObject("SHOW data_directory", String.class))
                    .endsWith("postgres");
            assertThat(context.getBean(BlobStore.class)).isInstanceOf(FileBlobStore.class);
            assertThat(data.resolve("postgres/postmaster.pid")).exists();
        }
        assertThat(data.resolve("postgres/postmaster.pid")).doesNotExist();
    }

    @Test
    void aDatasourceUrlKeepsTheEmbeddedServerAway() {
        TestDatabase database = TestDatabase.create();

        try (var context = start(settingsFor(database))) {
            assertThat(context.getBean(HikariDataSource.class).getJdbcUrl()).isEqualTo(database.url());
            assertThat(data).isDirectoryNotContaining("glob:**/postgres*");
        }
    }

    private static String[] settingsFor(TestDatabase database) {
        return new String[] {
            "--spring.datasource.url=" + database.url(),
            "--spring.datasource.username=" + database.username(),
            "--spring.datasource.password=" + database.password()
        };
    }

    private ConfigurableApplicationContext start(String... settings) {
        return new SpringApplicationBuilder(Storage.class)
                .web(WebApplicationType.NONE)
                .run(Stream.concat(
                                Stream.of("--valise.data-dir=" + data, "--spring.main.banner-mode=off"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    @Import(StorageConfiguration.class)
    @ImportAutoConfiguration(DataSourceAutoConfiguration.class)
    static class Storage {}
}
