package dev.valise.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.Client;
import dev.valise.TestService;
import dev.valise.archive.TestArchive;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test of the web page. It also fails if the console shows an error or a violation of the content policy. */
abstract class InBrowser {

    final Client service = TestService.shared().client();
    /** No other project of the shared service has this in its name. */
    final String name = "Ferry " + UUID.randomUUID();

    Visitor visitor;

    private final List<String> expectedErrors = new ArrayList<>();

    @BeforeAll
    static void needABrowser() {
        Chromium.shared();
    }

    @BeforeEach
    void arrive(@TempDir Path folder) {
        visitor = new Visitor(Chromium.shared(), folder);
        visitor.resize(1280, 800);
    }

    @AfterEach
    void leaveAQuietConsole() {
        visitor.browser().get("about:blank");
        assertThat(visitor.consoleErrors())
                .filteredOn(error -> expectedErrors.stream().noneMatch(error::contains))
                .isEmpty();
    }

    /** The browser logs every refused request, even one that the page deals with. */
    void expectRefusal(int status) {
        expectError("the server responded with a status of " + status);
    }

    void expectError(String words) {
        expectedErrors.add(words);
    }

    /** Imports over the API, and opens the project's overview. Returns its id. */
    String openProject(TestArchive archive) {
        String id = service.importArchive(archive.zip(), "name=" + name).id();
        visitor.open(service, "#/projects/" + id);
        return id;
    }

    void read(String title) {
        visitor.press("[role=tree]", title);
        visitor.see(".pane h1", title);
    }

    /** A small vault with a folder, a tag, a picture, links and a text longer than the screen. */
    static TestArchive ferryNotes() throws IOException {
        String crossing = """
                ---
                tags: [river]
                ---
                Ask about [[Harbour#Fees für Boote|the fees]].

                ![Chart](chart.png)
                """;
        String screens = "Gulls.\n\n".repeat(80);
        return TestArchive.empty()
                .with("Crossing.md", crossing)
                .with("Places/Harbour.md", screens + "## Fees für Boote\n\n" + screens)
                .with("Places/Weir.md", "Loud in spring.\n")
                .with("chart.png", picture());
    }

    static byte[] picture() throws IOException {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB), "png", png);
        return png.toByteArray();
    }
}
