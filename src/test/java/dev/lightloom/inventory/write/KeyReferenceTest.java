package dev.lightloom.inventory.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lightloom.inventory.binding.Key;
import dev.lightloom.inventory.binding.Shape;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.keys.InventoryKeys;
import dev.lightloom.inventory.read.Samples;
import dev.lightloom.platform.Platforms;
import dev.lightloom.support.Json;
import dev.lightloom.support.Keyword;
import dev.lightloom.testing.Golden;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** Keeps the reference page, the JSON Schema and the reader in step. */
class KeyReferenceTest {
    private static final String INTRODUCTION = """
            # Inventory keys

            Every key that an inventory may have. [Inventories](inventory.md) explains files, names, numbers and traffic.

            <!-- Generated from the declarations in dev.lightloom.inventory.keys: mvn test -Dgolden.refresh -->
            """;

    @Test
    void theReferencePageListsTheDeclaredKeys() throws IOException {
        Golden.assertMatches(Path.of("docs/inventory-keys.md"), INTRODUCTION + tables("", InventoryKeys.SHAPE));
    }

    @Test
    void theValidationPageListsEveryCode() throws IOException {
        Path page = Path.of("docs/inventory-validation.md");
        String text = Files.readString(page);
        String rows = Stream.of(Code.values())
                .map(code -> "| `" + Keyword.of(code) + "` | " + Keyword.of(code.severity()) + " | " + code.meaning()
                        + " |\n")
                .collect(Collectors.joining());
        Golden.assertMatches(
                page,
                text.substring(0, text.indexOf("## Codes"))
                        + "## Codes\n\n| Code | Severity | Meaning |\n|---|---|---|\n" + rows);
    }

    @Test
    void theSchemaHasExactlyTheKeysThatTheReaderTakes() throws IOException {
        JsonNode schema =
                Json.mapper().readTree(Run.lightloom("schema").succeeded().out());
        String everyKey = Samples.text("every-key.yaml");
        Inventories.parse(everyKey);
        Set<String> stated = new TreeSet<>();
        collectStated(
                Json.mapper().valueToTree(new Yaml().load(everyKey.replace("x-note: ignored", ""))),
                schema,
                "",
                stated);
        Set<String> declared = new TreeSet<>();
        collectDeclared(schema, "", declared);

        assertThat(declared).containsAll(stated);
        assertThat(declared)
                .filteredOn(path -> !stated.contains(path) && !path.matches("/defaults/.*/.*"))
                .as("keys to add to every-key.yaml")
                .isEmpty();
        assertThat(schema.at("/properties/routers/additionalProperties/properties/platform/enum"))
                .extracting(JsonNode::asText)
                .containsExactlyElementsOf(Platforms.builtIn().routers().keySet());
    }

    private static JsonNode members(JsonNode schema) {
        return schema.has("items") ? schema.get("items") : schema.path("additionalProperties");
    }

    private static void collectDeclared(JsonNode schema, String path, Set<String> paths) {
        schema.path("properties").properties().forEach(key -> {
            paths.add(path + "/" + key.getKey());
            collectDeclared(key.getValue(), path + "/" + key.getKey(), paths);
        });
        if (members(schema).isObject()) {
            collectDeclared(members(schema), path, paths);
        }
    }

    private static void collectStated(JsonNode value, JsonNode schema, String path, Set<String> paths) {
        if (schema.has("enum")) {
            assertThat(schema.get("enum")).as(path).contains(value);
        } else if (schema.has("properties")) {
            value.properties().forEach(key -> {
                paths.add(path + "/" + key.getKey());
                collectStated(
                        key.getValue(), schema.get("properties").path(key.getKey()), path + "/" + key.getKey(), paths);
            });
        } else {
            value.forEach(member -> collectStated(member, members(schema), path, paths));
        }
    }

    private static String tables(String path, Shape shape) {
        StringBuilder text = new StringBuilder("\n## " + (path.isEmpty() ? "Top level" : "`" + path + "`")
                + "\n\n| Key | Value | Default | Meaning |\n|---|---|---|---|\n");
        for (Key<?> key : shape.keys()) {
            String value = key.type().shape().isPresent()
                    ? "[see below](#" + path.replace(".", "") + key.name() + ")"
                    : key.type().describe();
            String fallback = key.required()
                    ? "required"
                    : key.writtenDefault().map(written -> "`" + written + "`").orElse("");
            text.append("| `" + key.name() + "` | " + value + " | " + fallback + " | " + key.doc() + " |\n");
        }
        shape.keys()
                .forEach(key -> key.type()
                        .shape()
                        .ifPresent(
                                inner -> text.append(tables((path.isEmpty() ? "" : path + ".") + key.name(), inner))));
        return text.toString();
    }
}
