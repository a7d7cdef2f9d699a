package dev.lightloom.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.lightloom.support.Figures;
import java.util.List;

/**
 * Lays JSON out for line-based diffs. A list of plain values takes one line, and so does an object that holds nothing
 * deeper, so a changed alternate, link end or segment is one changed line that says what it belongs to.
 */
final class PlanLayout {
    private static final String INDENT = "  ";
    private static final int DECIMALS = 9;

    private PlanLayout() {}

    static String text(JsonNode plan) {
        return block(plan, "") + "\n";
    }

    private static String value(JsonNode node, String indent) {
        if (node.isNumber()) {
            return node.isIntegralNumber() ? node.asText() : Figures.rounded(node.doubleValue(), DECIMALS);
        }
        if (node.isValueNode()) {
            return node.toString();
        }
        boolean oneLine = node.isObject() ? node.valueStream().allMatch(PlanLayout::isPlain) : isPlain(node);
        return oneLine ? bracketed(node, String.join(", ", members(node, indent))) : block(node, indent);
    }

    private static String block(JsonNode node, String indent) {
        String inner = indent + INDENT;
        return bracketed(node, "\n" + inner + String.join(",\n" + inner, members(node, inner)) + "\n" + indent);
    }

    private static List<String> members(JsonNode node, String indent) {
        return node.isArray()
                ? node.valueStream().map(item -> value(item, indent)).toList()
                : node.propertyStream()
                        .map(entry -> TextNode.valueOf(entry.getKey()) + ": " + value(entry.getValue(), indent))
                        .toList();
    }

    private static String bracketed(JsonNode node, String content) {
        return node.isArray() ? "[" + content + "]" : "{" + content + "}";
    }

    private static boolean isPlain(JsonNode node) {
        return node.isValueNode() || (node.isArray() && node.valueStream().allMatch(JsonNode::isValueNode));
    }
}
