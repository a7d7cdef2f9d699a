package dev.lightloom.simulation;

import dev.lightloom.inventory.ProvisioningSettings.Policy;
import org.jspecify.annotations.Nullable;

/** One combination of an experiment. {@code ports} is null where the inventory decides. */
record Combination(Policy policy, double load, @Nullable Integer ports) {}
