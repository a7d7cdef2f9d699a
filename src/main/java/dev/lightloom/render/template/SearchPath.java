package dev.lightloom.render.template;

import dev.lightloom.platform.Platform;
import dev.lightloom.platform.TemplateFolder;
import dev.lightloom.support.FindingException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds a platform's templates by name: in its own folder, in those of the platforms that it extends, and last from
 * the top of the tree. At each place the user's file hides the built-in one, unless the name starts with builtin/.
 */
record SearchPath(Platform platform, List<TemplateFolder> folders) {
    static final String FREEMARKER = ".ftl";
    static final List<String> SUFFIXES = List.of(FREEMARKER, ".j2", ".jinja", ".jinja2");

    private static final String BUILT_IN = "builtin/";

    record Source(TemplateFolder folder, String file) {
        String text() {
            return folder.read(file);
        }
    }

    /** The name of the template for a section. Its suffix tells the language. */
    String section(String section) {
        for (String place : platform.folders()) {
            for (TemplateFolder folder : folders) {
                List<String> found = SUFFIXES.stream()
                        .map(suffix -> section + suffix)
                        .filter(name -> folder.files().contains(place + "/" + name))
                        .toList();
                if (found.size() > 1) {
                    throw new FindingException(folder.describe(place) + ": error: " + String.join(" and ", found)
                            + " are templates for the same section; keep one");
                }
                if (!found.isEmpty()) {
                    return found.get(0);
                }
            }
        }
        throw new FindingException("the platform '" + platform.name() + "' has no template for its section '" + section
                + "'; add " + platform.name() + "/" + section + ".ftl or .j2 to the template folder");
    }

    Optional<Source> find(String name) {
        boolean builtIn = name.startsWith(BUILT_IN);
        String wanted = builtIn ? name.substring(BUILT_IN.length()) : name;
        List<TemplateFolder> searched = builtIn ? List.of(folders.get(folders.size() - 1)) : folders;
        return Stream.concat(platform.folders().stream().map(place -> place + "/" + wanted), Stream.of(wanted))
                .flatMap(file -> searched.stream().map(folder -> new Source(folder, file)))
                .filter(source -> source.folder().files().contains(source.file()))
                .findFirst();
    }

    /** How a message names the template. */
    String describe(String name) {
        return find(name).map(source -> source.folder().describe(source.file())).orElse(name);
    }

    static String notFound(String name) {
        return "there is no template '" + name + "' in the template folders";
    }
}
