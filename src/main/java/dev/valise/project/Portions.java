package dev.valise.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Cuts long reads into portions that fit in memory. */
final class Portions {

    /** The weight that one fetch may bring, unless a single item is heavier. */
    static final long WEIGHT = 2 << 20;

    private Portions() {}

    static <T> List<List<T>> byWeight(List<T> items, ToLongFunction<T> weight) {
        var portions = new ArrayList<List<T>>();
        int start = 0;
        long sum = 0;
        for (int i = 0; i < items.size(); i++) {
            long next = weight.applyAsLong(items.get(i));
            if (i > start && sum + next > WEIGHT) {
                portions.add(items.subList(start, i));
                start = i;
                sum = 0;
            }
            sum += next;
        }
        if (start < items.size()) {
            portions.add(items.subList(start, items.size()));
        }
        return portions;
    }

    static <T> List<List<T>> byCount(List<T> items, int count) {
        var portions = new ArrayList<List<T>>();
        for (int start = 0; start < items.size(); start += count) {
            portions.add(items.subList(start, Math.min(items.size(), start + count)));
        }
        return portions;
    }

    /** Fetches a portion only when the one before is used up, which a stream's iterator does not promise. */
    static <P, T> Iterable<T> lazily(Iterable<P> portions, Function<P, ? extends Iterable<T>> fetch) {
        return () -> new Iterator<>() {
            private final Iterator<P> rest = portions.iterator();
            private Iterator<T> current = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!current.hasNext() && rest.hasNext()) {
                    // Lets go of the last portion before the next one arrives.
                    current = Collections.emptyIterator();
                    current = fetch.apply(rest.next()).iterator();
                }
                return current.hasNext();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return current.next();
            }
        };
    }
}
