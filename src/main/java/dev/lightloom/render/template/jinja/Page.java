package dev.lightloom.render.template.jinja;

import dev.lightloom.render.template.jinja.value.Attributes;
import dev.lightloom.render.template.jinja.value.Callable;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.Namespace;
import dev.lightloom.render.template.jinja.value.Undefined;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One rendering of a template and of those that it extends. Each include and import is a page of its own. */
final class Page {
    private final Jinja jinja;
    private final Map<Template, Namespace> imported;
    private final Scope top;
    private final StringBuilder out = new StringBuilder();

    /** The definitions of each block, from the extending template to the extended. */
    private final Map<String, List<Body>> blocks = new HashMap<>();

    private @Nullable Template parent;

    Page(Jinja jinja, Map<Template, Namespace> imported, Scope outer) {
        this.jinja = jinja;
        this.imported = imported;
        top = outer.open(this);
    }

    String render(Template template) {
        Attributes self = name -> blocks.containsKey(name) ? Optional.of(blockCall(name, 0, top)) : Optional.empty();
        top.set("self", self);
        addBlocks(template);
        run(template);
        return out.toString();
    }

    private void run(Template template) {
        template.body().run(top, out);
        Template next = parent;
        if (next != null) {
            parent = null;
            run(next);
        }
    }

    void extend(Object names) {
        if (parent != null) {
            throw new Mistake("a template can extend only one other");
        }
        parent = load(names);
        addBlocks(parent);
    }

    private void addBlocks(Template template) {
        template.blocks()
                .forEach((name, body) ->
                        blocks.computeIfAbsent(name, key -> new ArrayList<>()).add(body));
    }

    /** After {@code extends}, a template's own text outside blocks is left out. */
    boolean prints(StringBuilder target) {
        return parent == null || target != out;
    }

    String block(String name, Optional<Scope> scoped) {
        return block(name, 0, scoped.orElse(top));
    }

    private String block(String name, int level, Scope outer) {
        List<Body> definitions = Objects.requireNonNull(blocks.get(name));
        Scope scope = outer.child();
        scope.set(
                "super", level + 1 < definitions.size() ? blockCall(name, level + 1, outer) : Undefined.named("super"));
        return definitions.get(level).capture(scope);
    }

    private Callable blockCall(String name, int level, Scope outer) {
        return arguments -> block(name, level, outer);
    }

    String include(Object names, boolean optional, Scope seen) {
        return optional && find(names).isEmpty() ? "" : new Page(jinja, imported, seen).render(load(names));
    }

    /** What a template sets at its top. One that is shared runs once, however often it is imported. */
    Namespace module(Object name, Scope seen, boolean shared) {
        Template template = load(name);
        Namespace module = shared ? imported.get(template) : null;
        if (module == null) {
            Page page = new Page(jinja, imported, seen);
            page.render(template);
            module = new Namespace(page.top.exported());
            if (shared) {
                imported.put(template, module);
            }
        }
        return module;
    }

    private Template load(Object names) {
        return find(names)
                .orElseThrow(() -> new Mistake(
                        "there is no template '" + String.join("' or '", names(names)) + "' in the template folders"));
    }

    private Optional<Template> find(Object names) {
        return names(names).stream().flatMap(name -> jinja.find(name).stream()).findFirst();
    }

    private static List<String> names(Object names) {
        return (Values.isSequence(names) ? Values.items(names) : List.of(names))
                .stream().map(Values::text).toList();
    }
}
