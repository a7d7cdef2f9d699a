package dev.lightloom.render.template.jinja;

import dev.lightloom.render.template.jinja.library.Advice;
import dev.lightloom.render.template.jinja.value.Undefined;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the tags of one template. */
final class StatementParser {
    private static final List<String> TAGS = List.of(
            "if",
            "for",
            "set",
            "with",
            "filter",
            "macro",
            "call",
            "include",
            "import",
            "from",
            "extends",
            "block",
            "raw",
            "do",
            "print",
            "break",
            "continue");

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Map<String, Body> blocks = new HashMap<>();
    private boolean inLoop;

    StatementParser(Tokens tokens) {
        this.tokens = tokens;
        expressions = new ExpressionParser(tokens);
    }

    Template template() {
        return new Template(statements(List.of()), blocks);
    }

    /** Reads up to the name of one of these tags, or to the end of the file. */
    private Body statements(List<String> ends) {
        List<Body.Line> lines = new ArrayList<>();
        while (tokens.peek().kind() != Token.Kind.END) {
            Token first = tokens.next();
            if (first.kind() == Token.Kind.TEXT) {
                lines.add(new Body.Line(first.line(), new Statement.Verbatim(first.text())));
            } else if (first.is("{{")) {
                lines.add(new Body.Line(first.line(), new Statement.Print(expressions.tuple())));
                tokens.expect("}}");
            } else if (ends.stream().anyMatch(tokens::at)) {
                break;
            } else {
                lines.add(new Body.Line(first.line(), tag(ends)));
                tokens.expect("%}");
            }
        }
        return new Body(tokens.template(), lines);
    }

    /** Closes the opening tag and reads what it holds. The last of the ends is the one that closes it. */
    private Body body(String... ends) {
        int line = tokens.peek().line();
        tokens.skip(":");
        tokens.expect("%}");
        Body body = statements(List.of(ends));
        if (!tokens.at(ends)) {
            throw tokens.fault(line, "this tag is not closed with {% " + ends[ends.length - 1] + " %}");
        }
        return body;
    }

    private Body closedBy(String end) {
        Body body = body(end);
        tokens.next();
        return body;
    }

    /** A body that {@code break} and {@code continue} cannot leave. */
    private Body apart(String end) {
        boolean outer = inLoop;
        inLoop = false;
        Body body = closedBy(end);
        inLoop = outer;
        return body;
    }

    private Statement tag(List<String> ends) {
        int line = tokens.peek().line();
        String name = tokens.name();
        return switch (name) {
            case "if" -> conditional();
            case "for" -> loop();
            case "set" -> assignment();
            case "with" -> with();
            case "filter" ->
                capture(expressions.filter(new Expression.Name(Statement.Capture.TEXT)), "endfilter", Optional.empty());
            case "macro" -> new Statement.Define(macro(tokens.name(), parameters(), "endmacro"));
            case "call" -> call(line);
            case "include" ->
                new Statement.Include(expressions.expression(), tokens.skip("ignore", "missing"), context());
            case "import" -> importWhole();
            case "from" -> importMembers();
            case "extends" -> new Statement.Extends(expressions.expression());
            case "block" -> block(line);

            case "do" -> new Statement.Do(expressions.tuple());
            case "print" -> new Statement.Print(expressions.expression());
            case "break", "continue" -> {
                if (!inLoop) {
                    throw tokens.fault(line, "'" + name + "' must stand in a loop");
                }
                yield new Statement.Jump(name.equals("break") ? Body.Flow.BREAK : Body.Flow.CONTINUE);
            }
            default -> throw tokens.fault(line, misplaced(name, ends));
        };
    }

    private static String misplaced(String name, List<String> ends) {
        if (name.startsWith("end") || name.equals("else") || name.equals("elif")) {
            return "'" + name + "' does not belong here; "
                    + (ends.isEmpty() ? "no tag is open" : "expected " + String.join(" or ", ends));
        }
        return "there is no tag '" + name + "'; " + Advice.instead(name, TAGS);
    }

    private Statement conditional() {
        Expression condition = expressions.tuple(expressions::disjunction);
        Body then = body("elif", "else", "endif");
        Token end = tokens.next();
        if (end.is("else")) {
            return new Statement.If(condition, then, closedBy("endif"));
        }
        return new Statement.If(
                condition,
                then,
                new Body(
                        tokens.template(),
                        end.is("elif") ? List.of(new Body.Line(end.line(), conditional())) : List.of()));
    }

    private Statement loop() {
        Target target = targets();
        tokens.expect("in");
        Expression items = expressions.tuple(expressions::disjunction);
        Optional<Expression> condition = tokens.skip("if") ? Optional.of(expressions.expression()) : Optional.empty();
        boolean recursive = tokens.skip("recursive");
        int start = tokens.position();
        boolean outer = inLoop;
        inLoop = true;
        Body body = body("else", "endfor");
        inLoop = outer;
        boolean namesLoop = recursive || tokens.mention("loop", start) || tokens.mention("scoped", start);
        Body otherwise = tokens.next().is("else") ? closedBy("endfor") : new Body(tokens.template(), List.of());
        return new Statement.For(target, items, condition, recursive, namesLoop, body, otherwise);
    }

    private Statement assignment() {
        Target target = targets();
        return tokens.skip("=")
                ? new Statement.Assign(target, expressions.tuple())
                : capture(new Expression.Name(Statement.Capture.TEXT), "endset", Optional.of(target));
    }

    private Statement capture(Expression text, String end, Optional<Target> target) {
        Expression filters = expressions.filters(text);
        return new Statement.Capture(apart(end), filters, target);
    }

    private Statement with() {
        List<Statement.Assign> assignments = new ArrayList<>();
        while (!tokens.at("%}") && (assignments.isEmpty() || tokens.skip(","))) {
            Target target = targets();
            tokens.expect("=");
            assignments.add(new Statement.Assign(target, expressions.expression()));
        }
        return new Statement.With(assignments, closedBy("endwith"));
    }

    private Target targets() {
        List<Target> targets = new ArrayList<>(List.of(target()));
        if (!tokens.at(",")) {
            return targets.get(0);
        }
        while (tokens.skip(",") && !tokens.at(")")) {
            targets.add(target());
        }
        return new Target.Several(targets);
    }

    private Target target() {
        if (tokens.skip("(")) {
            Target inner = targets();
            tokens.expect(")");
            return inner;
        }
        String name = tokens.name();
        return tokens.skip(".") ? new Target.Member(name, tokens.name()) : new Target.Variable(name);
    }

    private List<Macro.Parameter> parameters() {
        tokens.expect("(");
        return tokens.list(")", () -> {
            String name = tokens.name();
            return new Macro.Parameter(
                    name, tokens.skip("=") ? expressions.expression() : new Expression.Constant(Undefined.named(name)));
        });
    }

    private Macro.Definition macro(String name, List<Macro.Parameter> parameters, String end) {
        int start = tokens.position();
        Body body = apart(end);
        return new Macro.Definition(
                name,
                parameters,
                Macro.IMPLICIT.stream()
                        .filter(word -> tokens.mention(word, start))
                        .toList(),
                body);
    }

    private Statement call(int line) {
        List<Macro.Parameter> parameters = tokens.at("(") ? parameters() : List.of();
        if (!(expressions.expression() instanceof Expression.Invocation call)) {
            throw tokens.fault(line, "'call' needs a macro with its arguments, as in {% call name() %}");
        }
        return new Statement.CallWithBody(call, macro("caller", parameters, "endcall"));
    }

    private Statement importWhole() {
        Expression name = expressions.expression();
        tokens.expect("as");
        return new Statement.Import(name, Map.of(tokens.name(), ""), context());
    }

    private Statement importMembers() {
        Expression name = expressions.expression();
        tokens.expect("import");
        Map<String, String> members = new HashMap<>();
        do {
            String member = tokens.name();
            members.put(tokens.skip("as") ? tokens.name() : member, member);
        } while (tokens.skip(",") && !tokens.peek(1).is("context"));
        return new Statement.Import(name, members, context());
    }

    private Statement.Context context() {
        if (tokens.skip("with", "context")) {
            return Statement.Context.WITH;
        }
        return tokens.skip("without", "context") ? Statement.Context.WITHOUT : Statement.Context.UNSTATED;
    }

    private Statement block(int line) {
        String name = tokens.name();
        boolean scoped = tokens.skip("scoped");
        if (blocks.put(name, apart("endblock")) != null) {
            throw tokens.fault(line, "the block '" + name + "' is defined twice");
        }
        tokens.skip(name);
        return new Statement.Block(name, scoped);
    }
}
