package dev.valise.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.valise.archive.TestArchive;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import tools.jackson.databind.node.ObjectNode;

/** Whatever ran would leave a mark in the origin's storage, and whatever the policy had to stop is in the console. */
class HostileContentTest extends InBrowser {

    private static final String MARK = "localStorage.ran=1";
    private static final String MARKUP = "<img src=x onerror=" + MARK + "><b>bold</b>";

    @AfterEach
    void nothingRan() {
        visitor.open(service, "#/guide");
        assertThat(visitor.script("return localStorage.length")).isEqualTo(0L);
    }

    @Test
    void markupInNamesStaysText() throws IOException {
        ObjectNode page = Books.page(MARKUP, "<p>Calm.</p>");
        page.putArray("tags").add(Books.object().put("name", MARKUP).put("value", MARKUP));
        page.putArray("attachments").add(Books.object().put("name", MARKUP).put("file", "<b>absent.txt"));
        visitor.open(service, "");
        visitor.choose("hostile.zip", Books.of(page).zip());
        visitor.enter(".arrival input", MARKUP);
        visitor.press(".arrival", "Import");

        visitor.see(".card h2", MARKUP);
        visitor.see(".arrival .findings", "<b>absent.txt");
        assertThat(visitor.count("b, [onerror]")).isZero();
        visitor.press(".arrival", "Open");
        read(MARKUP);
        visitor.see(".tag", MARKUP);
        visitor.press(".project-bar", "Export");
        visitor.see("dialog h2", MARKUP);
        assertThat(visitor.count("b, [onerror]")).isZero();
    }

    @Test
    void scriptsHandlersAndScriptLinksNeverReachTheDocument() {
        String html = """
                <script>RUN</script><p onclick="RUN" style="position:fixed">Calm.</p><img src="x" onerror="RUN">
                <a href="javascript:RUN">One</a> <a href=" jAva&#9;script:RUN">Two</a>
                <svg onload="RUN"><a xlink:href="javascript:RUN"><text>Three</text></a></svg>
                <iframe srcdoc="<script>RUN</script>"></iframe><details open ontoggle="RUN">Four</details>
                <form action="javascript:RUN"><button>Five</button></form><h2 id="view">Six</h2>
                """.replace("RUN", MARK);
        ObjectNode page = Books.page("Trap", html);
        page.putArray("attachments")
                .add(Books.object().put("name", "Bait").put("link", " java\nscript:" + MARK))
                .add(Books.object().put("name", "Pilot").put("link", "mailto:pilot@example.org"));
        openProject(Books.of(page));
        read("Trap");

        visitor.see(".prose p", "Calm.").click();
        visitor.see(".files li", "Not a web address");
        assertThat(visitor.texts(".files a")).containsExactly("Pilot");
        assertThat(visitor.texts(".prose :is(script, iframe, form, #view, [href*='script:' i])"))
                .isEmpty();
        assertThat(visitor.texts("[onclick], [onerror], [onload], [ontoggle]")).isEmpty();
    }

    @Test
    void svgAndHtmlFilesDoNotRunEvenWhenOpenedByAddress() throws IOException {
        String script = "<script>" + MARK + "</script>";
        openProject(TestArchive.empty()
                .with("Note.md", "![Sign](sign.svg) [Leaflet](leaflet.html)")
                .with("sign.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'>" + script + "</svg>")
                .with("leaflet.html", "<!doctype html><html><body>" + script + "</body></html>"));
        visitor.browser()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior",
                        Map.of(
                                "behavior",
                                "allow",
                                "downloadPath",
                                visitor.folder().toString()));
        read("Note");
        visitor.seePicture(".prose img");
        visitor.press(".sidebar", "Files");

        for (String file : List.of("sign.svg", "leaflet.html")) {
            WebElement link = visitor.see(".files a[download]", file);
            visitor.script("location.href = arguments[0].href", link);
            visitor.until(
                    file + " is saved, not shown",
                    () -> Files.exists(visitor.folder().resolve(file)));
        }
    }

    @Test
    void aRemotePictureIsFetchedOnlyOnRequestAndWithoutAReferrer() throws IOException {
        List<String> referrers = new CopyOnWriteArrayList<>();
        HttpServer elsewhere = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        elsewhere.createContext("/gull.png", exchange -> {
            referrers.add(String.valueOf(exchange.getRequestHeaders().getFirst("Referer")));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        elsewhere.start();
        try {
            String host = "127.0.0.1:" + elsewhere.getAddress().getPort();
            openProject(ferryNotes().with("Gull.md", "![A gull](http://" + host + "/gull.png) ![](chart.png)"));
            read("Gull");
            visitor.see(".absent-picture", host);
            visitor.seePicture(".prose img");
            assertThat(referrers).isEmpty();

            visitor.press(".absent-picture", "Open in a new tab");
            visitor.until("the picture is asked for", () -> !referrers.isEmpty());
            assertThat(referrers).containsOnly("null");
        } finally {
            visitor.closeOtherTabs();
            elsewhere.stop(0);
        }
    }
}
