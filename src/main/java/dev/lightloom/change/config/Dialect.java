package dev.lightloom.change.config;

import dev.lightloom.inventory.PortSpellings;
import dev.lightloom.platform.FileLayout.Syntax;
import java.util.Optional;

/**
 * How one kind of router is told to go from one config to another. Each knows the shapes of Lightloom's own lines and
 * of common others, and gives no command for the removal of any line besides.
 */
public interface Dialect {
    /** No lines at all if the two configs mean the same. */
    Commands commands(String before, String after);

    /** Empty for a file that is loaded as a whole. */
    static Optional<Dialect> of(Syntax syntax, PortSpellings spellings, Resizing resizing) {
        return switch (syntax) {
            case STANZAS -> Optional.of(new Staging(new IosXrDialect(spellings), IosXrDialect.SIZES, resizing));
            case VTYSH -> Optional.of(new FrrDialect());
            case SET -> Optional.of(new Staging(new JunosDialect(), JunosDialect.SIZES, resizing));
            case FLAT -> Optional.of(new Staging(new SrosDialect(), SrosDialect.SIZES, resizing));
            case DOCUMENT -> Optional.empty();
        };
    }
}
