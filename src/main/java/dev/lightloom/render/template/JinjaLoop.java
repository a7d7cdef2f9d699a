package dev.lightloom.render.template;

import com.hubspot.jinjava.interpret.JinjavaInterpreter;
import com.hubspot.jinjava.lib.tag.ForTag;
import com.hubspot.jinjava.tree.Node;
import com.hubspot.jinjava.tree.TagNode;
import com.hubspot.jinjava.tree.parse.TagToken;
import com.hubspot.jinjava.util.ObjectIterator;
import com.hubspot.jinjava.util.ObjectTruthValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.tuple.Pair;

/** The {@code for} tag with the two parts of Jinja2's that Jinjava lacks: {@code for x in xs if ...} and {@code else}. */
final class JinjaLoop extends ForTag {
    private static final Pattern TOKEN = Pattern.compile("'[^']*'|\"[^\"]*\"|[(\\[{]|[)\\]}]|\\sif\\s");

    @Override
    public String interpretUnchecked(TagNode loop, JinjavaInterpreter interpreter) {
        Pair<List<String>, String> header = getLoopVarsAndExpression((TagToken) loop.getMaster());
        List<String> names = header.getLeft();
        List<String> clauses = splitAtCondition(header.getRight());
        List<Object> items = new ArrayList<>();
        ObjectIterator.getLoop(interpreter.resolveELExpression(clauses.get(0), loop.getLineNumber()))
                .forEachRemaining(items::add);
        if (clauses.size() > 1) {
            items.removeIf(item -> !holds(clauses.get(1), names, item, loop, interpreter));
        }
        List<Node> children = loop.getChildren();
        List<Node> body = children.stream()
                .takeWhile(
                        node -> !(node instanceof TagNode tag && tag.getName().equals("else")))
                .toList();
        if (items.isEmpty()) {
            return children.stream()
                    .skip(body.size() + 1L)
                    .map(node -> node.render(interpreter).getValue())
                    .collect(Collectors.joining());
        }
        TagNode withoutElse = new TagNode(this, (TagToken) loop.getMaster(), loop.getSymbols());
        withoutElse.getChildren().addAll(body);
        return renderForCollection(withoutElse, interpreter, names, items);
    }

    private static List<String> splitAtCondition(String expression) {
        int depth = 0;
        Matcher token = TOKEN.matcher(expression);
        while (token.find()) {
            char first = token.group().charAt(0);
            if ("([{".indexOf(first) >= 0) {
                depth++;
            } else if (")]}".indexOf(first) >= 0) {
                depth--;
            } else if (depth == 0 && Character.isWhitespace(first)) {
                return List.of(expression.substring(0, token.start()), expression.substring(token.end()));
            }
        }
        return List.of(expression);
    }

    private static boolean holds(
            String condition, List<String> names, Object item, TagNode loop, JinjavaInterpreter interpreter) {
        List<?> values = List.of(item);
        if (names.size() > 1 && item instanceof Map.Entry<?, ?> pair) {
            values = Arrays.asList(pair.getKey(), pair.getValue());
        } else if (names.size() > 1 && item instanceof List<?> tuple) {
            values = tuple;
        }
        interpreter.enterScope();
        try {
            for (int i = 0; i < Math.min(names.size(), values.size()); i++) {
                interpreter.getContext().put(names.get(i), values.get(i));
            }
            return ObjectTruthValue.evaluate(interpreter.resolveELExpression(condition, loop.getLineNumber()));
        } finally {
            interpreter.leaveScope();
        }
    }
}
