package dev.valise.archive;

import dev.valise.report.Findings;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A listed ZIP or tar, whose file stays open until this is closed. */
final class IndexedArchive implements Archive {

    private final PackedFile file;
    private final List<Entry> entries;
    private final List<String> emptyFolders;
    private final List<String> wrappingFolders;
    private final EntryFinder finder;
    private final String comment;
    private final Limits limits;

    IndexedArchive(PackedFile file, Listing listing, String comment, Limits limits, Findings findings) {
        this.file = file;
        this.entries = Collections.unmodifiableList(listing.files());
        this.emptyFolders = listing.emptyFolders();
        this.wrappingFolders = listing.wrappingFolders();
        this.finder = new EntryFinder(listing, findings);
        this.comment = comment;
        this.limits = limits;
    }

    @Override
    public List<Entry> entries() {
        return entries;
    }

    @Override
    public List<String> emptyFolders() {
        return emptyFolders;
    }

    @Override
    public Optional<Entry> find(String path) {
        return finder.find(path);
    }

    @Override
    public Optional<String> wrappingFolder() {
        return wrappingFolders.stream().reduce((outer, inner) -> inner);
    }

    @Override
    public List<String> wrappingFolders() {
        return wrappingFolders;
    }

    @Override
    public Optional<String> comment() {
        return Optional.of(comment).filter(text -> !text.isEmpty());
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
