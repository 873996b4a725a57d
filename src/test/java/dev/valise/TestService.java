package dev.valise;

import dev.valise.storage.TestDatabase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The whole service within the test's JVM, on a database and a data directory of its own. */
public final class TestService implements AutoCloseable {

    private static final List<String> TABLES =
            List.of("element", "body", "asset", "tag", "tagging", "relationship", "snapshot", "extra");

    private static TestService shared;

    static {
        // Only a failing test waits this long, and a busy machine must not fail one.
        Awaitility.setDefaultTimeout(Duration.ofSeconds(45));
    }

    private final Path dataDirectory;
    private final TestDatabase database;
    private final ConfigurableApplicationContext context;

    private TestService(Path dataDirectory, TestDatabase database, ConfigurableApplicationContext context) {
        this.database = database;
        this.dataDirectory = dataDirectory;
        this.context = context;
    }

    /** One for all tests that need no settings. They run one after another, and must not count on an empty library. */
    public static synchronized TestService shared() {
        if (shared == null) {
            shared = start();
        }
        return shared;
    }

    /** Each setting is written {@code name=value}. */
    public static TestService start(String... settings) {
        return start(TestDatabase.create(), settings);
    }

    public static TestService start(TestDatabase database, String... settings) {
        try {
            Path directory = Files.createTempDirectory(Files.createDirectories(Path.of("target", "test-data")), "");
            var all = new ArrayList<>(List.of(
                    "server.port=0",
                    "valise.data-dir=" + directory,
                    "spring.datasource.url=" + database.url(),
                    "spring.datasource.username=" + database.username(),
                    "spring.datasource.password=" + database.password(),
                    "springdoc.api-docs.enabled=false",
                    "logging.level.root=warn"));
            for (String setting : settings) {
                all.removeIf(earlier -> earlier.startsWith(setting.substring(0, setting.indexOf('=') + 1)));
                all.add(setting);
            }
            String[] arguments = all.stream().map(setting -> "--" + setting).toArray(String[]::new);
            return new TestService(directory, database, SpringApplication.run(Valise.class, arguments));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Client client() {
        return Client.at(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    public JdbcClient jdbc() {
        return bean(JdbcClient.class);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public TestDatabase database() {
        return database;
    }

    public Path dataDirectory() {
        return dataDirectory;
    }

    /** A line for each table with its number of rows, and one for each blob: equal before and after means no trace. */
    public List<String> stored() {
        var lines = new ArrayList<String>();
        Stream.concat(TABLES.stream(), Stream.of("project", "loose_folder"))
                .forEach(table -> lines.add(table + " "
                        + jdbc().sql("select count(*) from " + table)
                                .query(Long.class)
                                .single()));
        lines.addAll(below("blobs", 2));
        return lines;
    }

    /** Working files are removed just after the answer is sent, so wait for this to become empty. */
    public List<String> workingFiles() {
        return below("tmp", 1);
    }

    private List<String> below(String folder, int fromDepth) {
        Path root = dataDirectory.resolve(folder);
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(path -> path.getNameCount() - root.getNameCount() >= fromDepth)
                    .map(Path::toString)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of("changing: " + e);
        }
    }

    @Override
    public void close() {
        context.close();
    }
}
