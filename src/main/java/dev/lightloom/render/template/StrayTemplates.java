package dev.lightloom.render.template;

import dev.lightloom.platform.Platform;
import dev.lightloom.platform.Platforms;
import dev.lightloom.platform.TemplateFolder;
import dev.lightloom.support.FindingException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Refuses a user's template that nothing would read, since a misspelt override would otherwise just not happen. */
final class StrayTemplates {
    private StrayTemplates() {}

    static void refuse(Platforms platforms, TemplateFolder folder) {
        List<String> templates = folder.files().stream()
                .filter(file -> SearchPath.SUFFIXES.stream().anyMatch(file::endsWith))
                .toList();
        // A template may include another by a computed name, so any mention of the file or its folder counts.
        String mentions = platforms.folders().stream()
                .flatMap(each -> each.files().stream()
                        .filter(file -> SearchPath.SUFFIXES.stream().anyMatch(file::endsWith))
                        .map(each::read))
                .collect(Collectors.joining("\n"));
        List<String> problems = templates.stream()
                .flatMap(file ->
                        problem(platforms, file, mentions)
                                .map(why -> folder.describe(file) + ": error: " + why)
                                .stream())
                .toList();
        if (!problems.isEmpty()) {
            throw new FindingException(String.join("\n", problems));
        }
    }

    private static Optional<String> problem(Platforms platforms, String file, String mentions) {
        List<String> steps = List.of(file.split("/", -1));
        String name = steps.get(steps.size() - 1);
        Platform platform = platforms.all().get(steps.get(0));
        if (name.startsWith("_") || mentioned(name, mentions)) {
            return Optional.empty();
        }
        if (platform == null) {
            return steps.size() > 1 && mentioned(steps.get(0) + "/", mentions)
                    ? Optional.empty()
                    : Optional.of("no template includes it, and it is not in the folder of a platform ("
                            + String.join(", ", platforms.all().keySet()) + "); a new platform needs a platform.yaml");
        }
        List<String> sections = platforms.all().values().stream()
                .filter(user -> user.folders().contains(platform.name()))
                .flatMap(user -> user.files().values().stream())
                .flatMap(layout -> layout.sections().stream())
                .distinct()
                .toList();
        return steps.size() > 2 || sections.contains(name.substring(0, name.lastIndexOf('.')))
                ? Optional.empty()
                : Optional.of("no template includes it, and it is not a section of " + platform.name() + " ("
                        + String.join(", ", sections) + "); to include it by a computed name, put it in a subfolder");
    }

    private static boolean mentioned(String name, String mentions) {
        return Stream.of("\"", "'", "/").anyMatch(before -> mentions.contains(before + name));
    }
}
