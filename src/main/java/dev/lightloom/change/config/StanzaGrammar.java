package dev.lightloom.change.config;

import dev.lightloom.platform.Grammar;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A descriptor's {@link Grammar}, compiled for a {@link StanzaDialect}.
 *
 * @param begin the commands before those of a commit
 * @param topLines the lines at the top, other than modes, that "no" removes and leaves nothing of
 * @param innerLines the same within a stanza
 */
record StanzaGrammar(
        List<String> begin,
        Shapes modes,
        Shapes emptied,
        Shapes own,
        Shapes topLines,
        Shapes innerLines,
        Shapes kept,
        Shapes keptIfShared,
        Shapes switchOffs,
        Shapes singleValues,
        Shapes negatedBare,
        Staging.Sizes sizes) {
    private static final Pattern NOTHING = Pattern.compile("(?!)");

    static StanzaGrammar of(Grammar stated) {
        return new StanzaGrammar(
                Stream.ofNullable(stated.begin()).toList(),
                new Shapes(stated.modes()),
                new Shapes(stated.emptied()),
                new Shapes(stated.own()),
                new Shapes(stated.removableAtTop()),
                new Shapes(stated.removableWithin()),
                new Shapes(stated.kept()),
                new Shapes(stated.keptIfShared()),
                new Shapes(stated.switchOffs()),
                new Shapes(stated.singleValues()),
                new Shapes(stated.negatedBare()),
                new Staging.Sizes(
                        numberOfInterface(stated.bundleMinimum()), numberOfInterface(stated.reservation()), "!"));
    }

    private static Pattern numberOfInterface(@Nullable String words) {
        return words == null
                ? NOTHING
                : Pattern.compile("(?m)^interface (\\S+)\\n(?: .*\\n)*? +" + Pattern.quote(words) + " (\\d{1,18})$");
    }
}
