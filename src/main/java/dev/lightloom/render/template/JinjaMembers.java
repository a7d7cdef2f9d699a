package dev.lightloom.render.template;

import com.hubspot.jinjava.el.TypeConvertingMapELResolver;
import com.hubspot.jinjava.el.ext.JinjavaBeanELResolver;
import com.hubspot.jinjava.el.ext.JinjavaListELResolver;
import com.hubspot.jinjava.lib.exptest.ExpTest;
import com.hubspot.jinjava.lib.filter.Filter;
import com.hubspot.jinjava.util.ForLoop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import jinjava.javax.el.ArrayELResolver;
import jinjava.javax.el.CompositeELResolver;
import jinjava.javax.el.ELContext;
import jinjava.javax.el.ELResolver;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What may follow a dot in a Jinja template: Python's common methods, and nothing of Java's. */
final class JinjaMembers extends JinjavaBeanELResolver {
    private static final Map<Class<?>, Set<String>> METHODS = Map.of(
            Map.class, Set.of("items", "keys", "values", "get", "update"),
            List.class, Set.of("append", "extend", "insert", "pop", "index", "count", "reverse", "copy"),
            ForLoop.class, Set.of("cycle"),
            Filter.class, Set.of("filter"),
            ExpTest.class, Set.of("evaluate", "evaluateNegated"));

    private JinjaMembers() {
        super(true);
    }

    static ELResolver resolver() {
        CompositeELResolver resolver = new CompositeELResolver();
        resolver.add(new ArrayELResolver(true));
        resolver.add(new JinjavaListELResolver(true));
        resolver.add(new TypeConvertingMapELResolver(true));
        resolver.add(new JinjaMembers());
        return resolver;
    }

    @Override
    public @Nullable Object getValue(ELContext context, Object base, Object property) {
        context.setPropertyResolved(true);
        if (base instanceof Map.Entry<?, ?> pair) {
            return switch (property.toString()) {
                case "0", "key" -> pair.getKey();
                case "1", "value" -> pair.getValue();
                default -> null;
            };
        }
        boolean readable = base instanceof ForLoop && !property.equals("cycle");
        return readable ? super.getValue(context, base, property) : null;
    }

    @Override
    public @Nullable Object invoke(
            ELContext context, Object base, Object method, Class<?>[] types, Object[] arguments) {
        if (base instanceof String text) {
            context.setPropertyResolved(true);
            return onText(text, method.toString(), Arrays.asList(arguments));
        }
        if (METHODS.entrySet().stream()
                .noneMatch(allowed ->
                        allowed.getKey().isInstance(base) && allowed.getValue().contains(method.toString()))) {
            throw noMethod(method);
        }
        Object result = super.invoke(context, base, method, types, arguments);
        // In Python these change the list and give nothing back.
        return base instanceof List && (method.equals("append") || method.equals("extend")) ? null : result;
    }

    private static Object onText(String text, String method, List<Object> arguments) {
        List<String> words = arguments.stream().map(String::valueOf).toList();
        String first = words.isEmpty() ? null : words.get(0);
        return switch (method + "/" + words.size()) {
            case "upper/0" -> text.toUpperCase(Locale.ROOT);
            case "lower/0" -> text.toLowerCase(Locale.ROOT);
            case "strip/0", "strip/1" -> StringUtils.strip(text, first);
            case "lstrip/0", "lstrip/1" -> StringUtils.stripStart(text, first);
            case "rstrip/0", "rstrip/1" -> StringUtils.stripEnd(text, first);
            case "startswith/1" -> text.startsWith(words.get(0));
            case "endswith/1" -> text.endsWith(words.get(0));
            case "find/1" -> text.indexOf(words.get(0));
            case "isdigit/0" -> StringUtils.isNumeric(text);
            case "replace/2" -> text.replace(words.get(0), words.get(1));
            case "zfill/1" -> StringUtils.leftPad(text, Integer.parseInt(words.get(0)), '0');
            case "split/0" -> new ArrayList<>(List.of(StringUtils.split(text)));
            case "split/1", "split/2" ->
                new ArrayList<>(List.of(text.split(
                        Pattern.quote(words.get(0)), words.size() == 2 ? Integer.parseInt(words.get(1)) + 1 : -1)));
            case "join/1" ->
                arguments.get(0) instanceof Iterable<?> items ? StringUtils.join(items, text) : words.get(0);
            default -> throw noMethod(method);
        };
    }

    private static JinjaExpressions.Mistake noMethod(Object method) {
        return new JinjaExpressions.Mistake("there is no method '" + method + "' for this value and these arguments");
    }
}
