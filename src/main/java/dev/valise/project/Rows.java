package dev.valise.project;

import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The content of all projects. */
@Component
public class Rows {

    private static final List<Class<? extends Row>> TYPES = List.of(
            Element.class,
            Body.class,
            Asset.class,
            Tag.class,
            Tagging.class,
            Relationship.class,
            Snapshot.class,
            Extra.class);

    private final Sessions sessions;
    private final JdbcClient jdbc;

    Rows(Sessions sessions, JdbcClient jdbc) {
        this.sessions = sessions;
        this.jdbc = jdbc;
    }

    /** Must be called within a transaction. */
    public RowWriter writer(UUID projectId) {
        return new RowWriter(projectId, sessions.join());
    }

    public RowReader reader(UUID projectId) {
        return new RowReader(projectId, sessions, jdbc);
    }

    /** Must be called within the transaction that deletes the project. */
    public void delete(UUID projectId) {
        for (Class<? extends Row> type : TYPES) {
            jdbc.sql("delete from " + table(type) + " where project_id = ?")
                    .param(projectId)
                    .update();
        }
    }

    static String table(Class<? extends Row> type) {
        return type.getSimpleName().toLowerCase(Locale.ROOT);
    }
}
