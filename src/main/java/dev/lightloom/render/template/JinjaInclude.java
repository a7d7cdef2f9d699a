package dev.lightloom.render.template;

import com.hubspot.jinjava.interpret.JinjavaInterpreter;
import com.hubspot.jinjava.lib.tag.IncludeTag;
import com.hubspot.jinjava.tree.TagNode;
import com.hubspot.jinjava.tree.parse.TagToken;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Jinja2's {@code include}, which takes any expression, a list to choose from, and {@code ignore missing}. */
final class JinjaInclude extends IncludeTag {
    private static final Pattern ARGUMENTS =
            Pattern.compile("(?s)\\A(.*?)(\\s+ignore\\s+missing)?(\\s+with\\s+context)?\\s*\\z");

    private final Predicate<String> exists;

    JinjaInclude(Predicate<String> exists) {
        this.exists = exists;
    }

    @Override
    public String interpret(TagNode tag, JinjavaInterpreter interpreter) {
        MatchResult arguments =
                ARGUMENTS.matcher(tag.getHelpers()).results().findFirst().orElseThrow();
        Object wanted = interpreter.resolveELExpression(arguments.group(1), tag.getLineNumber());
        List<String> names = (wanted instanceof List<?> list ? list.stream() : Stream.ofNullable(wanted))
                .map(String::valueOf)
                .toList();
        Optional<String> found = names.stream().filter(exists).findFirst();
        if (found.isEmpty()) {
            if (arguments.group(2) == null) {
                throw new JinjaExpressions.Mistake(SearchPath.notFound(String.join("' or '", names)));
            }
            return "";
        }
        TagToken plain = new TagToken(
                "{% include '" + found.get() + "' %}", tag.getLineNumber(), tag.getStartPosition(), tag.getSymbols());
        return super.interpret(new TagNode(this, plain, tag.getSymbols()), interpreter);
    }
}
