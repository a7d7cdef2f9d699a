package dev.lightloom.change.config;

import dev.lightloom.platform.FileLayout.Syntax;
import java.util.List;
import java.util.Optional;

/** How one kind of router is told to go from one config to another. */
public interface Dialect {
    /**
     * The lines to enter in configuration mode; none if the two configs mean the same. Empty if the change cannot be
     * put as commands, so that the file must be loaded as a whole.
     */
    Optional<List<String>> commands(String before, String after);

    static Dialect of(Syntax syntax) {
        return switch (syntax) {
            case STANZAS -> new BundleStaging(new IosXrDialect(), IosXrDialect.BUNDLE_MINIMUM, "!");
            case VTYSH -> new FrrDialect();
            case SET -> new BundleStaging(new JunosDialect(), JunosDialect.BUNDLE_MINIMUM, "#");
            case FLAT -> new BundleStaging(new SrosDialect(), SrosDialect.BUNDLE_MINIMUM, "#");
            case DOCUMENT -> (before, after) -> Optional.empty();
        };
    }
}
