package dev.valise.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.format.inkweld.InkweldFixture;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

class ProjectPageTest extends InBrowser {

    private static final String IS_IN_VIEW =
            "arguments[0].getBoundingClientRect().top > 0 && arguments[0].getBoundingClientRect().bottom < innerHeight";

    @Test
    void aLinkLeadsToItsHeadingAndBookmarksBackAndForwardWork() throws IOException {
        openProject(ferryNotes());
        read("Crossing");
        assertThat(visitor.texts(".tag")).containsExactly("river");

        visitor.press(".prose", "the fees");
        seeTheFees();
        visitor.browser().navigate().back();
        visitor.see(".pane h1", "Crossing");
        visitor.browser().navigate().forward();
        seeTheFees();
        visitor.browser().navigate().refresh();
        seeTheFees();
        assertThat(visitor.browser().getTitle()).startsWith("Harbour");
        visitor.see(".trail", "Places");
    }

    private void seeTheFees() {
        visitor.see("[role=treeitem][aria-selected=true]", "Harbour");
        visitor.until("the heading is in view", () -> visitor.holds(IS_IN_VIEW, visitor.see(".prose h2", "Fees")));
    }

    @Test
    void relationshipsLeadToTheOtherEndAndSnapshotsCanBeRead() {
        var novel = new InkweldFixture("Tides");
        novel.document("night", "Night", null, InkweldFixture.paragraph("The ferry sailed."));
        novel.document("dawn", "Dawn", null, InkweldFixture.paragraph("It came back."));
        novel.relationshipType("sequel", "Follows", "Leads to");
        novel.relationship("tie", "dawn", "sequel", "night");
        novel.snapshot("night", "First draft", "<paragraph>The ferry sank.</paragraph>");
        openProject(novel.archive());
        read("Dawn");

        visitor.see(".relationships", "Follows");
        visitor.press(".relationships", "Night");
        visitor.see(".relationships", "Leads to");
        visitor.press(".snapshots", "First draft");
        visitor.see(".prose", "The ferry sank.");
        visitor.press(".pane", "Back to the current text");
        visitor.see(".prose", "The ferry sailed.");
    }

    @Test
    void anExportSaysWhatItLosesAndTakesItsOptions() throws IOException {
        String table = "<table><tr><td>Skiff</td><td>Two coins</td></tr></table>";
        openProject(Books.ofPages(IntStream.rangeClosed(1, 9).mapToObj(n -> Books.page("Fees " + n, table))));
        visitor.press(".project-bar", "Export");

        visitor.press("dialog", "Inkweld");
        visitor.see("dialog .finding-group.warning[open]", "Tables that become plainer");
        assertThat(visitor.count(".warning .places li")).isLessThan(9);
        visitor.press("dialog", "Show 3 more");
        visitor.see(".warning .places li", "Fees 9");

        new Select(visitor.see("dialog select")).selectByVisibleText("Version 1");
        assertThat(visitor.download().json("manifest.json").get("version").asInt())
                .isEqualTo(1);
    }

    @Test
    void theTreeIsWalkedAndFilteredByKeyboard() throws IOException {
        openProject(ferryNotes());
        visitor.see("[role=treeitem]", "Weir");

        visitor.see("[role=tree]").sendKeys("pl", Keys.ARROW_LEFT);
        visitor.see("[role=treeitem].active[aria-expanded=false]", "Places");
        assertThat(visitor.texts("[role=treeitem]")).containsExactlyInAnyOrder("Crossing", "Places");

        visitor.type(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_DOWN, Keys.ENTER);
        visitor.see(".prose", "Loud in spring.");
        visitor.seeFocusOn("[role=tree]");

        visitor.enter(".sidebar input", "HARB");
        assertThat(visitor.texts("[role=treeitem]")).containsExactly("Places", "Harbour");
        visitor.type(Keys.ENTER, Keys.ENTER);
        visitor.see(".pane h1", "Harbour");
    }

    @Test
    void twentyThousandSiblingsKeepTheDocumentSmall() {
        openProject(Books.ofPages(IntStream.rangeClosed(1, 20_000).mapToObj(n -> Books.page("Day " + n, ""))));
        visitor.see("[role=tree][aria-busy=false] [aria-setsize='20000']");
        visitor.see(".pane .contents");
        assertThat(visitor.count("*")).isLessThan(1_500);

        visitor.see("[role=tree]").sendKeys(Keys.END, Keys.ENTER);
        visitor.see(".pane h1", "Day 20000");
        visitor.browser().navigate().refresh();
        assertThat(visitor.holds(IS_IN_VIEW, visitor.see("[aria-selected=true][aria-posinset='20000']")))
                .isTrue();

        visitor.enter(".sidebar input", "day 1234");
        visitor.see(".tree-status", "12 of 20,00");
        assertThat(visitor.count("*")).isLessThan(1_500);
    }

    @Test
    void onAPhoneNoTitleOrTableWidensThePage() {
        String endless = "W".repeat(5_000);
        String hebrew = "מעבורת הלילה ".repeat(30);
        String table = "<table><tr>" + "<td>Weathervane</td>".repeat(30) + "</tr></table>";
        visitor.resize(360, 640);
        String id = openProject(Books.of(
                Books.page(endless, table + "<pre>" + endless + "</pre>" + endless), Books.page(hebrew, hebrew)));
        service.patch(id, Books.object().put("name", endless)).expect(200);
        visitor.browser().navigate().refresh();
        seeItFit(".pane .contents");

        visitor.press(".project-bar", "Contents");
        visitor.press("[role=tree]", "WWW");
        seeItFit(".prose table");
        visitor.press(".neighbours", "Next");
        seeItFit(".prose p:dir(rtl)");
        visitor.press(".project-bar", "Export");
        seeItFit("dialog .notice");
        visitor.open(service, "");
        seeItFit(".card");
    }

    private void seeItFit(String selector) {
        visitor.see(selector);
        String fits = "[...document.querySelectorAll('html, dialog')].every((e) => e.scrollWidth <= e.clientWidth)";
        assertThat(visitor.holds(fits)).as(selector).isTrue();
    }
}
