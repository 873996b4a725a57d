package dev.valise.storage;

import java.util.concurrent.Semaphore;

/**
 * Counts unfinished background work, and holds back whoever adds too much. Waits ignore interrupts: every piece of
 * work ends soon by itself, and a cancelled import must not clean up while one is still writing.
 */
final class Backlog {

    private final int limit;
    private final Semaphore room;

    Backlog(int limit) {
        this.limit = limit;
        // Fair, so that waiting for all the room is not starved by those who want a little.
        this.room = new Semaphore(limit, true);
    }

    void add() {
        room.acquireUninterruptibly();
    }

    void remove() {
        room.release();
    }

    void awaitEmpty() {
        room.acquireUninterruptibly(limit);
        room.release(limit);
    }
}
