package dev.lightloom.inventory;

import org.jspecify.annotations.Nullable;

/**
 * A place where fibers meet.
 *
 * @param prefix what both routers of a dual-router site advertise; allocated when null
 */
public record Site(
        String name,
        String description,
        @Nullable Coordinates coordinates,
        @Nullable Prefix prefix,
        Vars.Mapping vars) {}
