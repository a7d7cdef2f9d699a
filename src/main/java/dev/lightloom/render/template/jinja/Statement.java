package dev.lightloom.render.template.jinja;

import dev.lightloom.render.template.jinja.value.Attributes;
import dev.lightloom.render.template.jinja.value.Printing;
import dev.lightloom.render.template.jinja.value.Undefined;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Text, or what stands in a tag. */
sealed interface Statement {
    Body.Flow run(Scope scope, StringBuilder out);

    /** One that neither breaks nor continues a loop. */
    sealed interface Plain extends Statement {
        void act(Scope scope, StringBuilder out);

        @Override
        default Body.Flow run(Scope scope, StringBuilder out) {
            act(scope, out);
            return Body.Flow.ONWARD;
        }
    }

    record Verbatim(String text) implements Plain {
        @Override
        public void act(Scope scope, StringBuilder out) {
            if (scope.page().prints(out)) {
                out.append(text);
            }
        }
    }

    record Print(Expression expression) implements Plain {
        @Override
        public void act(Scope scope, StringBuilder out) {
            if (scope.page().prints(out)) {
                out.append(Printing.output(expression.evaluate(scope)));
            }
        }
    }

    record Do(Expression expression) implements Plain {
        @Override
        public void act(Scope scope, StringBuilder out) {
            expression.evaluate(scope);
        }
    }

    record Assign(Target target, Expression value) implements Plain {
        @Override
        public void act(Scope scope, StringBuilder out) {
            target.assign(scope, value.evaluate(scope));
        }
    }

    /** The text of a body, passed through filters, and then assigned or else printed. */
    record Capture(Body body, Expression filters, Optional<Target> target) implements Plain {
        /** Where the filters find the text. No template can spell it. */
        static final String TEXT = "the text";

        @Override
        public void act(Scope scope, StringBuilder out) {
            Scope inner = scope.child();
            inner.set(TEXT, body.capture(inner));
            Object value = filters.evaluate(inner);
            if (target.isPresent()) {
                target.get().assign(scope, value);
            } else if (scope.page().prints(out)) {
                out.append(Values.text(value));
            }
        }
    }

    record If(Expression condition, Body then, Body otherwise) implements Statement {
        @Override
        public Body.Flow run(Scope scope, StringBuilder out) {
            return (Values.truth(condition.evaluate(scope)) ? then : otherwise).run(scope, out);
        }
    }

    /** As in Jinja2, a template that the body includes sees {@code loop} only if the body itself names it. */
    record For(
            Target target,
            Expression items,
            Optional<Expression> condition,
            boolean recursive,
            boolean namesLoop,
            Body body,
            Body otherwise)
            implements Statement {
        @Override
        public Body.Flow run(Scope scope, StringBuilder out) {
            return new Loop(this, scope, items.evaluate(scope), 0).run(out);
        }
    }

    record Jump(Body.Flow flow) implements Statement {
        @Override
        public Body.Flow run(Scope scope, StringBuilder out) {
            return flow;
        }
    }

    record With(List<Assign> assignments, Body body) implements Statement {
        @Override
        public Body.Flow run(Scope scope, StringBuilder out) {
            Scope inner = scope.child();
            assignments.forEach(each -> each.target().assign(inner, each.value().evaluate(scope)));
            return body.run(inner, out);
        }
    }

    record Define(Macro.Definition definition) implements Plain {
        @Override
        public void act(Scope scope, StringBuilder out) {
            scope.set(definition.name(), new Macro(definition, scope));
        }
    }

    record CallWithBody(Expression.Invocation call, Macro.Definition caller) implements Plain {
        @Override
        public void act(Scope scope, StringBuilder out) {
            out.append(Printing.str(call.invoke(scope, Map.of(caller.name(), new Macro(caller, scope)))));
        }
    }

    /** What an included or imported template sees of the variables around it. */
    enum Context {
        WITH,
        WITHOUT,
        UNSTATED
    }

    record Include(Expression names, boolean optional, Context context) implements Plain {
        @Override
        public void act(Scope scope, StringBuilder out) {
            out.append(scope.page()
                    .include(names.evaluate(scope), optional, context == Context.WITHOUT ? Scope.of(Map.of()) : scope));
        }
    }

    /** Each alias names a member of the template, or the whole of it if the member is empty. */
    record Import(Expression name, Map<String, String> members, Context context) implements Plain {
        @Override
        public void act(Scope scope, StringBuilder out) {
            Scope seen =
                    switch (context) {
                        case WITH -> scope.snapshot();
                        case WITHOUT -> Scope.of(Map.of());
                        case UNSTATED -> scope.lend();
                    };
            Attributes module = scope.page().module(name.evaluate(scope), seen, context != Context.WITH);
            members.forEach((alias, member) -> scope.set(
                    alias,
                    member.isEmpty() ? module : module.attribute(member).orElseGet(() -> Undefined.named(member))));
        }
    }

    record Extends(Expression name) implements Plain {
        @Override
        public void act(Scope scope, StringBuilder out) {
            scope.page().extend(name.evaluate(scope));
        }
    }

    record Block(String name, boolean scoped) implements Plain {
        @Override
        public void act(Scope scope, StringBuilder out) {
            if (scope.page().prints(out)) {
                out.append(scope.page().block(name, scoped ? Optional.of(scope) : Optional.empty()));
            }
        }
    }
}
