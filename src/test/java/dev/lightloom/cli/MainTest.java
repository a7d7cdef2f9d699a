package dev.lightloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Command;

class MainTest {
    static Stream<String> commands() {
        return Main.COMMANDS.stream()
                .map(type -> type.getAnnotation(Command.class).name());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithAnExampleAndIsInTheManual(String name) throws IOException {
        assertThat(Run.lightloom(name, "--help").succeeded().out())
                .contains("Usage: lightloom " + name)
                .containsPattern("Examples?:");
        assertThat(Files.readString(Path.of("docs/commands.md"))).contains("`" + name);
    }

    @Test
    void wrongUsageExitsWithTwoAndSuggestsACommand() {
        Run run = Run.lightloom("generat");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("generate", "--help");
        assertThat(Run.lightloom().status()).isEqualTo(2);
    }

    @Test
    void completionKnowsEveryCommandAndItsFlags() {
        assertThat(Run.lightloom("completion").succeeded().out())
                .contains(commands().toList())
                .contains("--reoptimize");
    }
}
