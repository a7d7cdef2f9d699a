package dev.lightloom.render.template;

import com.hubspot.jinjava.Jinjava;
import com.hubspot.jinjava.JinjavaConfig;
import com.hubspot.jinjava.LegacyOverrides;
import com.hubspot.jinjava.interpret.Context;
import com.hubspot.jinjava.interpret.Context.Library;
import com.hubspot.jinjava.interpret.InterpreterFactory;
import com.hubspot.jinjava.interpret.JinjavaInterpreter;
import com.hubspot.jinjava.interpret.TemplateError;
import com.hubspot.jinjava.tree.Node;
import dev.lightloom.support.UsageException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import jinjava.javax.el.ExpressionFactory;
import org.jspecify.annotations.Nullable;

/** Jinjava, brought close to Jinja2 as Ansible sets it up: blocks trimmed, and undefined names an error. */
final class JinjaEngine implements Engine {
    private static final int MAX_MACRO_DEPTH = 50;
    private static final int MAX_RANGE = 100_000;
    private static final long MAX_OUTPUT_BYTES = 100_000_000;

    /** What would evaluate text, or make the output depend on chance or the clock. */
    private static final Map<Library, Set<String>> DISABLED = Map.of(
            Library.FILTER,
            Set.of(
                    "render",
                    "random",
                    "shuffle",
                    "unixtimestamp",
                    "datetimeformat",
                    "date",
                    "format_date",
                    "format_time",
                    "format_datetime"),
            Library.FUNCTION,
            Set.of(":today", ":unixtimestamp", ":datetimeformat", ":format_date", ":format_time", ":format_datetime"));

    private final SearchPath path;
    private final Jinjava jinjava;
    private final Map<String, Node> parsed = new HashMap<>();
    private final Map<String, String> sources = new HashMap<>();
    private String section = "";
    private @Nullable TemplateFault firstFault;

    JinjaEngine(SearchPath path) {
        this.path = path;
        ExpressionFactory strict = JinjaExpressions.factory();
        jinjava = new Jinjava(configuration()) {
            @Override
            public ExpressionFactory getExpressionFactory() {
                return strict;
            }
        };
        jinjava.setResourceLocator((name, encoding, interpreter) -> source(name));
        jinjava.registerTag(new JinjaLoop());
        jinjava.registerTag(new JinjaInclude(name -> path.find(searched(name)).isPresent()));
        JinjaAttributeFilter.all().forEach(jinjava::registerFilter);
        JinjaFilters.all().forEach(jinjava::registerFilter);
    }

    private JinjavaConfig configuration() {
        return JinjavaConfig.newBuilder()
                .withTrimBlocks(true)
                .withLstripBlocks(true)
                .withKeepTrailingNewline(true)
                .withNestedInterpretationEnabled(false)
                .withEnableFilterChainOptimization(false)
                .withEnableRecursiveMacroCalls(true)
                .withMaxMacroRecursionDepth(MAX_MACRO_DEPTH)
                .withRangeLimit(MAX_RANGE)
                .withMaxOutputSize(MAX_OUTPUT_BYTES)
                .withDisabled(DISABLED)
                .withElResolver(JinjaMembers.resolver())
                .withInterperterFactory(new Interpreters())
                .withLegacyOverrides(LegacyOverrides.newBuilder()
                        .withEvaluateMapKeys(true)
                        .withIterateOverMapKeys(true)
                        .withUsePyishObjectMapper(true)
                        .withUseNaturalOperatorPrecedence(true)
                        .withParseWhitespaceControlStrictly(true)
                        .withAllowAdjacentTextNodes(true)
                        .withUseTrimmingForNotesAndExpressions(true)
                        .build())
                .build();
    }

    @Override
    public String render(String template, Map<String, Object> variables) {
        section = template;
        firstFault = null;
        // Jinjava's own render() would copy every filter and parse the text again for each device.
        JinjavaInterpreter interpreter = new Interpreter(
                jinjava, new Context(jinjava.getGlobalContext(), variables, DISABLED), jinjava.getGlobalConfig());
        String text = "";
        try (var current = JinjavaInterpreter.closeablePushCurrent(interpreter).get()) {
            text = current.value().render(source(template));
        } catch (RuntimeException e) {
            interpreter.addError(TemplateError.fromException(e));
        }
        if (firstFault != null) {
            parsed.clear();
            throw firstFault;
        }
        return text;
    }

    private String source(String name) {
        return sources.computeIfAbsent(
                name,
                wanted -> path.find(searched(wanted))
                        .orElseThrow(() -> new JinjaExpressions.Mistake(SearchPath.notFound(wanted)))
                        .text());
    }

    private static String searched(String name) {
        return name.replaceFirst("^\\.{0,2}/", "");
    }

    private static String problem(TemplateError error) {
        for (Throwable cause = error.getException(); cause != null; cause = cause.getCause()) {
            if (cause instanceof JinjaExpressions.Mistake || cause instanceof UsageException) {
                return String.valueOf(cause.getMessage());
            }
        }
        return String.valueOf(error.getMessage());
    }

    /** Takes every warning as an error, at the line of the file that is being read. */
    private final class Interpreter extends JinjavaInterpreter {
        Interpreter(Jinjava application, Context context, JinjavaConfig config) {
            super(application, context, config);
        }

        Interpreter(JinjavaInterpreter parent) {
            super(parent);
        }

        @Override
        public Node parse(String text) {
            return parsed.computeIfAbsent(text, super::parse);
        }

        /** Jinjava would send every number through Jackson. */
        @Override
        public String getAsString(Object value) {
            return value instanceof Integer ? value.toString() : super.getAsString(value);
        }

        @Override
        public void addError(@Nullable TemplateError error) {
            if (error != null && firstFault == null) {
                String file = getContext().getCurrentPathStack().peek().orElse(section);
                firstFault = new TemplateFault(
                        path.describe(searched(file)),
                        error.getLineno() > 0 ? error.getLineno() : getLineNumber(),
                        problem(error));
            }
        }
    }

    private final class Interpreters implements InterpreterFactory {
        @Override
        public JinjavaInterpreter newInstance(JinjavaInterpreter parent) {
            return new Interpreter(parent);
        }

        @Override
        public JinjavaInterpreter newInstance(Jinjava application, Context context, JinjavaConfig config) {
            return new Interpreter(application, context, config);
        }
    }
}
