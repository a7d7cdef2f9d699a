package dev.lightloom.inventory.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SourceTest {
    @Property(tries = 50, seed = "1")
    void offsetsAndLinesAgreeWithCounting(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(20), 0, 18)
                .forEach(n -> text.append("x".repeat(n * n)).append('\n'));
        Source source =
                new Source("s", text.append("x".repeat(random.nextInt(3))).toString());
        int line = 1;
        int column = 1;
        for (int offset = 0; offset <= text.length(); offset++) {
            assertThat(source.at(offset)).hasToString("s:" + line + ":" + column);
            assertThat(source.at(line, column).offset()).isEqualTo(offset);
            boolean ends = offset < text.length() && text.charAt(offset) == '\n';
            line += ends ? 1 : 0;
            column = ends ? 1 : column + 1;
        }
    }

    @Test
    void aLineEndingMayStraddleTwoReads() {
        byte[] bytes = "é\r\n".repeat(30_000).getBytes(StandardCharsets.UTF_16);
        assertThat(SourceFiles.decode(Path.of("s"), bytes, new Diagnostics()).map(Source::text))
                .contains("é\n".repeat(30_000));
    }
}
