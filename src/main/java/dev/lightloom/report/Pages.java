package dev.lightloom.report;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Fills the report's own templates, which escape every value for HTML or XML. */
final class Pages {
    static final String PAGE = "page.ftlh";
    static final String PICTURE = "picture.ftlh";

    private static final Configuration FREEMARKER = configuration();

    private Pages() {}

    private static Configuration configuration() {
        Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);
        freemarker.setClassForTemplateLoading(Pages.class, "");
        freemarker.setDefaultEncoding("UTF-8");
        freemarker.setLocale(Locale.ROOT);
        freemarker.setLocalizedLookup(false);
        freemarker.setNumberFormat("0.###");
        freemarker.setRecognizeStandardFileExtensions(true);
        freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        freemarker.setLogTemplateExceptions(false);
        freemarker.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        return freemarker;
    }

    static void prepare() {
        try {
            for (String template : List.of(PAGE, PICTURE, "map.ftlh", "tables.ftlh")) {
                FREEMARKER.getTemplate(template);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String fill(String template, Map<String, Object> values) {
        StringWriter text = new StringWriter();
        try {
            FREEMARKER.getTemplate(template).process(values, text);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("cannot fill " + template, e);
        }
        return text.toString();
    }
}
