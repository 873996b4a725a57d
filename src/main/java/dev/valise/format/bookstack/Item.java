package dev.valise.format.bookstack;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of record that have an id. Each kind counts its ids by itself. */
enum Item {
    BOOK("book", List.of("chapters", "pages")),
    CHAPTER("chapter", List.of("pages")),
    PAGE("page", List.of()),
    IMAGE("image", List.of()),
    ATTACHMENT("attachment", List.of());

    /** What an archive can be an export of. If it holds several, BookStack takes the first of these. */
    static final List<Item> ROOTS = List.of(BOOK, CHAPTER, PAGE);

    private final String word;
    private final List<String> contents;

    Item(String word, List<String> contents) {
        this.word = word;
        this.contents = contents;
    }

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
        return contents.contains(key);
    }
}
