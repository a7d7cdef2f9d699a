package dev.lightloom.inventory.traffic;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.csv.Sheet;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A title that may stand over traffic: that of a column, or the corner of a matrix. */
final class VolumeTitle {
    private static final String PLAIN = "traffic|demand|volume|bandwidth|rate|load|value";
    private static final Pattern TRAFFIC = Pattern.compile(
            PLAIN + "|demands|values|throughput|bw|bitrate|verkehr|bandbreite|trafic|trafico|traffico|debit");
    private static final Pattern QUALIFIER = Pattern.compile(
            "in|of|the|total|peak|max|maximum|avg|average|mean|busy|hour|forecast|planned|offered|measured|ip|data|bit"
                    + "|percentile|p|q|th|g|[0-9]+");
    private static final Pattern MONEY = Pattern.compile("costs?|price|eur|usd");
    private static final Pattern OTHER_QUANTITY = Pattern.compile(
            "distances?|dist|length|km|mi|miles|latency|delay|rtt|ms|weight|metric|hops?|percent|pct|%|utili[sz]ation"
                    + "|ports|lambdas?|wavelengths?|erlangs?|[km]?pps|packets?|db|dbm|ghz|thz");
    private static final Pattern LABEL =
            Pattern.compile("id|index|no|nr|count|qty|quantity|priority|class|type|date|vlan");
    private static final Pattern HALF_A_UNIT =
            Pattern.compile("[kmt]|megs?|mega|kilo|tera|bits|.*bps.*|.*[kmgt]bits?|.*bytes?|octets?|[kmg]o");
    private static final Pattern MULTIPLIER = Pattern.compile(
            "(?i)thousand|million|billion|hundreds|\\btens\\b|(?<!\\p{L})[x×*] ?10|(?<![0-9])000|\\b10 ?\\^|\\b1e[0-9]"
                    + "|[(\\[] ?10+s? ?[)\\]]");
    private static final Pattern SHORT_AMOUNT = Pattern.compile("(?<![\\p{L}0-9])(10|25|[1248]00|40) ?(?i:ge?|gbe)\\b");

    private final Cell cell;
    private final List<UnitMention> mentions;
    private final List<String> words;

    VolumeTitle(Cell cell) {
        this.cell = cell;
        mentions = UnitMention.in(cell.text());
        String rest = cell.text().replaceAll("[0-9] ?%", " ");
        for (UnitMention mention : mentions) {
            rest = rest.replace(mention.text(), " ");
        }
        words = Sheet.words(rest);
    }

    Cell cell() {
        return cell;
    }

    /** Whether it is just a word for traffic, a unit, or both. */
    boolean isPlain() {
        return words.isEmpty() ? hasUnit() : words.size() == 1 && words.get(0).matches(PLAIN);
    }

    boolean hasUnit() {
        return !mentions.isEmpty();
    }

    boolean namesTraffic() {
        return has(TRAFFIC);
    }

    /** "Priority traffic" is traffic, but "Traffic priority" is not. */
    boolean namesSomethingElse() {
        return namesOtherQuantity()
                || (!hasUnit()
                        && !words.isEmpty()
                        && LABEL.matcher(words.get(words.size() - 1)).matches());
    }

    private boolean namesOtherQuantity() {
        return has(MONEY) || (!hasUnit() && has(OTHER_QUANTITY));
    }

    BadInput notTraffic() {
        return new BadInput(
                Code.BAD_VALUE,
                cell.at(),
                quote(cell.text()) + " is not traffic",
                "put the traffic under a title such as 'gbps'");
    }

    /** Whether it says that this is traffic, and nothing that is not known. */
    boolean isUnderstood() {
        return (hasUnit() || namesTraffic())
                && words.stream()
                        .allMatch(word -> TRAFFIC.matcher(word).matches()
                                || QUALIFIER.matcher(word).matches());
    }

    /** The unit that it states. Throws {@link BadInput} if it gives the numbers any other meaning. */
    Optional<RateUnit> unit() {
        if (namesOtherQuantity()) {
            throw notTraffic();
        }
        List<RateUnit> units =
                mentions.stream().map(each -> each.rate(cell.at())).distinct().toList();
        if (units.size() > 1
                || mentions.stream().anyMatch(each -> each.use() == UnitMention.Use.AMOUNT)
                || MULTIPLIER.matcher(cell.text()).find()
                || (units.isEmpty()
                        && (has(HALF_A_UNIT)
                                || SHORT_AMOUNT.matcher(cell.text()).find()))) {
            throw unclearUnit(cell.text(), cell.at());
        }
        return units.stream().findFirst();
    }

    static BadInput unclearUnit(String text, Position at) {
        return new BadInput(
                Code.BAD_VALUE,
                at,
                "the unit in " + quote(text) + " is not understood",
                "state one unit in the heading, such as 'Traffic (Mb/s)'; 'traffic.scale' applies any other factor");
    }

    private boolean has(Pattern word) {
        return words.stream().anyMatch(each -> word.matcher(each).matches());
    }
}
