package dev.lightloom.render.template.jinja;

import dev.lightloom.render.template.jinja.value.Arguments;
import dev.lightloom.render.template.jinja.value.Callable;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.Tuple;
import dev.lightloom.render.template.jinja.value.Undefined;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A macro, or the body of a {@code call}, with the variables around its definition. */
record Macro(Definition definition, Scope surroundings) implements Callable {
    /** A macro takes a body or further arguments only if it uses these names. */
    static final List<String> IMPLICIT = List.of("caller", "varargs", "kwargs");

    record Parameter(String name, Expression fallback) {}

    record Definition(String name, List<Parameter> parameters, List<String> implicit, Body body) {}

    @Override
    public Object call(Arguments arguments) {
        List<String> names =
                definition.parameters().stream().map(Parameter::name).toList();
        Arguments given = arguments.naming(names);
        Map<Object, Object> others = given.namedExcept(names);
        Scope scope = surroundings.child();
        if (uses("caller")) {
            scope.set("caller", Objects.requireNonNullElse(others.remove("caller"), Undefined.named("caller")));
        }
        if (uses("varargs")) {
            scope.set("varargs", new Tuple(given.positional()));
        } else if (!given.positional().isEmpty()) {
            throw refusal("further arguments", names);
        }
        if (uses("kwargs")) {
            scope.set("kwargs", others);
        } else if (!others.isEmpty()) {
            throw refusal("argument '" + others.keySet().iterator().next() + "'", names);
        }
        names.forEach(name -> scope.set(name, given.named().getOrDefault(name, Undefined.named(name))));
        definition.parameters().stream()
                .filter(parameter -> !given.named().containsKey(parameter.name()))
                .forEach(parameter ->
                        scope.set(parameter.name(), parameter.fallback().evaluate(scope)));
        return definition.body().capture(scope);
    }

    private boolean uses(String name) {
        return definition.implicit().contains(name);
    }

    private Mistake refusal(String what, List<String> names) {
        return new Mistake("the macro " + definition.name() + "(" + String.join(", ", names) + ") takes no " + what);
    }
}
