package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.Namespace;
import dev.lightloom.render.template.jinja.value.Relations;
import dev.lightloom.render.template.jinja.value.Values;
import dev.lightloom.render.template.jinja.value.View;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The functions that every template sees. */
final class Functions {
    private Functions() {}

    static void addTo(Library functions) {
        functions.add("range(start, stop=none, step=1)", Functions::range);
        functions.add("dict(*args, **kwargs)", Functions::dict);
        functions.add("namespace(*args, **kwargs)", call -> new Namespace(dict(call)));
    }

    static Map<Object, Object> dict(Call call) {
        Map<Object, Object> result = new LinkedHashMap<>();
        for (Object source : call.rest().positional()) {
            for (Object pair : source instanceof Map ? Values.pairs(source) : Values.items(source)) {
                List<Object> both = Values.unpack(pair, 2);
                Relations.put(result, both.get(0), both.get(1));
            }
        }
        result.putAll(call.rest().named());
        return result;
    }

    private static View range(Call call) {
        BigInteger start = call.has("stop") ? Values.whole(call.get("start")) : BigInteger.ZERO;
        BigInteger stop = Values.whole(call.get(call.has("stop") ? "stop" : "start"));
        BigInteger step = Values.whole(call.get("step"));
        if (step.signum() == 0) {
            throw new Mistake("the step cannot be 0");
        }
        List<Object> numbers = new ArrayList<>();
        for (BigInteger i = start; stop.compareTo(i) == step.signum(); i = i.add(step)) {
            numbers.add(i);
            Values.limitItems(numbers.size());
        }
        return new View("range", numbers);
    }
}
