package dev.lightloom.render.template;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.lightloom.platform.FileLayout;
import dev.lightloom.platform.Platforms;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Renders device files. It keeps what it has parsed, so use one for a whole network. Threads may share it. */
public final class Templates {
    private final Platforms platforms;
    private final Map<String, Engine> freeMarker = new HashMap<>();
    private final Map<String, Engine> jinja = new HashMap<>();
    private final ObjectReader variables = Json.mapper()
            .readerFor(new TypeReference<Map<String, Object>>() {})
            .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    public Templates(Platforms platforms) {
        this.platforms = platforms;
        if (platforms.folders().size() > 1) {
            StrayTemplates.refuse(platforms, platforms.folders().get(0));
        }
    }

    public String fileName(DeviceFile file) {
        return layout(file).fileName(file.device());
    }

    /** The file's sections, in order. */
    public String render(DeviceFile file) {
        return render(file, layout(file).sections());
    }

    /** Only some of them. */
    public String render(DeviceFile file, List<String> sections) {
        SearchPath path = new SearchPath(platforms.get(file.platform()), platforms.folders());
        Map<String, Object> model = variablesOf(file.model());
        StringBuilder text = new StringBuilder();
        for (String section : sections) {
            String template = path.section(section);
            try {
                String rendered = engine(path, template).render(template, model);
                if (!rendered.isBlank()) {
                    text.append(rendered).append(rendered.endsWith("\n") ? "" : "\n");
                }
            } catch (TemplateFault fault) {
                throw new FindingException(fault.getMessage() + " (rendering " + fileName(file) + ")");
            } catch (StackOverflowError endless) {
                throw new FindingException(
                        path.describe(template) + ": error: its includes or macros call each other without end");
            }
        }
        return text.toString();
    }

    private FileLayout layout(DeviceFile file) {
        FileLayout layout = platforms.get(file.platform()).files().get(file.entry());
        if (layout == null) {
            throw new FindingException(file.device() + " needs a '" + file.entry() + "' file, which the platform '"
                    + file.platform() + "' does not list in its platform.yaml");
        }
        return layout;
    }

    /** One thread at a time, since the classes of FreeMarker initialize each other. */
    private synchronized Engine engine(SearchPath path, String template) {
        return template.endsWith(SearchPath.FREEMARKER)
                ? freeMarker.computeIfAbsent(path.platform().name(), name -> new FreeMarkerEngine(path))
                : jinja.computeIfAbsent(path.platform().name(), name -> new JinjaEngine(path));
    }

    /** Going through JSON gives templates exactly what {@code context} prints, and no object with methods of ours. */
    private Map<String, Object> variablesOf(Record model) {
        try {
            return variables.readValue(Json.mapper().writeValueAsBytes(model));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
