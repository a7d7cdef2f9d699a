package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Arguments;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** A table of filters, tests, methods or functions, each with a signature as Python would write it. */
public final class Library {
    public static final Library FILTERS = new Library("filter");
    public static final Library TESTS = new Library("test");
    public static final Library FUNCTIONS = new Library("function");
    public static final Library TEXT_METHODS = new Library("text method");
    public static final Library LIST_METHODS = new Library("list method");
    public static final Library MAPPING_METHODS = new Library("mapping method");

    private static final Pattern COLLECTION = Pattern.compile("^ansible\\.(builtin|utils|netcommon)\\.");

    static {
        TextFilters.addTo(FILTERS);
        EncodingFilters.addTo(FILTERS);
        NumberFilters.addTo(FILTERS);
        ListFilters.addTo(FILTERS);
        MappingFilters.addTo(FILTERS);
        ChoiceFilters.addTo(FILTERS);
        AddressFilters.addTo(FILTERS);
        RegexFilters.addTo(FILTERS, TESTS);
        Tests.addTo(TESTS);
        Functions.addTo(FUNCTIONS);
        TextMethods.addTo(TEXT_METHODS);
        CollectionMethods.addTo(LIST_METHODS, MAPPING_METHODS);
    }

    private record Entry(String parameters, Function<Call, Object> body) {}

    private final String kind;
    private final SortedMap<String, Entry> entries = new TreeMap<>();

    private Library(String kind) {
        this.kind = kind;
    }

    /** The signature starts with one name, or several with spaces between: {@code "d default(value='')"}. */
    void add(String signature, Function<Call, Object> body) {
        Entry entry =
                new Entry(Objects.requireNonNullElse(StringUtils.substringBetween(signature, "(", ")"), ""), body);
        for (String name : StringUtils.split(StringUtils.substringBefore(signature, "("))) {
            entries.put(name, entry);
        }
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** Applies an entry to a value. A function takes none. */
    public Object call(String name, Object value, Arguments arguments) {
        String plain = name.contains(".") ? COLLECTION.matcher(name).replaceFirst("") : name;
        Entry entry = entries.get(plain);
        if (entry == null) {
            throw new Mistake("there is no " + kind + " '" + name + "'; " + Advice.instead(plain, names()));
        }
        try {
            return entry.body().apply(Call.bind(entry.parameters(), value, arguments));
        } catch (Mistake mistake) {
            // An undefined input is the cause, whatever the entry made of it.
            Values.defined(value);
            throw new Mistake("the " + kind + " '" + name + "': " + mistake.getMessage());
        }
    }
}
