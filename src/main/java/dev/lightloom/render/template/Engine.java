package dev.lightloom.render.template;

import java.util.Map;

/** A template language, set up for one platform. */
interface Engine {
    /**
     * Renders the template of this name on the platform's {@link SearchPath}.
     *
     * @throws TemplateFault if the template, or one that it includes, is at fault
     */
    String render(String template, Map<String, Object> variables);
}
