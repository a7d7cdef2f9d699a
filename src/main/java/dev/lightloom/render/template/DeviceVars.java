package dev.lightloom.render.template;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Vars;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The {@code vars} that a device's templates see: its own, over its site's, over the network's. */
public record DeviceVars(@JsonValue JsonNode values) {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Only numbers that print as they were typed: 010 and 49.0010 stay text. */
    private static final Pattern NUMBER =
            Pattern.compile("0|-?[1-9][0-9]{0,17}|-?(0|[1-9][0-9]{0,8})\\.[0-9]{0,5}[1-9]");

    /** The order of a numbered list's entries is its meaning, so 20 must come before 100. */
    private static final Comparator<String> NUMBERS_FIRST = Comparator.<String, Boolean>comparing(key -> !isNumber(key))
            .thenComparing(key -> isNumber(key) ? new BigDecimal(key) : BigDecimal.ZERO)
            .thenComparing(Comparator.naturalOrder());

    public static DeviceVars of(Inventory inventory, String site, Vars.Mapping own) {
        return new DeviceVars(
                json(merge(merge(inventory.vars(), inventory.site(site).vars()), own)));
    }

    private static boolean isNumber(String key) {
        return NUMBER.matcher(key).matches();
    }

    private static Vars merge(Vars general, Vars specific) {
        if (general instanceof Vars.Mapping under && specific instanceof Vars.Mapping over) {
            SortedMap<String, Vars> merged = new TreeMap<>(under.entries());
            over.entries().forEach((key, value) -> merged.merge(key, value, DeviceVars::merge));
            return new Vars.Mapping(merged);
        }
        return specific;
    }

    private static JsonNode json(Vars vars) {
        if (vars instanceof Vars.Mapping mapping) {
            ObjectNode object = NODES.objectNode();
            mapping.entries().entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(NUMBERS_FIRST))
                    .forEach(entry -> object.set(PlainText.line(entry.getKey()), json(entry.getValue())));
            return object;
        }
        if (vars instanceof Vars.Sequence sequence) {
            ArrayNode array = NODES.arrayNode();
            sequence.items().forEach(item -> array.add(json(item)));
            return array;
        }
        return scalar((Vars.Scalar) vars);
    }

    private static JsonNode scalar(Vars.Scalar scalar) {
        String text = scalar.text();
        if (!scalar.quoted() && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
            return NODES.booleanNode(Boolean.parseBoolean(text));
        }
        if (!scalar.quoted() && NUMBER.matcher(text).matches()) {
            return NODES.numberNode(new BigDecimal(text));
        }
        return NODES.textNode(PlainText.line(text));
    }
}
