package dev.lightloom.render.template;

import dev.lightloom.render.template.jinja.Jinja;
import dev.lightloom.render.template.jinja.JinjaFault;
import java.util.Map;

/** Jinja, reading from a platform's template folders. */
final class JinjaEngine implements Engine {
    private final SearchPath path;
    private final Jinja jinja;

    JinjaEngine(SearchPath path) {
        this.path = path;
        jinja = new Jinja(name -> path.find(searched(name)).map(SearchPath.Source::text));
    }

    @Override
    public String render(String template, Map<String, Object> variables) {
        try {
            return jinja.render(template, variables);
        } catch (JinjaFault fault) {
            throw new TemplateFault(
                    path.describe(searched(fault.template())), fault.line(), String.valueOf(fault.getMessage()));
        }
    }

    private static String searched(String name) {
        return name.replaceFirst("^\\.{0,2}/", "");
    }
}
