package dev.lightloom.render.template.jinja.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The arguments of a call. */
public record Arguments(List<Object> positional, Map<String, Object> named) {
    /** Names the leading positional arguments. Those beyond the parameters stay positional. */
    public Arguments naming(List<String> parameters) {
        Map<String, Object> all = new LinkedHashMap<>(named);
        int count = Math.min(parameters.size(), positional.size());
        for (int i = 0; i < count; i++) {
            if (all.put(parameters.get(i), positional.get(i)) != null) {
                throw new Mistake("the argument '" + parameters.get(i) + "' is given twice");
            }
        }
        return new Arguments(positional.subList(count, positional.size()), all);
    }

    public Arguments afterFirst() {
        return new Arguments(positional.subList(1, positional.size()), named);
    }

    /** The named arguments that are none of these parameters. */
    public Map<Object, Object> namedExcept(List<String> parameters) {
        Map<Object, Object> others = new LinkedHashMap<>(named);
        parameters.forEach(others::remove);
        return others;
    }
}
