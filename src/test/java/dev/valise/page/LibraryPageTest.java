package dev.valise.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.archive.TestArchive;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class LibraryPageTest extends InBrowser {

    private static final byte[] NOTE =
            TestArchive.empty().with("Note.md", "Ebb.").zip();

    @Test
    void aSearchIsPagedAndCanBeBookmarked() {
        service.importArchive(NOTE, "name=Something else").id();
        for (int number = 1; number <= 25; number++) {
            service.importArchive(NOTE, "name=" + name + " no. " + number).id();
        }
        visitor.open(service, "");

        visitor.enter("input[type=search]", name + " no. 7");
        visitor.until("one is left", () -> visitor.count(".card") == 1);
        visitor.browser().navigate().refresh();
        visitor.see(".card", "Markdown");
        assertThat(visitor.texts(".card h2")).containsExactly(name + " no. 7");

        visitor.enter("input[type=search]", name);
        visitor.press("#view", "Show more");
        visitor.seeFocusOn(".card:nth-child(25):last-child a");
        assertThat(visitor.texts(".card h2")).startsWith(name + " no. 25").endsWith(name + " no. 1");
    }

    @Test
    void aProjectIsRenamedFromItsCard() {
        String id = service.importArchive(NOTE, "name=" + name).id();
        visitor.open(service, "");

        visitor.press(".card", "Rename");
        visitor.type("Low water", Keys.ENTER);

        visitor.see(".card h2", "Low water");
        visitor.seeFocusOn(".card:first-child a");
        assertThat(service.get("/projects/" + id).field("name")).isEqualTo("Low water");
    }

    @Test
    void deletingAsksFirstAndLeavesADeadBookmarkExplained() {
        expectRefusal(404);
        String id = openProject(TestArchive.of(NOTE));

        visitor.press(".pane", "Delete");
        // The harmless answer has the focus.
        visitor.type(Keys.ENTER);
        visitor.seeNo("dialog");
        service.get("/projects/" + id).expect(200);

        visitor.press(".pane", "Delete");
        visitor.press("dialog", "Delete");
        visitor.see("#toast", "Deleted");
        visitor.seeNo(".project");
        service.get("/projects/" + id).expect(404);

        visitor.open(service, "#/projects/" + id);
        visitor.see("h1", "This is not in your library");
    }
}
