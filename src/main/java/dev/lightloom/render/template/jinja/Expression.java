package dev.lightloom.render.template.jinja;

import dev.lightloom.render.template.jinja.library.Library;
import dev.lightloom.render.template.jinja.library.Members;
import dev.lightloom.render.template.jinja.value.Arguments;
import dev.lightloom.render.template.jinja.value.Arithmetic;
import dev.lightloom.render.template.jinja.value.Attributes;
import dev.lightloom.render.template.jinja.value.Callable;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Printing;
import dev.lightloom.render.template.jinja.value.Relations;
import dev.lightloom.render.template.jinja.value.Tuple;
import dev.lightloom.render.template.jinja.value.Undefined;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What gives a value. */
sealed interface Expression {
    Object evaluate(Scope scope);

    /** How a message names it. */
    default String spelling() {
        return "(...)";
    }

    /** The variable that a chain of lookups starts from. */
    default Optional<String> root() {
        return Optional.empty();
    }

    record Constant(Object value) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            return value;
        }

        @Override
        public String spelling() {
            return Printing.repr(value);
        }
    }

    record Name(String name) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            return scope.find(name).orElseGet(() -> Undefined.named(name));
        }

        @Override
        public String spelling() {
            return name;
        }

        @Override
        public Optional<String> root() {
            return Optional.of(name);
        }
    }

    record Sequence(List<Expression> items, boolean tuple) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            List<Object> values = Values.newList(items.stream().map(item -> item.evaluate(scope)));
            return tuple ? new Tuple(values) : values;
        }
    }

    record Mapping(List<Map.Entry<Expression, Expression>> entries) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            Map<Object, Object> map = new LinkedHashMap<>();
            entries.forEach(entry -> Relations.put(
                    map, entry.getKey().evaluate(scope), entry.getValue().evaluate(scope)));
            return map;
        }
    }

    record Attribute(Expression base, String name) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            return Members.attribute(base.evaluate(scope), name).orElseGet(() -> Undefined.named(spelling()));
        }

        @Override
        public String spelling() {
            return base.spelling() + "." + name;
        }

        @Override
        public Optional<String> root() {
            return base.root();
        }
    }

    record Item(Expression base, Expression key) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            Object container = base.evaluate(scope);
            Object wanted = key.evaluate(scope);
            return Members.item(container, wanted)
                    .orElseGet(() -> Undefined.named(base.spelling() + "[" + Printing.repr(wanted) + "]"));
        }

        @Override
        public String spelling() {
            return base.spelling() + "[" + key.spelling() + "]";
        }

        @Override
        public Optional<String> root() {
            return base.root();
        }
    }

    record Slice(Expression base, Expression start, Expression stop, Expression step) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            Object whole = base.evaluate(scope);
            return whole instanceof Undefined
                    ? whole
                    : Members.slice(whole, start.evaluate(scope), stop.evaluate(scope), step.evaluate(scope));
        }
    }

    record Unary(String operator, Expression operand) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            Object value = operand.evaluate(scope);
            return switch (operator) {
                case "not" -> !Values.truth(value);
                case "-" -> Arithmetic.negate(value);
                default -> Arithmetic.negate(Arithmetic.negate(value));
            };
        }
    }

    record Binary(Expression left, String operator, Expression right) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            Object first = left.evaluate(scope);
            return switch (operator) {
                case "and" -> Values.truth(first) ? right.evaluate(scope) : first;
                case "or" -> Values.truth(first) ? first : right.evaluate(scope);
                case "~" -> Arithmetic.join(Printing.str(first), Printing.str(right.evaluate(scope)));
                default -> Arithmetic.apply(first, operator, right.evaluate(scope));
            };
        }
    }

    /** {@code a < b < c} compares each operand with the next. */
    record Chain(Expression first, List<Map.Entry<String, Expression>> links) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            Object left = first.evaluate(scope);
            for (Map.Entry<String, Expression> link : links) {
                Object right = link.getValue().evaluate(scope);
                if (!Relations.holds(left, link.getKey(), right)) {
                    return false;
                }
                left = right;
            }
            return true;
        }
    }

    record Conditional(Expression condition, Expression then, Expression otherwise) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            return (Values.truth(condition.evaluate(scope)) ? then : otherwise).evaluate(scope);
        }
    }

    /** A filter or a test. */
    record Applied(Library library, String name, Expression operand, ArgumentList arguments) implements Expression {

        @Override
        public Object evaluate(Scope scope) {
            Object value = operand.evaluate(scope);
            Arguments given = arguments.evaluate(scope);
            Object result = library.call(name, value, given);
            if (operand.root().filter(scope::borrows).isPresent() && differsIfUndefined(result, given)) {
                throw new Mistake("Jinja2 hides '" + operand.spelling()
                        + "' from an imported template; import it 'with context'");
            }
            return result;
        }

        private boolean differsIfUndefined(Object result, Arguments given) {
            try {
                return !Relations.equal(library.call(name, Undefined.named(name), given), result);
            } catch (Mistake failsInJinja2) {
                return false;
            }
        }
    }

    record Invocation(Expression callee, ArgumentList arguments) implements Expression {
        @Override
        public Object evaluate(Scope scope) {
            return invoke(scope, Map.of());
        }

        Object invoke(Scope scope, Map<String, Object> caller) {
            Object base = callee instanceof Attribute method ? method.base().evaluate(scope) : None.NONE;
            Arguments given = arguments.evaluate(scope);
            given.named().putAll(caller);
            if (callee instanceof Name function && scope.find(function.name()).isEmpty()) {
                return Library.FUNCTIONS.call(function.name(), None.NONE, given);
            }
            if (callee instanceof Attribute method
                    && !(base instanceof Attributes)
                    && !(base instanceof Map<?, ?> map && map.get(method.name()) instanceof Callable)) {
                return Members.call(base, method.name(), given);
            }
            Object target = callee.evaluate(scope);
            if (!(target instanceof Callable callable)) {
                throw Values.expected("a macro before '('", target, "");
            }
            return callable.call(given);
        }
    }
}
