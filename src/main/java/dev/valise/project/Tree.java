package dev.valise.project;

import dev.valise.report.ValiseException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Works out the tree's order, so that a format can hand over elements in whatever order it meets them. Each is
 * inserted as if it had come in tree order; only those that did not are moved afterwards.
 */
final class Tree {

    private static final int MOVES_AT_ONCE = 10_000;
    private static final Comparator<Node> LAST_FIRST = Comparator.<Node>comparingLong(node -> node.rank)
            .thenComparingInt(node -> node.seq)
            .reversed();

    private final Map<UUID, Node> nodes = new HashMap<>();
    private int added;

    void add(Element element, long rank) {
        Node parent = nodes.get(element.parentId());
        int depth = parent == null ? 0 : parent.depth + 1;
        element.placeInTree(element.seq(), depth);
        nodes.put(element.id(), new Node(element.seq(), element.parentId(), rank, depth));
        added++;
    }

    /** An element whose parent never came goes to the top of the tree. */
    void settle(int depthLimit, Consumer<List<Move>> mover) {
        var pending = new ArrayDeque<Visit>();
        push(link(), 0, pending);
        var moves = new ArrayList<Move>();
        int position = 0;
        for (; !pending.isEmpty(); position++) {
            Visit visit = pending.pop();
            Node node = visit.node();
            if (visit.depth() >= depthLimit) {
                throw ValiseException.limitExceeded(
                        "The project's tree is deeper than " + depthLimit + " levels", "valise.limits.depth");
            }
            boolean orphan = visit.depth() == 0 && node.parentId != null;
            if (orphan || node.seq != position || node.depth != visit.depth()) {
                moves.add(new Move(node.seq, position, visit.depth()));
            }
            if (moves.size() == MOVES_AT_ONCE) {
                mover.accept(moves);
                moves.clear();
            }
            push(node.children, visit.depth() + 1, pending);
        }
        if (position != added) {
            throw new IllegalStateException("The format let a parent cycle or a repeated element id through");
        }
        if (!moves.isEmpty()) {
            mover.accept(moves);
        }
    }

    private List<Node> link() {
        var roots = new ArrayList<Node>();
        for (Node node : nodes.values()) {
            Node parent = nodes.get(node.parentId);
            (parent == null ? roots : parent.children).add(node);
        }
        return roots;
    }

    private static void push(List<Node> siblings, int depth, ArrayDeque<Visit> pending) {
        siblings.sort(LAST_FIRST);
        siblings.forEach(node -> pending.push(new Visit(node, depth)));
    }

    private static final class Node {
        private final int seq;
        private final @Nullable UUID parentId;
        private final long rank;
        private final int depth;
        private final List<Node> children = new ArrayList<>();

        Node(int seq, @Nullable UUID parentId, long rank, int depth) {
            this.seq = seq;
            this.parentId = parentId;
            this.rank = rank;
            this.depth = depth;
        }
    }

    private record Visit(Node node, int depth) {}

    record Move(int seq, int position, int depth) {

        static void apply(List<Move> moves, UUID projectId, Connection connection) throws SQLException {
            // One statement a row: a join against a list invites a quadratic plan, as no statistics know these rows.
            try (PreparedStatement update = connection.prepareStatement("""
                    update element set position = ?, depth = ?, parent_id = case when ? then parent_id end
                    where project_id = ? and seq = ?""")) {
                for (Move move : moves) {
                    update.setInt(1, move.position());
                    update.setInt(2, move.depth());
                    update.setBoolean(3, move.depth() > 0);
                    update.setObject(4, projectId);
                    update.setInt(5, move.seq());
                    update.addBatch();
                }
                update.executeBatch();
            }
        }
    }
}
