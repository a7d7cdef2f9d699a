package dev.lightloom.render.template.jinja;

import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.Namespace;
import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.List;

/** What {@code set}, {@code for} and {@code with} assign to. */
sealed interface Target {
    void assign(Scope scope, Object value);

    record Variable(String name) implements Target {
        @Override
        public void assign(Scope scope, Object value) {
            scope.set(name, value);
        }
    }

    record Several(List<Target> targets) implements Target {
        @Override
        public void assign(Scope scope, Object value) {
            List<Object> items = Values.unpack(value, targets.size());
            for (int i = 0; i < items.size(); i++) {
                targets.get(i).assign(scope, items.get(i));
            }
        }
    }

    record Member(String owner, String name) implements Target {
        @Override
        public void assign(Scope scope, Object value) {
            if (!(scope.find(owner).orElse(None.NONE) instanceof Namespace namespace)) {
                throw new Mistake(
                        "cannot set '" + owner + "." + name + "'; first write {% set " + owner + " = namespace() %}");
            }
            namespace.set(name, value);
        }
    }
}
