package dev.valise.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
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

    @Test
    void aBucketTakesThePlaceOfFiles() {
        TestBucket bucket = TestBucket.create();
        Stream<String> settings = Stream.concat(
                Stream.of(settingsFor(TestDatabase.create())),
                bucket.settings().entrySet().stream().map(setting -> "--" + setting));

        try (var context = start(settings.toArray(String[]::new));
                BlobStore.Batch batch = context.getBean(BlobStore.class).begin()) {
            batch.put("projects/p/blob", InputStream.nullInputStream());
            batch.sync();
        }

        assertThat(bucket.keys()).containsExactly("projects/p/blob");
        assertThat(data.resolve("blobs")).isEmptyDirectory();
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aRefusalIsPrintedWithoutAStackTrace(CapturedOutput output) throws IOException {
        DataDirectory first = DataDirectory.open(data);

        assertThatThrownBy(this::start).isInstanceOf(StorageRefusal.class);

        assertThat(output)
                .contains("Another Valise is running", "--valise.data-dir")
                .doesNotContain("\tat ");
        first.close();
    }

    @Test
    void aDatabaseThatWouldLoseCharactersIsRefusedAndTheDirectoryIsFreeAgain() throws IOException {
        TestDatabase latin =
                TestDatabase.create("ENCODING 'LATIN1' LOCALE 'C' LOCALE_PROVIDER libc TEMPLATE template0");

        assertThatThrownBy(() -> start(settingsFor(latin))).rootCause().hasMessageContaining("encoding LATIN1");

        DataDirectory.open(data).close();
    }

    @Test
    void aServerOlderThan15IsRefused() {
        DatabaseCheck.checkVersion(15);

        assertThatThrownBy(() -> DatabaseCheck.checkVersion(14)).hasMessageContaining("PostgreSQL 14");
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
