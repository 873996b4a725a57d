package dev.valise.richtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentTest {

    @Test
    void plainTextBecomesParagraphsAndBreaks() {
        assertThat(Document.ofPlainText(" one\r\ntwo \n \nthree").blocks())
                .containsExactly(
                        Block.paragraph(Inline.text("one"), new Inline.Break(), Inline.text("two")),
                        Block.paragraph("three"));
    }

    @Test
    void theBuilderSkipsWhatIsBlankAndGroupsFields() {
        Document sheet = Document.builder()
                .field("Race", "Elf")
                .field("Class", " ")
                .field("Level", "3")
                .section(2, "Flaws", "")
                .build();

        assertThat(Syntax.MIMIR.write(sheet)).isEqualTo("- **Race:** Elf\n- **Level:** 3\n");
        assertThat(sheet.isFromMarkdown()).isFalse();
    }

    @Test
    void blankLinesAloneAreAnEmptyDocument() {
        assertThat(Syntax.BOOKSTACK_PAGE.read("<p><br></p><p>&nbsp;</p>").isEmpty())
                .isTrue();
        assertThat(Document.of(new Block.Rule()).isEmpty()).isFalse();
    }

    @Test
    void aSectionRunsToTheNextHeadingOfItsRank() {
        Document note = Syntax.VAULT.read("# A\n## B\nb\n### C\n## D");

        assertThat(note.section("b").map(PlainText::of)).contains("B\n\nb\n\nC");
    }

    @Test
    void aRewriteIsAskedAboutEachTargetOnce() {
        Document note = Syntax.VAULT.read("- ==[[Harbour]]==\n\n> ![a](attachments/map.png)");
        var asked = new ArrayList<Inline>();

        Document rewritten = note.rewrite(inline -> {
            asked.add(inline);
            return List.of(Inline.text("gone"));
        });

        assertThat(note.targets()).containsExactly(Syntax.HARBOUR, Syntax.MAP);
        assertThat(asked).hasSize(2);
        assertThat(Syntax.VAULT.write(rewritten)).isEqualTo("- ==gone==\n\n> gone\n");
    }
}
