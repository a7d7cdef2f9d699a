package dev.lightloom.render.template.jinja.library;

import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.render.template.jinja.value.Text;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** What to write in place of a name that other dialects or Ansible have, and Lightloom does not. */
public final class Advice {
    private static final String FROM_VARS = "output may depend on the inventory alone, so put the value in vars";

    private static final Map<String, String> INSTEAD = table("""
            && => write 'and'
            || => write 'or'
            ! => write 'not'
            ? => write 'a if condition else b'
            eq ne lt le gt ge => write ==, !=, <, <=, > or >=
            elseif elsif => write 'elif'
            if => for 'else if' write 'elif', and put an inline 'if' in brackets
            autoescape => Ansible ignores it, so write '| e' on each value
            unless => write 'if not'
            cycle cycler => write 'loop.cycle(a, b)'
            ifchanged => write 'if loop.changed(value)'
            joiner => write '| join' or 'if not loop.last'
            add => write 'a + b'
            multiply => write 'a * b'
            divide => write 'a / b'
            pow => write 'a ** b'
            divisible => write 'is divisibleby'
            cut => write "| replace(text, '')"
            fromjson => write '| from_json'
            to_yaml to_nice_yaml toyaml pprint => write '| to_json' or '| to_nice_json'
            containing string_containing within => write 'part in whole'
            string_startingwith startswith => write 'text.startswith(start)'
            len size => write '| length'
            str => write '| string'
            iteritems => write '.items()'
            render => inventory text is printed and never evaluated, so put it in a template and include that
            """);

    private static final Set<String> UNREPEATABLE = Set.of(
            "lookup",
            "query",
            "now",
            "today",
            "strftime",
            "to_datetime",
            "random",
            "shuffle",
            "password_hash",
            "lipsum");

    private Advice() {}

    public static Optional<String> about(String name) {
        return UNREPEATABLE.contains(name) ? Optional.of(FROM_VARS) : Optional.ofNullable(INSTEAD.get(name));
    }

    /** The advice for this name, or else the nearest of those that exist, or else all of them. */
    public static String instead(String name, Collection<String> offered) {
        return about(name)
                .or(() -> Wording.nearest(name, offered).map(near -> "did you mean '" + near + "'?"))
                .orElseGet(() -> "use one of: " + String.join(", ", offered));
    }

    private static Map<String, String> table(String rows) {
        Map<String, String> table = new HashMap<>();
        for (String row : Text.lines(rows)) {
            Text.words(StringUtils.substringBefore(row, " => "))
                    .forEach(name -> table.put(name, StringUtils.substringAfter(row, " => ")));
        }
        return table;
    }
}
