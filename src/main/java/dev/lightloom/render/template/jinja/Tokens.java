package dev.lightloom.render.template.jinja;

import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.render.template.jinja.library.Advice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A parser's place in a template. */
final class Tokens {
    private final String template;
    private final List<Token> tokens;
    private int position;

    Tokens(String template, List<Token> tokens) {
        this.template = template;
        this.tokens = tokens;
    }

    String template() {
        return template;
    }

    int position() {
        return position;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        position++;
        return peek(-1);
    }

    boolean at(String... words) {
        return Stream.of(words).anyMatch(peek()::is);
    }

    /** Passes over these words if they come next, all of them and in this order. */
    boolean skip(String... words) {
        boolean found = IntStream.range(0, words.length).allMatch(i -> peek(i).is(words[i]));
        position += found ? words.length : 0;
        return found;
    }

    void expect(String word) {
        if (!skip(word)) {
            throw unexpected("'" + word + "'");
        }
    }

    String name() {
        if (peek().kind() != Token.Kind.NAME) {
            throw unexpected("a name");
        }
        return next().text();
    }

    /** Items with commas between them, up to and including the closing symbol. */
    <T> List<T> list(String close, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (!at(close)) {
            items.add(item.get());
            if (!skip(",")) {
                break;
            }
        }
        expect(close);
        return items;
    }

    /** Whether a variable of this name has been used since that position. */
    boolean mention(String name, int from) {
        return IntStream.range(from, position)
                .anyMatch(i -> tokens.get(i).is(name) && !tokens.get(i - 1).is("."));
    }

    JinjaFault unexpected(String wanted) {
        Token found = peek();
        return fault(
                found.line(),
                "expected " + wanted + " but found "
                        + (found.kind() == Token.Kind.END ? "the end of the file" : Wording.quote(found.text()))
                        + Advice.about(found.text())
                                .map(advice -> "; " + advice)
                                .orElse(""));
    }

    JinjaFault fault(int line, String problem) {
        return new JinjaFault(template, line, problem);
    }
}
