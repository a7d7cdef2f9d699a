package dev.lightloom.change.config;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.PortSpellings;
import dev.lightloom.platform.FileLayout.Syntax;
import dev.lightloom.platform.Grammar;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of router is told to go from one config to another. Each knows the shapes of Lightloom's own lines and
 * of common others, and gives no command for the removal of any line besides.
 */
public interface Dialect {
    /** No lines at all if the two configs mean the same. */
    Commands commands(String before, String after);

    /**
     * Empty for a file that is loaded as a whole.
     *
     * @param grammar needed for stanzas only
     */
    static Optional<Dialect> of(
            Syntax syntax, @Nullable Grammar grammar, PortSpellings spellings, Resizing resizing, Reach reach) {
        return switch (syntax) {
            case STANZAS -> {
                StanzaGrammar known = StanzaGrammar.of(requireNonNull(grammar));
                yield Optional.of(new Staging(new StanzaDialect(known, spellings, reach), known.sizes(), resizing));
            }
            case VTYSH -> Optional.of(new FrrDialect(reach));
            case SET -> Optional.of(new Staging(new JunosDialect(reach), JunosDialect.SIZES, resizing));
            case FLAT -> Optional.of(new Staging(new SrosDialect(reach), SrosDialect.SIZES, resizing));
            case DOCUMENT -> Optional.empty();
        };
    }
}
