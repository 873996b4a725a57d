package dev.valise;

import static org.awaitility.Awaitility.await;

import dev.valise.storage.TestDatabase;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/** Holds imports at a known point: their files are written, and they wait to insert the rows for them. */
public final class TableLock implements AutoCloseable {

    private final Connection connection;

    public TableLock(TestDatabase database) throws SQLException {
        connection = database.connect();
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("lock table asset in share mode");
        }
    }

    public void awaitImports(int count) {
        await().atMost(Duration.ofMinutes(1)).until(() -> waiting() >= count);
    }

    private int waiting() throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "select count(*) from pg_locks where relation = 'asset'::regclass and not granted")) {
            row.next();
            return row.getInt(1);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
