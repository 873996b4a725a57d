package dev.valise.format.inkweld;

import dev.valise.format.Export;
import dev.valise.format.Migrations;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ObjectNode;

/**
 * Says which migrations apply when. A project is stored in the version it came in, so that it can come back unchanged.
 * A step therefore runs at import if it starts below the oldest version that can be written, and otherwise in an
 * export that asks for a newer version.
 */
final class Versions {
    static final int OLDEST_WRITTEN = 1;
    static final int CURRENT = 2;
    static final List<String> WRITTEN = IntStream.rangeClosed(OLDEST_WRITTEN, CURRENT)
            .mapToObj(String::valueOf)
            .toList();

    private final Migrations<InkweldMigration> migrations;

    Versions(List<InkweldMigration> steps) {
        migrations = new Migrations<>("Inkweld", CURRENT, steps);
    }

    /** Refuses a version from which no unbroken chain leads to the current one. */
    Upgrade between(long from, int to) {
        return new Upgrade(
                migrations.from(from).stream().filter(step -> step.from() < to).toList());
    }

    /** The version that the caller chose for an export, if any. */
    static int chosen(Export export, int otherwise) {
        return export.version() == null ? otherwise : Integer.parseInt(export.version());
    }

    /** Steps in their order. */
    record Upgrade(List<InkweldMigration> steps) {
        static final Upgrade NONE = new Upgrade(List.of());

        ObjectNode apply(ListFile file, ObjectNode record) {
            for (InkweldMigration step : steps) {
                step.apply(file, record);
            }
            return record;
        }
    }
}
