package dev.lightloom.render.template.jinja;

import dev.lightloom.render.template.jinja.value.Arguments;
import dev.lightloom.render.template.jinja.value.Attributes;
import dev.lightloom.render.template.jinja.value.Callable;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.Relations;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A running {@code for}, and its {@code loop} variable. An item is tested only when it is needed, as the body may change the test. */
final class Loop implements Attributes, Callable {
    private final Statement.For statement;
    private final Scope outer;
    private final List<Object> source;
    private final int depth;
    private final List<Object> accepted = new ArrayList<>();
    private int tested;
    private int index;
    private @Nullable List<Object> lastSeen;

    Loop(Statement.For statement, Scope outer, Object items, int depth) {
        this.statement = statement;
        this.outer = outer;
        this.depth = depth;
        source = Values.items(items);
    }

    Body.Flow run(StringBuilder out) {
        // Jinja2 runs the else part unless some turn has reached the end of the body.
        boolean finishedOne = false;
        for (; has(index); index++) {
            Scope scope = scopeOf(accepted.get(index));
            if (statement.namesLoop()) {
                scope.set("loop", this);
            }
            Body.Flow flow = statement.body().run(scope, out);
            if (flow == Body.Flow.BREAK) {
                break;
            }
            finishedOne |= flow == Body.Flow.ONWARD;
        }
        return finishedOne ? Body.Flow.ONWARD : statement.otherwise().run(outer.child(), out);
    }

    private boolean has(int position) {
        while (accepted.size() <= position && tested < source.size()) {
            Object item = source.get(tested++);
            if (statement
                    .condition()
                    .map(test -> Values.truth(test.evaluate(scopeOf(item))))
                    .orElse(true)) {
                accepted.add(item);
            }
        }
        return position < accepted.size();
    }

    private int length() {
        has(Integer.MAX_VALUE);
        return accepted.size();
    }

    private Scope scopeOf(Object item) {
        Scope scope = outer.child();
        statement.target().assign(scope, item);
        return scope;
    }

    @Override
    public Optional<Object> attribute(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "index" -> Values.of(index + 1L);
                    case "index0" -> Values.of(index);
                    case "revindex" -> Values.of(length() - index);
                    case "revindex0" -> Values.of(length() - index - 1L);
                    case "length" -> Values.of(length());
                    case "depth" -> Values.of(depth + 1L);
                    case "depth0" -> Values.of(depth);
                    case "first" -> index == 0;
                    case "last" -> !has(index + 1);
                    case "previtem" -> index > 0 ? accepted.get(index - 1) : null;
                    case "nextitem" -> has(index + 1) ? accepted.get(index + 1) : null;
                    case "cycle" -> (Callable) this::cycle;
                    case "changed" -> (Callable) this::changed;
                    default -> null;
                });
    }

    private Object cycle(Arguments choices) {
        if (choices.positional().isEmpty()) {
            throw new Mistake("loop.cycle needs values to take in turn");
        }
        return choices.positional().get(index % choices.positional().size());
    }

    private Object changed(Arguments values) {
        boolean changed = lastSeen == null || !Relations.equal(lastSeen, values.positional());
        lastSeen = values.positional();
        return changed;
    }

    @Override
    public Object call(Arguments arguments) {
        if (!statement.recursive() || arguments.positional().size() != 1) {
            throw new Mistake("loop(items) needs one list, and 'recursive' at the end of its for tag");
        }
        StringBuilder out = new StringBuilder();
        new Loop(statement, outer, arguments.positional().get(0), depth + 1).run(out);
        return out.toString();
    }
}
