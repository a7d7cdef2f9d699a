package dev.lightloom.inventory.traffic;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit of data as it stands in a text: "Mbit/sec", "TrafficMbps", "gigabits per second", "MB".
 *
 * @param unit null for what is no rate of bits in powers of ten, such as bytes
 */
public record UnitMention(String text, @Nullable RateUnit unit, Use use) {
    /** How sure it is that the text gives a unit for other numbers. */
    public enum Use {
        /** "in Mb/s", "(Mb/s)", "unit: Mb/s". */
        DECLARED,
        /** "Peak Mb/s". */
        NAMED,
        /** "100 Mb/s", which has a number of its own. */
        AMOUNT,
        /** "Terabit project", "GB forecast". */
        INCIDENTAL
    }

    private static final Pattern UNIT = Pattern.compile(
            "(?:(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu})|(?<=(?i:traffic|demand|volume|bandwidth|rate|load|throughput|bw)))"
                    + "(?i:(?<prefix>kilo|mega|giga|tera|[kmgt]i?)(?:[ _-](?=bit|bps|byte))?)?"
                    + "(?<body>(?i:bits?|bytes?|octets?|b|o(?=/s)))"
                    + "(?<perSecond>(?i:[ _-]?(?:/|per|p)[ _-]?s(?:ec(?:ond)?s?)?|[ _-]?s(?:ec)?))?"
                    + "(?!\\p{Ll})(?!(?<=\\p{Lu})\\p{Lu})"
                    + "(?<period>(?i:[ _-]?(?:/|per)[ _-]?(?:min(?:ute)?|h(?:r|our)?|d(?:ay)?|week|mo(?:nth)?|year))\\b)?");
    private static final Pattern DECLARING =
            Pattern.compile("(?i)(^|[(\\[:=]|\\b(in|en|are|is|units?|units of|einheit))[\\s#_-]*$");
    private static final Pattern AMOUNT = Pattern.compile("(?<![\\p{L}0-9./-])[0-9][0-9.,]*[\\s_]*$");
    private static final Pattern DATE =
            Pattern.compile("(?i)((19|20)[0-9]{2}|(week|wk|month|day|year|percentile)[\\s_]*[0-9]+),?[\\s_]*$");
    private static final int CONTEXT = 24;

    public static List<UnitMention> in(String text) {
        List<UnitMention> mentions = new ArrayList<>();
        for (Matcher found = UNIT.matcher(text); found.find(); ) {
            if (isUnit(found)) {
                mentions.add(new UnitMention(found.group(), unitOf(found), useOf(found, text)));
            }
        }
        return mentions;
    }

    /** The unit that is the whole of the text. */
    public static Optional<UnitMention> whole(String text) {
        Matcher found = UNIT.matcher(text);
        return found.matches() && isUnit(found)
                ? Optional.of(new UnitMention(text, unitOf(found), Use.DECLARED))
                : Optional.empty();
    }

    /** Throws {@link BadInput} unless it is a rate of bits. */
    public RateUnit rate(Position at) {
        if (unit == null) {
            throw new BadInput(
                    Code.BAD_VALUE,
                    at,
                    quote(text) + " is not a rate of bits",
                    "state traffic in b/s, kb/s, Mb/s, Gb/s or Tb/s; a capital B means bytes");
        }
        return unit;
    }

    /** Without a prefix, "b", "bs" and "bit" are mere words. */
    private static boolean isUnit(Matcher found) {
        return found.group("prefix") != null || perSecond(found).matches("(?i).*[/p].*");
    }

    private static String perSecond(Matcher found) {
        return Objects.requireNonNullElse(found.group("perSecond"), "");
    }

    private static @Nullable RateUnit unitOf(Matcher found) {
        String prefix = Objects.requireNonNullElse(found.group("prefix"), "").toLowerCase(Locale.ROOT);
        String body = found.group("body");
        // A capital B says bytes, unless all is in capitals, as in MBPS.
        boolean bytes = body.matches("(?i)byte.*|o.*")
                || (body.equals("B") && !perSecond(found).matches(".*S.*"));
        if (bytes || prefix.endsWith("i") || found.group("period") != null) {
            return null;
        }
        return switch (prefix.isEmpty() ? ' ' : prefix.charAt(0)) {
            case 'k' -> RateUnit.KBPS;
            case 'm' -> RateUnit.MBPS;
            case 'g' -> RateUnit.GBPS;
            case 't' -> RateUnit.TBPS;
            default -> RateUnit.BPS;
        };
    }

    private static Use useOf(Matcher found, String text) {
        String before = text.substring(Math.max(0, found.start() - CONTEXT), found.start());
        if (AMOUNT.matcher(before).find() && !DATE.matcher(before).find()) {
            return Use.AMOUNT;
        }
        boolean word = found.group().matches("[A-Z]B|(?i:(kilo|mega|giga|tera).?bit)");
        boolean opensProse = before.isEmpty() && found.end() < text.length();
        if (DECLARING.matcher(before).find() && !(word && opensProse)) {
            return Use.DECLARED;
        }
        return word ? Use.INCIDENTAL : Use.NAMED;
    }
}
