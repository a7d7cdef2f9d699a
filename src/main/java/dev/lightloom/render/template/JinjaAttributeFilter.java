package dev.lightloom.render.template;

import com.hubspot.jinjava.interpret.JinjavaInterpreter;
import com.hubspot.jinjava.lib.filter.AdvancedFilter;
import com.hubspot.jinjava.lib.filter.MapFilter;
import com.hubspot.jinjava.lib.filter.RejectAttrFilter;
import com.hubspot.jinjava.lib.filter.SelectAttrFilter;
import com.hubspot.jinjava.util.ObjectIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A filter that names an attribute in quotes, made to refuse an undefined one as an expression does. */
record JinjaAttributeFilter(AdvancedFilter lenient) implements AdvancedFilter {
    private static final Set<String> FORGIVING_TESTS = Set.of("defined", "undefined");

    static List<AdvancedFilter> all() {
        return Stream.of(new MapFilter(), new SelectAttrFilter(), new RejectAttrFilter())
                .<AdvancedFilter>map(JinjaAttributeFilter::new)
                .toList();
    }

    @Override
    public String getName() {
        return lenient.getName();
    }

    @Override
    public Object filter(Object items, JinjavaInterpreter interpreter, Object[] positional, Map<String, Object> named) {
        if (lenient instanceof MapFilter) {
            return named.containsKey("attribute")
                    ? values(items, interpreter, named.get("attribute"), named.get("default"))
                    : lenient.filter(items, interpreter, positional, named);
        }
        if (positional.length == 1
                || (positional.length > 1 && !FORGIVING_TESTS.contains(String.valueOf(positional[1])))) {
            values(items, interpreter, positional[0], null);
        }
        return lenient.filter(items, interpreter, positional, named);
    }

    private static List<Object> values(
            Object items, JinjavaInterpreter interpreter, @Nullable Object attribute, @Nullable Object fallback) {
        List<String> path = List.of(String.valueOf(attribute).split("\\.", -1));
        List<Object> values = new ArrayList<>();
        ObjectIterator.getLoop(items)
                .forEachRemaining(item -> values.add(Optional.ofNullable(interpreter.resolveProperty(item, path))
                        .or(() -> Optional.ofNullable(fallback))
                        .orElseThrow(
                                () -> new JinjaExpressions.Mistake("the attribute '" + attribute + "' is undefined"))));
        return values;
    }
}
