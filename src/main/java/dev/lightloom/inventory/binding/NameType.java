package dev.lightloom.inventory.binding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.yaml.Node;
import dev.lightloom.inventory.yaml.Quoting;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Text that is kept as typed, even where YAML would see null, a number or a truth value. */
public record NameType(String describe, Pattern pattern, String rule) implements ScalarType<String> {
    @Override
    public String parse(String text) {
        if (!accepts(text)) {
            String plain = Normalizer.normalize(text, Normalizer.Form.NFD)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("[^\\w]+", "-")
                    .replaceAll("^-|-$", "");
            throw new BadInput(
                    Code.BAD_NAME,
                    Wording.quote(text) + " cannot be used as " + describe,
                    (accepts(plain) ? "try " + Wording.quote(plain) + "; " : "") + rule);
        }
        return text;
    }

    public boolean accepts(String text) {
        return pattern.matcher(text).matches();
    }

    @Override
    public boolean isUnset(Node node) {
        return isBlank(node);
    }

    static boolean isBlank(Node node) {
        return node instanceof Node.Scalar scalar
                && !scalar.quoted()
                && (scalar.text().isEmpty() || scalar.text().equals("~"));
    }

    @Override
    public String write(String value) {
        return Quoting.scalar(value);
    }

    @Override
    public ObjectNode schema(Names names) {
        return Schemas.text();
    }
}
