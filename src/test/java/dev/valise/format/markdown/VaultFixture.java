package dev.valise.format.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.valise.archive.TestArchive;
import dev.valise.format.Awkward;

/** Builds vaults for tests. */
public final class VaultFixture {

    private TestArchive files = TestArchive.empty();

    private VaultFixture() {}

    /** A folder of notes that Obsidian has never opened. */
    public static VaultFixture folder() {
        return new VaultFixture();
    }

    public static VaultFixture vault() {
        return folder().file(".obsidian/app.json", "{\"spellcheck\":true}");
    }

    /** A sound vault with some of everything, in a folder of this name. */
    public static TestArchive sample(String name) {
        return vault().note("Harbour", """
                        ---
                        title: The Harbour
                        order: 1
                        tags: [place, coast/north]
                        aliases: Old Port
                        keeper: "[[Marit]]"
                        ---
                        Boats leave at **dawn**, when [[Marit|the keeper]] rings the bell. #weather

                        ![[chart.png|120]]

                        ## Tides

                        | Day | High water |
                        |---|---|
                        | Monday | early |

                        > [!warning] Sandbank
                        > Stay east of the buoy.[^1]

                        [^1]: It moves every winter.
                        """)
                .note("People/People", "Everyone who lives by the water.\n")
                .note("People/Marit", """
                        ---
                        tags: person
                        ---
                        She knows [the tides](../Harbour.md#Tides) by heart. ^knows

                        - [x] Mend the bell rope
                        - [ ] Read [the timetable](../files/timetable.pdf)
                        """)
                .note("People/Crew/Oskar", "Rows the ferry.\r\n\r\n![[Marit#^knows]]\r\n")
                .note("Log/Day 2", "Fog until noon.\n")
                .note("Log/Day 10", "Clear skies. See [[Day 2]].\n")
                .file("files/chart.png", Awkward.png(0x2255aa))
                .file("files/timetable.pdf", "%PDF-1.4 ferries")
                .file(".trash/Draft.md", "Thrown away.\n")
                .in(name);
    }

    /** Adds a note, at a path without the extension. */
    public VaultFixture note(String path, String text) {
        return file(path + ".md", text);
    }

    public VaultFixture file(String path, String text) {
        return file(path, text.getBytes(UTF_8));
    }

    public VaultFixture file(String path, byte[] content) {
        files = files.with(path, content);
        return this;
    }

    public VaultFixture emptyFolder(String path) {
        return file(path + "/", "");
    }

    public TestArchive archive() {
        return files;
    }

    /** Inside a wrapping folder, as when the vault's own folder is zipped. */
    public TestArchive in(String folder) {
        return files.renamed(path -> folder + "/" + path);
    }

    public byte[] zip() {
        return files.zip();
    }
}
