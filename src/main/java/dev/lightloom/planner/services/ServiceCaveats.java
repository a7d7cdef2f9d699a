package dev.lightloom.planner.services;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ProvisioningSettings;
import dev.lightloom.inventory.Service;
import dev.lightloom.planner.services.engine.Rules;
import dev.lightloom.support.Keyword;
import java.util.ArrayList;
import java.util.List;

/** What the operator must know about services that no check can settle. */
public final class ServiceCaveats {
    private ServiceCaveats() {}

    /** Where the rendered plan departs from the policy, or relies on more than the devices do by themselves. */
    public static List<String> of(Inventory inventory) {
        ProvisioningSettings settings = inventory.provisioning();
        List<Double> grades = inventory.services().values().stream()
                .map(Service::grade)
                .filter(grade -> grade > 0)
                .toList();
        List<String> caveats = new ArrayList<>();
        if (!grades.isEmpty() && Rules.protectsLightpaths(settings.policy())) {
            caveats.add(
                    "a shared optical backup needs a controller, so policy " + Keyword.of(settings.policy()) + " uses "
                            + (inventory.design().search().mayProtectOptically()
                                    ? "dedicated 1+1 or a standby LSP in its place"
                                    : "a standby LSP in its place; design.optical_protection: allowed lets it use dedicated 1+1"));
        }
        if (grades.stream().anyMatch(grade -> grade < 1)) {
            if (settings.controller()) {
                caveats.add(
                        "routers switch to a standby LSP on any failure: the controller must keep a service of partial grade off it during a cut of its unprotected fibers and during failures that cut no fiber, or links may overload");
            } else if (settings.policy() == ProvisioningSettings.Policy.MDLC_PSP) {
                caveats.add(
                        "routers switch to a standby LSP on any failure, so its capacity is held for every cut that it survives; with provisioning.controller, partial grades share more");
            }
        }
        return caveats;
    }
}
