package dev.lightloom.render.template.jinja;

import dev.lightloom.render.template.jinja.library.Library;
import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Undefined;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads expressions, from the loosest binding to the tightest. */
final class ExpressionParser {
    private static final Expression NONE = new Expression.Constant(None.NONE);

    private final Tokens tokens;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** An expression, or a tuple without brackets. */
    Expression tuple() {
        return tuple(this::expression);
    }

    Expression tuple(Supplier<Expression> item) {
        List<Expression> items = new ArrayList<>(List.of(item.get()));
        if (!tokens.at(",")) {
            return items.get(0);
        }
        while (tokens.skip(",") && !tokens.at(")", "}}", "%}")) {
            items.add(item.get());
        }
        return new Expression.Sequence(items, true);
    }

    Expression expression() {
        Expression result = disjunction();
        while (tokens.skip("if")) {
            Expression condition = disjunction();
            result = new Expression.Conditional(
                    condition, result, tokens.skip("else") ? expression() : new Expression.Constant(Undefined.BLANK));
        }
        return result;
    }

    Expression disjunction() {
        return binary(() -> binary(this::negation, "and"), "or");
    }

    private Expression negation() {
        return tokens.skip("not") ? new Expression.Unary("not", negation()) : comparison();
    }

    private Expression comparison() {
        Expression first = sum();
        List<Map.Entry<String, Expression>> links = new ArrayList<>();
        while (true) {
            if (tokens.at("==", "!=", "<", "<=", ">", ">=", "in")) {
                links.add(Map.entry(tokens.next().text(), sum()));
            } else if (tokens.skip("not", "in")) {
                links.add(Map.entry("not in", sum()));
            } else {
                return links.isEmpty() ? first : new Expression.Chain(first, links);
            }
        }
    }

    private Expression sum() {
        return binary(() -> binary(this::product, "~"), "+", "-");
    }

    private Expression product() {
        return binary(() -> binary(() -> applications(signed()), "**"), "*", "/", "//", "%");
    }

    private Expression binary(Supplier<Expression> operand, String... operators) {
        Expression result = operand.get();
        while (tokens.at(operators)) {
            result = new Expression.Binary(result, tokens.next().text(), operand.get());
        }
        return result;
    }

    private Expression signed() {
        return tokens.at("-", "+") ? new Expression.Unary(tokens.next().text(), signed()) : lookups(primary());
    }

    private Expression applications(Expression operand) {
        Expression result = filters(operand);
        if (!tokens.skip("is")) {
            return result;
        }
        boolean negated = tokens.skip("not");
        Expression test = new Expression.Applied(Library.TESTS, dottedName(), result, testArguments());
        return applications(negated ? new Expression.Unary("not", test) : test);
    }

    Expression filters(Expression operand) {
        return tokens.skip("|") ? filters(filter(operand)) : operand;
    }

    Expression filter(Expression operand) {
        return new Expression.Applied(
                Library.FILTERS, dottedName(), operand, tokens.at("(") ? arguments() : ArgumentList.EMPTY);
    }

    /** A test may take one argument without brackets: {@code is divisibleby 3}. */
    private ArgumentList testArguments() {
        if (tokens.at("(")) {
            return arguments();
        }
        boolean follows =
                tokens.peek().kind() == Token.Kind.SYMBOL ? tokens.at("[", "{") : !tokens.at("else", "or", "and", "if");
        return follows
                ? new ArgumentList(List.of(new ArgumentList.Argument("", lookups(primary()))))
                : ArgumentList.EMPTY;
    }

    private String dottedName() {
        String name = tokens.name();
        return tokens.skip(".") ? name + "." + dottedName() : name;
    }

    private ArgumentList arguments() {
        tokens.expect("(");
        return new ArgumentList(tokens.list(")", () -> {
            String label = "";
            if (tokens.at("*", "**")) {
                label = tokens.next().text();
            } else if (tokens.peek(1).is("=")) {
                label = tokens.name();
                tokens.next();
            }
            return new ArgumentList.Argument(label, expression());
        }));
    }

    private Expression lookups(Expression base) {
        if (tokens.skip(".")) {
            return lookups(
                    tokens.peek().value() instanceof BigInteger
                            ? new Expression.Item(base, primary())
                            : new Expression.Attribute(base, tokens.name()));
        }
        if (tokens.skip("[")) {
            Expression lookup = subscript(base);
            tokens.expect("]");
            return lookups(lookup);
        }
        return tokens.at("(") ? lookups(new Expression.Invocation(base, arguments())) : base;
    }

    private Expression subscript(Expression base) {
        Expression start = tokens.at(":") ? NONE : expression();
        if (!tokens.skip(":")) {
            return new Expression.Item(base, start);
        }
        Expression stop = tokens.at(":", "]") ? NONE : expression();
        return new Expression.Slice(base, start, stop, tokens.skip(":") && !tokens.at("]") ? expression() : NONE);
    }

    private Expression primary() {
        if (tokens.peek().kind() == Token.Kind.LITERAL) {
            Object value = tokens.next().value();
            while (value instanceof String text
                    && tokens.peek().kind() == Token.Kind.LITERAL
                    && tokens.peek().value() instanceof String) {
                value = text + tokens.next().value();
            }
            return new Expression.Constant(value);
        }
        if (tokens.peek().kind() == Token.Kind.NAME) {
            String name = tokens.name();
            return switch (name) {
                case "true", "True", "false", "False" -> new Expression.Constant(Boolean.valueOf(name));
                case "none", "None" -> NONE;
                default -> new Expression.Name(name);
            };
        }
        if (tokens.skip("[")) {
            return new Expression.Sequence(tokens.list("]", this::expression), false);
        }
        if (tokens.skip("{")) {
            return new Expression.Mapping(tokens.list("}", this::entry));
        }
        if (!tokens.skip("(")) {
            throw tokens.unexpected("a value");
        }
        Expression inner = tokens.at(")") ? new Expression.Sequence(List.of(), true) : tuple();
        tokens.expect(")");
        return inner;
    }

    private Map.Entry<Expression, Expression> entry() {
        Expression key = expression();
        tokens.expect(":");
        return Map.entry(key, expression());
    }
}
