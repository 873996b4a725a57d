package dev.valise.format.bookstack;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of record that have an id. Each kind counts its ids by itself. */
enum Item {
    BOOK,
    CHAPTER,
    PAGE,
    IMAGE,
    ATTACHMENT;

    /** What an archive can be an export of. If it holds several, BookStack takes the first of these. */
    static final List<Item> ROOTS = List.of(BOOK, CHAPTER, PAGE);

    private final String word = name().toLowerCase(Locale.ROOT);

    static Optional<Item> named(String word) {
        return Stream.of(values()).filter(item -> item.word.equals(word)).findFirst();
    }

    static boolean isRoot(String key) {
        return named(key).filter(ROOTS::contains).isPresent();
    }

    String word() {
        return word;
    }

    /** The key of a list of these. */
    String plural() {
        return word + "s";
    }

    /** Whether the key names its chapters or pages, which can be too many to hold in memory. */
    boolean contains(String key) {
        return key.equals("pages") ? this == BOOK || this == CHAPTER : key.equals("chapters") && this == BOOK;
    }
}
