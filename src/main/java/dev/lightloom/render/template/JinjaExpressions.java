package dev.lightloom.render.template;

import com.hubspot.jinjava.el.ExtendedSyntaxBuilder;
import com.hubspot.jinjava.el.TruthyTypeConverter;
import com.hubspot.jinjava.el.ext.ExtendedParser;
import com.hubspot.jinjava.interpret.JinjavaInterpreter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jinjava.de.odysseus.el.ExpressionFactoryImpl;
import jinjava.de.odysseus.el.tree.Bindings;
import jinjava.de.odysseus.el.tree.TreeStore;
import jinjava.de.odysseus.el.tree.impl.Builder;
import jinjava.de.odysseus.el.tree.impl.Builder.Feature;
import jinjava.de.odysseus.el.tree.impl.Cache;
import jinjava.de.odysseus.el.tree.impl.Parser;
import jinjava.de.odysseus.el.tree.impl.ast.AstBracket;
import jinjava.de.odysseus.el.tree.impl.ast.AstDot;
import jinjava.de.odysseus.el.tree.impl.ast.AstIdentifier;
import jinjava.de.odysseus.el.tree.impl.ast.AstMethod;
import jinjava.de.odysseus.el.tree.impl.ast.AstNode;
import jinjava.de.odysseus.el.tree.impl.ast.AstParameters;
import jinjava.de.odysseus.el.tree.impl.ast.AstProperty;
import jinjava.javax.el.ELContext;
import jinjava.javax.el.ELException;
import jinjava.javax.el.ExpressionFactory;
import org.jspecify.annotations.Nullable;

/**
 * Jinjava's expressions with Jinja2's StrictUndefined. Jinjava reads an undefined name as null, which makes a misspelt
 * condition quietly false; here every name and lookup fails instead, except under {@code default} and {@code defined}.
 */
final class JinjaExpressions extends ExtendedParser {
    private static final int CACHED_EXPRESSIONS = 2000;
    private static final Set<String> FORGIVING =
            Set.of("filter:default", "filter:d", "exptest:defined", "exptest:undefined");
    private static final Pattern COLLECTION = Pattern.compile("(\\|\\s*)ansible\\.(?:builtin|utils|netcommon)\\.");

    /** A fault of the template, in words that the user can be shown. */
    static class Mistake extends ELException {
        Mistake(String message) {
            super(message);
        }
    }

    private static final class Undefined extends Mistake {
        Undefined(String name) {
            super("'" + name + "' is undefined");
        }
    }

    private JinjaExpressions(Builder builder, String expression) {
        super(builder, COLLECTION.matcher(expression).replaceAll("$1"));
        if (expression.contains(INTERPRETER)) {
            throw new Undefined(INTERPRETER);
        }
    }

    static ExpressionFactory factory() {
        Builder builder = new ExtendedSyntaxBuilder(Feature.METHOD_INVOCATIONS, Feature.VARARGS) {
            @Override
            protected Parser createParser(String expression) {
                return new JinjaExpressions(this, expression);
            }
        };
        return new ExpressionFactoryImpl(
                new TreeStore(builder, new Cache(CACHED_EXPRESSIONS)), new TruthyTypeConverter());
    }

    @Override
    protected AstIdentifier createAstIdentifier(String name, int index) {
        return new AstIdentifier(name, index) {
            @Override
            public @Nullable Object eval(Bindings bindings, ELContext context) {
                Object value = super.eval(bindings, context);
                if (value != null || name.equalsIgnoreCase("none") || isSetToNone(name)) {
                    return value;
                }
                if (name.startsWith(FILTER_PREFIX) || name.startsWith(EXPTEST_PREFIX)) {
                    throw new Mistake(
                            "there is no " + name.replace("exptest", "test").replace(":", " '") + "'");
                }
                throw new Undefined(name);
            }
        };
    }

    private static boolean isSetToNone(String name) {
        return JinjavaInterpreter.getCurrent().getContext().entrySet().stream()
                .anyMatch(entry -> entry.getKey().equals(name));
    }

    @Override
    protected AstDot createAstDot(AstNode base, String key, boolean lvalue) {
        return new AstDot(base, key, lvalue) {
            @Override
            public @Nullable Object eval(Bindings bindings, ELContext context) {
                Object value = super.eval(bindings, context);
                return value != null ? value : none(this, base.eval(bindings, context), key);
            }
        };
    }

    @Override
    protected AstBracket createAstBracket(AstNode base, AstNode key, boolean lvalue, boolean strict) {
        return new AstBracket(base, key, lvalue, strict) {
            @Override
            public @Nullable Object eval(Bindings bindings, ELContext context) {
                Object value = super.eval(bindings, context);
                return value != null ? value : none(this, base.eval(bindings, context), key.eval(bindings, context));
            }
        };
    }

    private static @Nullable Object none(AstNode lookup, @Nullable Object base, @Nullable Object key) {
        if (base instanceof Map<?, ?> map && map.containsKey(key)) {
            return null;
        }
        throw new Undefined(spelling(lookup, key));
    }

    private static String spelling(AstNode node, @Nullable Object key) {
        if (node instanceof AstDot) {
            return spelling(node.getChild(0) instanceof AstNode base ? base : node, null)
                    + node.toString().replace(" ", "");
        }
        if (node instanceof AstBracket bracket) {
            return spelling(bracket.getChild(0), null) + "[" + Objects.requireNonNullElse(key, "...") + "]";
        }
        return node instanceof AstIdentifier name ? name.getName() : "(...)";
    }

    @Override
    protected AstMethod createAstMethod(AstProperty method, AstParameters parameters) {
        if (!(method.getChild(0) instanceof AstIdentifier callee && FORGIVING.contains(callee.getName()))) {
            return super.createAstMethod(method, parameters);
        }
        List<AstNode> arguments = IntStream.range(0, parameters.getCardinality())
                .mapToObj(parameters::getChild)
                .toList();
        return super.createAstMethod(method, new AstParameters(arguments) {
            @Override
            public @Nullable Object[] eval(Bindings bindings, ELContext context) {
                @Nullable Object[] values = new Object[arguments.size()];
                for (int i = 0; i < values.length; i++) {
                    try {
                        values[i] = arguments.get(i).eval(bindings, context);
                    } catch (Undefined undefined) {
                        // A fallback may be undefined too, as long as it is not needed.
                        if (i > 0 && values[0] == null) {
                            throw undefined;
                        }
                    }
                }
                return values;
            }
        });
    }
}
