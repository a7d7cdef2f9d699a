package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.Coordinates;
import dev.lightloom.inventory.binding.Numerals;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.traffic.RateUnit;
import dev.lightloom.inventory.traffic.UnitMention;
import dev.lightloom.inventory.yaml.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks values out of a parsed file. Keys match in any case, and the first of several spellings wins. */
final class NodeValues {
    private NodeValues() {}

    static Optional<Node> child(Node parent, String... keys) {
        return Stream.of(keys)
                .flatMap(key -> children(parent, key).stream())
                .filter(node -> !node.isNull())
                .findFirst();
    }

    /** Every value under the key. GML repeats a key where JSON has a list. */
    static List<Node> children(Node parent, String key) {
        return parent.entries().stream()
                .filter(entry -> entry.name().equalsIgnoreCase(key))
                .map(Node.Entry::value)
                .toList();
    }

    static List<Node> grandchildren(Node parent, String group, String key) {
        return children(parent, group).stream()
                .flatMap(child -> children(child, key).stream())
                .toList();
    }

    /** An attribute of the whole graph, which node-link JSON keeps under "graph". */
    static Optional<Node> attribute(Node graph, String... keys) {
        return child(graph, "graph").flatMap(own -> child(own, keys)).or(() -> child(graph, keys));
    }

    static List<Node> items(Node parent, String... keys) {
        return Stream.of(keys)
                .flatMap(key -> children(parent, key).stream())
                .flatMap(node -> node instanceof Node.Sequence list ? list.items().stream() : Stream.of(node))
                .toList();
    }

    static Optional<String> text(Node parent, String... keys) {
        return child(parent, keys)
                .filter(Node.Scalar.class::isInstance)
                .map(node -> ((Node.Scalar) node).text().strip())
                .filter(text -> !text.isEmpty());
    }

    static String text(Node node) {
        return node instanceof Node.Scalar scalar ? scalar.text().strip() : "[...]";
    }

    /** Whether a number leaves its unit to be stated elsewhere. */
    static boolean isBare(Node number) {
        String text = text(number);
        return text.isEmpty() || !Character.isLetter(text.charAt(text.length() - 1));
    }

    static Optional<RateUnit> rateUnit(String text) {
        return UnitMention.whole(text).map(UnitMention::unit);
    }

    static double requiredNumber(Node parent, String what, String key) {
        return number(
                required(parent, what, key),
                Unit.NONE,
                Numerals.DecimalMark.UNKNOWN,
                child(parent, key).orElse(parent).at());
    }

    static String required(Node parent, String what, String... keys) {
        return text(parent, keys)
                .orElseThrow(() -> new BadInput(
                        Code.MISSING_KEY,
                        parent.at(),
                        "this " + what + " has no " + Wording.quote(keys[0]),
                        "add one"));
    }

    static boolean flag(Node parent, String key) {
        return text(parent, key)
                .filter(text -> text.equals("1") || text.equalsIgnoreCase("true"))
                .isPresent();
    }

    static Optional<Double> number(Node parent, Unit unit, String... keys) {
        return text(parent, keys).flatMap(unused -> child(parent, keys)).map(node -> number(node, unit));
    }

    static double number(Node node, Unit unit) {
        return number(text(node), unit, Numerals.DecimalMark.UNKNOWN, node.at());
    }

    static double number(String text, Unit unit, Numerals.DecimalMark mark, Position at) {
        try {
            return bounded(Numerals.parse(text, unit, mark), text);
        } catch (BadInput problem) {
            throw problem.at(at);
        }
    }

    static double bounded(BigDecimal number, String text) {
        double value = number.doubleValue();
        if (Math.abs(value) > 1e15) {
            throw new BadInput(Code.OUT_OF_RANGE, Wording.quote(text) + " is not possible", "correct the number");
        }
        return value;
    }

    static Optional<Coordinates> coordinates(Node parent) {
        return number(parent, Unit.DEGREES, "latitude", "lat")
                .flatMap(lat -> number(parent, Unit.DEGREES, "longitude", "lon", "lng", "long")
                        .map(lon -> new Coordinates(lat, lon)));
    }
}
