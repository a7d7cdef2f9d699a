package dev.lightloom.render.template.jinja;

import dev.lightloom.render.template.jinja.value.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The variables of a file, a loop's turn, a macro's call or a block. An {@code if} has none of its own. */
final class Scope {
    private final Map<String, Object> variables = new HashMap<>();
    private final @Nullable Scope outer;
    private final @Nullable Page page;

    /** Whether the outer variables are ones that Jinja2 would not show here. */
    private boolean borrowing;

    private Scope(@Nullable Scope outer, @Nullable Page page) {
        this.outer = outer;
        this.page = page;
    }

    static Scope of(Map<String, Object> json) {
        Scope scope = new Scope(null, null);
        json.forEach((name, value) -> scope.set(name, Values.ofVariable(value)));
        return scope;
    }

    Scope open(Page page) {
        return new Scope(this, page);
    }

    Scope child() {
        return new Scope(this, page);
    }

    /** The variables as they are now, untouched by later assignments. */
    Scope snapshot() {
        Scope copy = new Scope(outer == null ? null : outer.snapshot(), page);
        copy.variables.putAll(variables);
        copy.borrowing = borrowing;
        return copy;
    }

    /** For a plain import: Jinja2 would fail on these variables, so lending them changes no text that it gives. */
    Scope lend() {
        Scope loan = child();
        loan.borrowing = true;
        return loan;
    }

    boolean borrows(String name) {
        return !variables.containsKey(name)
                && outer != null
                && (borrowing ? outer.find(name).isPresent() : outer.borrows(name));
    }

    Optional<Object> find(String name) {
        Object value = variables.get(name);
        return value != null || outer == null ? Optional.ofNullable(value) : outer.find(name);
    }

    void set(String name, Object value) {
        variables.put(name, value);
    }

    Map<Object, Object> exported() {
        Map<Object, Object> exported = new HashMap<>(variables);
        exported.keySet().removeIf(name -> name.toString().startsWith("_"));
        return exported;
    }

    Page page() {
        return Objects.requireNonNull(page);
    }
}
