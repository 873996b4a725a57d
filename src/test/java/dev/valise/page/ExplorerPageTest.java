package dev.valise.page;

import org.junit.jupiter.api.Test;

class ExplorerPageTest extends InBrowser {

    @Test
    void aRouteCanBeTriedInTheExplorer() {
        visitor.open(service, "docs");

        visitor.see(".opblock-summary-path[data-path='/formats']").click();
        visitor.see(".try-out__btn").click();
        visitor.see(".execute").click();

        visitor.see(".live-responses-table", "bookstack");
    }
}
