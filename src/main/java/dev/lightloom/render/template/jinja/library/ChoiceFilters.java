package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Relations;
import dev.lightloom.render.template.jinja.value.Undefined;
import dev.lightloom.render.template.jinja.value.Values;
import java.math.BigInteger;
import java.util.List;

/** Filters that choose between values. */
final class ChoiceFilters {
    private static final List<Object> YES = List.of("yes", "on", "1", "true", BigInteger.ONE);

    private ChoiceFilters() {}

    static void addTo(Library filters) {
        filters.add(
                "d default(default_value='', boolean=false)",
                call -> call.value() instanceof Undefined || (call.flag("boolean") && !Values.truth(call.value()))
                        ? call.get("default_value")
                        : call.value());
        filters.add("mandatory(msg=none)", call -> {
            if (call.value() instanceof Undefined undefined) {
                throw undefined.mistake();
            }
            return call.value();
        });
        filters.add(
                "ternary(true_val, false_val, none_val=none)",
                call -> call.get(
                        call.value() == None.NONE && call.has("none_val")
                                ? "none_val"
                                : Values.truth(call.value()) ? "true_val" : "false_val"));
        filters.add(
                "bool",
                call -> call.value() == None.NONE
                        ? None.NONE
                        : Relations.contains(YES, ListFilters.folded(call.value())));
    }
}
