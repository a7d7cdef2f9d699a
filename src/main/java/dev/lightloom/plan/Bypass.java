package dev.lightloom.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An RFC 4090 facility bypass: when {@code link} fails, {@code router} sends its LSPs over {@code links} to the merge point.
 *
 * @param tunnel its number at {@code router}; null until allocated
 */
public record Bypass(
        String id,
        String router,
        String link,
        String merge,
        List<String> links,
        @Nullable Integer tunnel) {}
