package dev.lightloom.report;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;

/** Fills the report's own templates, which escape every value for HTML or XML. */
final class Pages {
    private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);

    Pages() {
        freemarker.setClassForTemplateLoading(Pages.class, "");
        freemarker.setDefaultEncoding("UTF-8");
        freemarker.setLocale(Locale.ROOT);
        freemarker.setLocalizedLookup(false);
        freemarker.setNumberFormat("0.###");
        freemarker.setRecognizeStandardFileExtensions(true);
        freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        freemarker.setLogTemplateExceptions(false);
    }

    String fill(String template, Map<String, Object> values) {
        StringWriter text = new StringWriter();
        try {
            freemarker.getTemplate(template).process(values, text);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("cannot fill " + template, e);
        }
        return text.toString();
    }
}
