package dev.lightloom.render.template.jinja;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.lightloom.support.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The variables, included files and examples that the Jinja tests share. */
final class Samples {
    static final Path FOLDER = Path.of("src/test/resources/render/jinja");

    private static final Pattern EXAMPLE = Pattern.compile("(?m)^(.*)\n {4}«(.*)»$");
    private static final Map<String, Object> VARIABLES = variables();

    record Example(String template, String text) {}

    private Samples() {}

    static List<Example> examples() {
        return EXAMPLE.matcher(read(FOLDER.resolve("examples.txt")).replace("\r", ""))
                .results()
                .map(match -> new Example(
                        match.group(1).replace('⏎', '\n'), match.group(2).replace('⏎', '\n')))
                .toList();
    }

    static String render(String template) {
        return new Jinja(name -> name.equals("main")
                        ? Optional.of(template)
                        : Optional.of(FOLDER.resolve("parts").resolve(name))
                                .filter(Files::exists)
                                .map(Samples::read))
                .render("main", VARIABLES);
    }

    private static Map<String, Object> variables() {
        try {
            return Json.mapper().readValue(read(FOLDER.resolve("variables.json")), new TypeReference<>() {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
