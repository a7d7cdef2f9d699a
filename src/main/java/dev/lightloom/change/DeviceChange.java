package dev.lightloom.change;

import dev.lightloom.change.config.Dialect;
import dev.lightloom.change.config.LineDiff;
import dev.lightloom.change.network.NetworkChange.Action;
import dev.lightloom.platform.FileLayout.Syntax;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A config file that differs.
 *
 * @param lines the changed lines, marked {@code +} or {@code -}, below their stanzas
 * @param apply the commands that make the change; null for a file that is loaded as a whole
 * @param rollback the commands that undo it; null likewise
 */
public record DeviceChange(
        String device,
        String file,
        Action action,
        List<String> lines,
        @Nullable List<String> apply,
        @Nullable List<String> rollback) {
    static DeviceChange of(String device, String file, @Nullable String before, @Nullable String after, Syntax syntax) {
        String old = Objects.requireNonNullElse(before, "");
        String now = Objects.requireNonNullElse(after, "");
        Action ifExisted = after == null ? Action.REMOVED : Action.CHANGED;
        Dialect dialect = Dialect.of(syntax);
        return new DeviceChange(
                device,
                file,
                before == null ? Action.ADDED : ifExisted,
                LineDiff.between(old, now, syntax),
                dialect.commands(old, now).orElse(null),
                dialect.commands(now, old).orElse(null));
    }
}
