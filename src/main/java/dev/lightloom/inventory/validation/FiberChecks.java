package dev.lightloom.inventory.validation;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.Coordinates;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ProvisioningSettings;
import dev.lightloom.inventory.Transceiver;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.support.Figures;
import java.util.Comparator;
import java.util.Optional;

/** Whether each fiber's figures are plausible, and light can cross it. */
record FiberChecks(Subject subject) {
    /** Coordinates are often those of a city centre, and lengths are rounded. */
    private static final double SLACK_KM = 2;

    private static final double SLACK_FRACTION = 0.02;

    void run() {
        Inventory inventory = subject.inventory();
        Optional<Transceiver> farthest = inventory.transceivers().values().stream()
                .max(Comparator.comparingDouble(Transceiver::reachKm))
                .filter(unused -> subject.isComplete("transceivers", inventory.transceivers()));
        for (Fiber fiber : inventory.fibers().values()) {
            farthest.filter(type -> type.reachKm() < fiber.lengthKm())
                    .ifPresent(
                            type -> subject.place(fiber)
                                    .child("length_km")
                                    .report(
                                            Code.OUT_OF_REACH,
                                            "no transceiver can cross the " + Figures.plain(fiber.lengthKm())
                                                    + " km of fiber " + quote(fiber.name()) + ": " + quote(type.name())
                                                    + " reaches farthest, " + Figures.plain(type.reachKm()) + " km",
                                            "add a transceiver of longer reach, or split the fiber at a site where it can be regenerated"));
            checkDistance(fiber);
            if (inventory.provisioning().failureOdds() == ProvisioningSettings.FailureOdds.STATED
                    && fiber.failureProbability() == null
                    && !subject.place(fiber).child("failure_probability").isStated()) {
                subject.place(fiber)
                        .report(
                                Code.MISSING_KEY,
                                "fiber " + quote(fiber.name())
                                        + " has no 'failure_probability', which 'failure_odds: stated' needs",
                                "state one here or under 'defaults.fibers'");
            }
        }
    }

    private void checkDistance(Fiber fiber) {
        Coordinates first = subject.inventory().site(fiber.ends().first()).coordinates();
        Coordinates second = subject.inventory().site(fiber.ends().second()).coordinates();
        double distanceKm = first == null || second == null ? 0 : first.distanceKm(second);
        if (fiber.lengthKm() > 0 && fiber.lengthKm() < distanceKm * (1 - SLACK_FRACTION) - SLACK_KM) {
            subject.place(fiber)
                    .child("length_km")
                    .report(
                            Code.SHORT_FIBER,
                            "fiber " + quote(fiber.name()) + " is " + Figures.plain(fiber.lengthKm())
                                    + " km long, but its sites are " + Figures.rounded(distanceKm, 0) + " km apart",
                            "check the length's unit, and that 'lat' and 'lon' have the right order and signs");
        }
    }
}
