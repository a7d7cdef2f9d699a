package dev.lightloom.render.template.jinja;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Renders templates by name. It keeps what it has parsed, and threads may share it. */
public final class Jinja {
    private final Function<String, Optional<String>> sources;
    private final Map<String, Optional<Template>> parsed = new ConcurrentHashMap<>();

    /** The function gives a template's text, or nothing if there is none of that name. */
    public Jinja(Function<String, Optional<String>> sources) {
        this.sources = sources;
    }

    /**
     * Renders a template that exists.
     *
     * @param variables maps, lists and scalars, as Jackson reads them; they are not changed
     * @throws JinjaFault if the template, or one that it uses, is at fault
     */
    public String render(String name, Map<String, Object> variables) {
        Page page = new Page(this, new IdentityHashMap<>(), Scope.of(variables));
        return page.render(find(name).orElseThrow());
    }

    Optional<Template> find(String name) {
        return parsed.computeIfAbsent(
                name,
                wanted -> sources.apply(wanted)
                        .map(source -> new StatementParser(Lexer.read(wanted, source)).template()));
    }
}
