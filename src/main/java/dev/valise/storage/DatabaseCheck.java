package dev.valise.storage;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Refuses a database that Valise cannot work with, before a migration fails on it less clearly. */
final class DatabaseCheck implements BeanPostProcessor {

    private static final int OLDEST_VERSION = 15;
    /** SQL_ASCII converts nothing, so it gives back the UTF-8 that it was sent. */
    private static final Set<String> LOSSLESS_ENCODINGS = Set.of("UTF8", "SQL_ASCII");

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof DataSource database) {
            check(database);
        }
        return bean;
    }

    static void check(DataSource database) {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                ResultSet encoding = statement.executeQuery("SHOW server_encoding")) {
            checkVersion(connection.getMetaData().getDatabaseMajorVersion());
            encoding.next();
            checkEncoding(encoding.getString(1));
        } catch (SQLException e) {
            throw new StorageRefusal(
                    "Valise cannot connect to its database: " + e.getMessage(),
                    "Check that PostgreSQL is running, and the settings spring.datasource.url, .username and"
                            + " .password. Without the first, Valise runs a PostgreSQL of its own.",
                    e);
        }
    }

    static void checkVersion(int major) {
        if (major < OLDEST_VERSION) {
            throw new StorageRefusal(
                    "The database server is PostgreSQL " + major + ", and Valise needs " + OLDEST_VERSION
                            + " or later.",
                    "Upgrade the server, or unset spring.datasource.url to use the embedded PostgreSQL.");
        }
    }

    private static void checkEncoding(String encoding) {
        if (!LOSSLESS_ENCODINGS.contains(encoding)) {
            throw new StorageRefusal(
                    "The database has the encoding " + encoding + ", which cannot hold every character.",
                    "Give Valise a database made with CREATE DATABASE valise ENCODING 'UTF8' TEMPLATE template0.");
        }
    }
}
