package dev.valise.format.markdown;

/** The collections that a vault's rows are stored in. The source id of a note, file or folder is its path. */
final class Stored {

    static final String TREE = "tree";
    static final String NOTES = "notes";
    /** The note that describes the project. */
    static final String ABOUT = "about";

    static final String FILES = "files";
    static final String EMPTY_FOLDERS = "empty folders";
    static final String TAGS = "tags";

    private Stored() {}
}
