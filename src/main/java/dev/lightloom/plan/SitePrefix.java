package dev.lightloom.plan;

import dev.lightloom.inventory.Prefix;

/** The prefix that both routers of a site advertise. */
public record SitePrefix(String name, Prefix prefix) {}
