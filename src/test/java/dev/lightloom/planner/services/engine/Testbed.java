package dev.lightloom.planner.services.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ProvisioningSettings.Policy;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.services.Sketch;
import java.util.Arrays;
import java.util.List;

/** An engine on a network with one router a site and wavelengths of 10 units. */
final class Testbed {
    static final int UNITS = 10;

    final Network network;
    final Plant plant;
    final LineType wavelength;
    final Backbone backbone;
    final Provisioner provisioner;

    Testbed(Inventory inventory, Rules rules, int wavelengths, int ports, double reachKm, int bundle) {
        network = new Network(inventory);
        plant = new Plant(network);
        wavelength = new LineType(0, UNITS, 1, reachKm, 0, 0);
        Spectrum spectrum = new Spectrum(plant.fiberCount(), wavelengths, 1, List.of(wavelength));
        backbone = new Backbone(
                plant,
                rules,
                new Equipment(plant, spectrum, router -> ports, (router, type) -> ports),
                (router, type) -> bundle);
        provisioner = new Provisioner(backbone);
    }

    static Testbed of(String fibers, Policy policy, String... overrides) {
        return new Testbed(
                Sketch.inventory(fibers, "", overrides),
                Rules.asPublished(policy, Integer.MAX_VALUE),
                8,
                100,
                Double.POSITIVE_INFINITY,
                1);
    }

    Request request(String from, String to, int units, double grade) {
        return new Request(network.router("r" + from), network.router("r" + to), units, grade);
    }

    Admission offer(String from, String to, int units, double grade) {
        return provisioner.admit(request(from, to, units, grade));
    }

    Connection admit(String from, String to, int units, double grade) {
        Admission admission = offer(from, to, units, grade);
        assertThat(admission).isInstanceOf(Connection.class);
        return (Connection) admission;
    }

    /** A link that is lit once something is booked on it. */
    LitLink link(String from, String to, String... fibers) {
        Route route = Route.of(Arrays.stream(fibers).mapToInt(network.plant()::fiber));
        return backbone.open(List.of(new Lineup(
                        network.router("r" + from), network.router("r" + to), wavelength, route, Route.NONE)))
                .get(0);
    }

    void reserve(String fiber, int low, int high) {
        backbone.equipment.spectrum().reserve(network.plant().fiber(fiber), low, high);
    }

    /** Such as {@code [ab bc, cd]}: two links, the first over two fibers. */
    List<String> routes(List<LitLink> path) {
        return path.stream()
                .map(link -> String.join(" ", plant.fiberNames(link.lineup().route().stream())))
                .toList();
    }

    List<String> unprotected(Admission admission) {
        return plant.fiberNames(((Connection) admission).unprotected().stream());
    }
}
