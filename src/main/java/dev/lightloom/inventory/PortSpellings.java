package dev.lightloom.inventory;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The other names that a platform takes for its interfaces, such as {@code Hu0/0/0/1} for {@code HundredGigE0/0/0/1}.
 *
 * @param rules regular expressions, each with what replaces its matches
 */
public record PortSpellings(SortedMap<String, String> rules) {
    public static final PortSpellings NONE = new PortSpellings(Collections.emptySortedMap());

    /** Every port is looked up many times, by the few rules of the descriptors. */
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    /** The name that the router itself shows. Two names are one port if this is the same. */
    public String canonical(String port) {
        String name = port;
        for (Map.Entry<String, String> rule : rules.entrySet()) {
            name = COMPILED.computeIfAbsent(rule.getKey(), Pattern::compile)
                    .matcher(name)
                    .replaceAll(rule.getValue());
        }
        return name;
    }

    /** The same for an interface, of which unit 0 is the port itself. */
    public String ofInterface(String name) {
        return canonical(name).replaceFirst("\\.0$", "");
    }
}
