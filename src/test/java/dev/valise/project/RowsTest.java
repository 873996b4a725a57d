package dev.valise.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.valise.TestService;
import dev.valise.format.Awkward;
import dev.valise.report.ValiseException;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

class RowsTest {

    private static final Origin ORIGIN = new Origin("things", null, null);
    private static final int DEPTH_LIMIT = 3;

    private final Rows rows = TestService.shared().bean(Rows.class);
    private final TransactionTemplate transactions = TestService.shared().bean(TransactionTemplate.class);
    private final UUID projectId = UUID.randomUUID();
    private final RowReader reader = rows.reader(projectId);

    @AfterEach
    void deleteRows() {
        rows.delete(projectId);
    }

    @Test
    void elementsInAnyOrderBecomeATreeOrderedByRank() {
        write(writer -> {
            add(writer, "late child", "folder", 2);
            add(writer, "last", null, 9);
            add(writer, "orphan", "nobody", 5);
            add(writer, "folder", null, 1);
            add(writer, "early child", "folder", 1);
        });

        assertThat(reader.elements(0, 10))
                .extracting(Element::title, Element::depth, Element::parentId)
                .containsExactly(
                        tuple("folder", 0, null),
                        tuple("early child", 1, id("folder")),
                        tuple("late child", 1, id("folder")),
                        tuple("orphan", 0, null),
                        tuple("last", 0, null));
        assertThat(reader.outline().roots()).map(Outline.Node::title).containsExactly("folder", "orphan", "last");
        assertThat(reader.all(Element.class)).map(Element::title).startsWith("late child", "last");
    }

    @Test
    void aTreeDeeperThanTheLimitLeavesNoRow() {
        assertThatExceptionOfType(ValiseException.class)
                .isThrownBy(() -> write(writer ->
                        IntStream.rangeClosed(0, DEPTH_LIMIT).forEach(i -> add(writer, "e" + i, "e" + (i - 1), 0))))
                .withMessageContaining("valise.limits.depth");

        assertThat(reader.count(Element.class)).isZero();
    }

    @Test
    void anElementOfAProjectThatTheStatisticsDoNotKnowIsFoundByItsKey() {
        write(writer -> IntStream.range(0, 2_000).forEach(i -> add(writer, "e" + i, null, i)));
        JdbcClient jdbc = TestService.shared().jdbc();
        jdbc.sql("analyze element").update();

        List<String> plan = jdbc.sql("explain select * from element where project_id = ? and seq = any('{5,6,7,5000}')")
                .param(UUID.randomUUID())
                .query(String.class)
                .list();

        assertThat(String.join("\n", plan)).contains("element_pkey").doesNotContain("Filter");
    }

    @Test
    void anyStringComesBackAsItWas() {
        write(writer -> Awkward.PIECES.forEach(text -> add(writer, new Body(ORIGIN, null, Syntax.PLAIN, text))));

        assertThat(reader.all(Body.class, "things")).map(Body::content).isEqualTo(Awkward.PIECES);
    }

    @Test
    void moreRowsThanOneFetchBringsComeBackWholeAndInOrder() {
        List<String> texts = IntStream.range(0, 10_500)
                .mapToObj(i -> i + "x".repeat(i % 500))
                .toList();

        write(writer -> texts.forEach(text -> add(writer, new Extra(new Origin("things", null, text), null))));

        assertThat(reader.all(Extra.class)).map(Row::remainder).isEqualTo(texts);
        assertThat(reader.all(Extra.class, "others")).isEmpty();
    }

    @Test
    void manyRowsAreInsertedByFewStatements() {
        write(writer -> IntStream.range(0, 1_000).forEach(i -> add(writer, new Extra(ORIGIN, null))));

        // PostgreSQL notes in each row which command of its transaction made it.
        assertThat(TestService.shared()
                        .jdbc()
                        .sql("select count(distinct cmin::text) from extra where project_id = ?")
                        .param(projectId)
                        .query(Integer.class)
                        .single())
                .isBetween(1, 30);
    }

    @Test
    void aDossierHasTheRowsOfItsElementAndNoOthers() {
        write(writer -> {
            add(writer, "one", null, 0);
            add(writer, "two", null, 0);
            add(writer, new Body(ORIGIN, id("two"), Syntax.HTML, "<p>Two</p>"));
            add(writer, new Tag(ORIGIN, id("tag"), "draft", null, null));
            add(writer, new Tagging(ORIGIN, id("one"), id("tag")));
            add(writer, Asset.link(ORIGIN, id("one"), id("link"), "Home", "https://example.org"));
            add(
                    writer,
                    new Relationship(
                            ORIGIN, id("one"), id("tie"), id("two"), new Relationship.Type("k", "Knows", null), null));
        });

        assertThat(reader.dossiers(reader.outline().nodes()))
                .extracting(
                        dossier -> dossier.bodies().size(),
                        dossier -> dossier.tags().size(),
                        dossier -> dossier.assets().size(),
                        dossier -> dossier.relationships().size())
                .containsExactly(tuple(0, 1, 1, 1), tuple(1, 0, 0, 1));
    }

    private void write(Consumer<RowWriter> content) {
        transactions.executeWithoutResult(transaction -> {
            try (RowWriter writer = rows.writer(projectId)) {
                content.accept(writer);
                writer.finish(DEPTH_LIMIT);
            }
        });
    }

    private void add(RowWriter writer, String title, String parent, long rank) {
        var element = new Element(ORIGIN, id(title), parent == null ? null : id(parent), Kind.DOCUMENT, "note", title);
        writer.number(element, rank);
        writer.write(element);
    }

    private static void add(RowWriter writer, Row row) {
        writer.number(row);
        writer.write(row);
    }

    private UUID id(String name) {
        return new UUID(projectId.getMostSignificantBits(), name.hashCode());
    }
}
