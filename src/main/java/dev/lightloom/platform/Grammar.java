package dev.lightloom.platform;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the lines of a file of stanzas are changed. Each list holds shapes of lines.
 *
 * @param begin the command that must precede those of each commit
 * @param modes lines at the top that open a stanza
 * @param emptied stanzas that lose their lines and stay
 * @param own stanzas that hold only Lightloom's lines, and so go whole on any router
 * @param removableAtTop what {@code no} removes outside any stanza
 * @param removableWithin what it removes inside one
 * @param kept lines that stay on the router when they leave the file
 * @param keptIfShared the same, on a partly managed router only
 * @param switchOffs lines that override inherited fast reroute, and that only a rollback removes
 * @param singleValues starts of lines whose new value replaces the old
 * @param negatedBare starts of lines that are negated without the rest
 * @param bundleMinimum the words before the least number of a bundle's members
 * @param reservation the words before the bandwidth of a tunnel's interface
 */
public record Grammar(
        @Nullable String begin,
        List<String> modes,
        List<String> emptied,
        List<String> own,
        List<String> removableAtTop,
        List<String> removableWithin,
        List<String> kept,
        List<String> keptIfShared,
        List<String> switchOffs,
        List<String> singleValues,
        List<String> negatedBare,
        @Nullable String bundleMinimum,
        @Nullable String reservation) {
    /** For a file of stanzas that states none: the built-in one of IOS XR, whatever a user's folder makes of that platform. */
    static Grammar standard() {
        return Standard.GRAMMAR;
    }

    static Grammar of(Setting grammar) {
        grammar.only(
                "begin",
                "modes",
                "emptied",
                "own",
                "removable",
                "removable_at_top",
                "removable_within",
                "kept",
                "kept_if_shared",
                "switch_offs",
                "single_values",
                "negated_bare",
                "bundle_minimum",
                "reservation");
        return new Grammar(
                grammar.find("begin").map(Setting::text).orElse(null),
                shapes(grammar, "modes"),
                shapes(grammar, "emptied"),
                shapes(grammar, "own"),
                shapes(grammar, "removable", "removable_at_top"),
                shapes(grammar, "removable", "removable_within"),
                shapes(grammar, "kept"),
                shapes(grammar, "kept_if_shared"),
                shapes(grammar, "switch_offs"),
                shapes(grammar, "single_values"),
                shapes(grammar, "negated_bare"),
                grammar.find("bundle_minimum").map(Setting::text).orElse(null),
                grammar.find("reservation").map(Setting::text).orElse(null));
    }

    private static List<String> shapes(Setting grammar, String... keys) {
        return Stream.of(keys)
                .flatMap(key -> grammar.find(key).stream())
                .flatMap(list -> list.items().stream())
                .map(Setting::shape)
                .toList();
    }

    /** A holder, since the built-in platforms state their grammars and never need it. */
    private static final class Standard {
        static final Grammar GRAMMAR =
                requireNonNull(Platforms.builtIn().get("iosxr").mainFile().grammar());
    }
}
