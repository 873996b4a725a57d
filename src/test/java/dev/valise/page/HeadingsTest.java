package dev.valise.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.report.ErrorCode;
import dev.valise.report.FindingCode;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;

class HeadingsTest {

    @Test
    void thePageHasPlainWordsForEveryCode() throws IOException {
        String script = new ClassPathResource("static/app/common/headings.js").getContentAsString(UTF_8);
        List<String> worded = Pattern.compile("(?m)^ +(\\w+): '.+',$")
                .matcher(script)
                .results()
                .map(line -> line.group(1))
                .toList();

        assertThat(worded)
                .containsAll(
                        Stream.of(FindingCode.values()).map(FindingCode::id).toList())
                .containsAll(Stream.of(ErrorCode.values()).map(ErrorCode::id).toList());
    }
}
