package dev.lightloom.inventory.binding;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One key of a mapping.
 *
 * @param fallback the value when the key is absent, if that is the same in every inventory
 * @param doc one sentence, for the reference page and for editors
 */
public record Key<T>(
        String name,
        ValueType<T> type,
        boolean required,
        @Nullable T fallback,
        String doc) {
    /** The default as YAML, unless there is none or it only stands for "nothing" or "no limit". */
    public Optional<String> writtenDefault() {
        if (fallback == null || fallback.equals(Integer.MAX_VALUE) || fallback.equals(Double.POSITIVE_INFINITY)) {
            return Optional.empty();
        }
        return Optional.of(type.write(fallback))
                .filter(text -> !Set.of("\"\"", "[]", "{}").contains(text.replaceAll("\\s", "")));
    }
}
