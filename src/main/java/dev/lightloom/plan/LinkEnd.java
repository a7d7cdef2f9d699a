package dev.lightloom.plan;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lightloom.inventory.Prefix;
import org.jspecify.annotations.Nullable;

/** A router's bundle interface on a link. */
public record LinkEnd(
        String router,
        @JsonProperty("interface") String bundle,
        Prefix address,
        @Nullable Prefix address6) {}
