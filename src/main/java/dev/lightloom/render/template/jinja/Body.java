package dev.lightloom.render.template.jinja;

import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.Values;
import dev.lightloom.support.UsageException;
import java.util.List;

/** A run of statements, each with the line that a mistake in it is blamed on. */
record Body(String template, List<Line> lines) {
    record Line(int number, Statement statement) {}

    /** What the enclosing loop does next. */
    enum Flow {
        ONWARD,
        CONTINUE,
        BREAK
    }

    Flow run(Scope scope, StringBuilder out) {
        for (Line line : lines) {
            try {
                Flow flow = line.statement().run(scope, out);
                Values.limitCharacters(out.length());
                if (flow != Flow.ONWARD) {
                    return flow;
                }
            } catch (Mistake | UsageException mistake) {
                throw new JinjaFault(template, line.number(), mistake.getMessage());
            }
        }
        return Flow.ONWARD;
    }

    String capture(Scope scope) {
        StringBuilder out = new StringBuilder();
        run(scope, out);
        return out.toString();
    }
}
