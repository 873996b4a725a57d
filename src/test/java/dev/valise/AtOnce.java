package dev.valise;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Does things side by side, each on a thread of its own. */
public final class AtOnce {

    private AtOnce() {}

    public static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    public static <T> List<T> run(int times, Supplier<T> work) {
        List<CompletableFuture<T>> running =
                Stream.generate(() -> start(work)).limit(times).toList();
        return running.stream().map(CompletableFuture::join).toList();
    }
}
