package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.csv.Sheet;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Wording;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of an attribute or column that holds a length: "dist", "length_m", "Distance (mi)".
 *
 * @param unit empty if the name has none
 */
record LengthTitle(String noun, String unit) {
    private static final List<String> PLAIN = List.of("length km", "dist", "distance", "length", " km");
    private static final Pattern TITLE = Pattern.compile(
            "(?:(?:fib(?:er|re)|link|route|span) )?(length|len|distance|dist|)(?: in)? ?(km|mi|miles|ft|feet|(?:kilo)?met(?:er|re)s|(?<=.)m|)");
    private static final int MAX_LENGTH = 40;

    static Optional<LengthTitle> of(String title) {
        if (title.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher parts = TITLE.matcher(String.join(" ", Sheet.words(title)));
        return parts.matches() && !parts.group().isEmpty()
                ? Optional.of(new LengthTitle(parts.group(1), parts.group(2)))
                : Optional.empty();
    }

    /** Of several, the lowest is read: the plainest names first, and then any that states its unit. */
    int rank() {
        int plain = PLAIN.indexOf(unit.isEmpty() ? noun : noun + " " + unit);
        return plain >= 0 ? plain : PLAIN.size() + (unit.isEmpty() ? 1 : 0);
    }

    /** One such unit in km, and 1 for none. Throws {@link BadInput} if it is no unit of length. */
    static BigDecimal kmPer(String unit, Position at) {
        return Unit.KM
                .factor(unit.toLowerCase(Locale.ROOT)
                        .replaceFirst("(met(?:er|re)|mile)$", "$1s")
                        .replace("foot", "ft"))
                .orElseThrow(() -> new BadInput(
                        Code.BAD_VALUE, at, Wording.quote(unit) + " is not a unit of length", "use km, m, mi or ft"));
    }
}
