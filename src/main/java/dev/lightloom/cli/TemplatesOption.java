package dev.lightloom.cli;

import dev.lightloom.platform.Platforms;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --templates} of a command that needs to know the platforms. */
final class TemplatesOption {
    @Option(names = "--templates", paramLabel = "DIR", description = "A folder of your own templates and platforms.")
    private @Nullable Path folder;

    private @Nullable Platforms platforms;

    Platforms platforms() {
        if (platforms == null) {
            platforms = folder == null ? Platforms.builtIn() : Platforms.with(folder);
        }
        return platforms;
    }
}
