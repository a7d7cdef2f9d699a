package dev.lightloom.render.template;

import dev.lightloom.support.UsageException;
import freemarker.cache.TemplateLoader;
import freemarker.core.InvalidReferenceException;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.MalformedTemplateNameException;
import freemarker.template.SimpleObjectWrapper;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateNotFoundException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** FreeMarker without access to Java, and with numbers and booleans printed the same in every locale. */
final class FreeMarkerEngine implements Engine {
    private final SearchPath path;
    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);

    FreeMarkerEngine(SearchPath path) {
        this.path = path;
        configuration.setTemplateLoader(new Loader());
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setLocalizedLookup(false);
        configuration.setObjectWrapper(new SimpleObjectWrapper(Configuration.VERSION_2_3_34));
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setAPIBuiltinEnabled(false);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setAttemptExceptionReporter((failure, environment) -> {});
        configuration.setWrapUncheckedExceptions(true);
        configuration.setShowErrorTips(false);
        configuration.setFallbackOnNullLoopVariable(false);
        configuration.setLocale(Locale.US);
        configuration.setTimeZone(TimeZone.getTimeZone("UTC"));
        configuration.setDefaultEncoding("UTF-8");
        configuration.setOutputEncoding("UTF-8");
        configuration.setNumberFormat("c");
        configuration.setBooleanFormat("c");
    }

    @Override
    public String render(String template, Map<String, Object> variables) {
        StringWriter text = new StringWriter();
        try {
            configuration.getTemplate(prefix() + template).process(variables, text);
            return text.toString();
        } catch (ParseException e) {
            throw fault(e);
        } catch (TemplateException e) {
            if (e.getCause() instanceof ParseException included) {
                throw fault(included);
            }
            throw new TemplateFault(
                    path.describe(searched(Objects.requireNonNullElse(e.getTemplateSourceName(), template))),
                    Objects.requireNonNullElse(e.getLineNumber(), 1),
                    problem(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private TemplateFault fault(ParseException e) {
        return new TemplateFault(path.describe(searched(e.getTemplateName())), e.getLineNumber(), e.getEditorMessage());
    }

    private String problem(TemplateException e) {
        if (e instanceof InvalidReferenceException && e.getBlamedExpressionString() != null) {
            return "'" + e.getBlamedExpressionString() + "' is undefined";
        }
        if (e.getCause() instanceof TemplateNotFoundException missing) {
            return SearchPath.notFound(searched(missing.getTemplateName()));
        }
        if (e.getCause() instanceof MalformedTemplateNameException outside) {
            return SearchPath.notFound(outside.getTemplateName());
        }
        return e.getCause() instanceof UsageException unreadable
                ? String.valueOf(unreadable.getMessage())
                : e.getMessageWithoutStackTop();
    }

    /** FreeMarker resolves includes against the including template, so templates are named inside their platform. */
    private String prefix() {
        return path.platform().name() + "/";
    }

    private String searched(String name) {
        return name.startsWith(prefix()) ? name.substring(prefix().length()) : name;
    }

    private final class Loader implements TemplateLoader {
        @Override
        public @Nullable Object findTemplateSource(String name) {
            return path.find(searched(name)).orElse(null);
        }

        @Override
        public long getLastModified(Object source) {
            return 0;
        }

        @Override
        public Reader getReader(Object source, String encoding) {
            return new StringReader(((SearchPath.Source) source).text());
        }

        @Override
        public void closeTemplateSource(Object source) {}
    }
}
