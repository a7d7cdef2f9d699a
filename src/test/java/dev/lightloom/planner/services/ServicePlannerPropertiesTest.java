package dev.lightloom.planner.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ProvisioningSettings.Policy;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.model.Network;
import dev.lightloom.support.Keyword;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ServicePlannerPropertiesTest {
    private static final List<String> GRADES = List.of("none", "0.6", "0.8", "full", "full");
    private static final List<String> FAILURES =
            List.of("[fiber, srlg, lightpath]", "[fiber]", "[fiber, srlg, port, router]");

    @Property(tries = 7, seed = "9")
    void plansVerifyAndAddingOrRemovingAServiceMovesNoOther(@ForAll long seed, @ForAll Policy policy) {
        Random random = new Random(seed);
        String network = RandomNetworks.yaml(seed, 4 + random.nextInt(3)).replace("frr", "junos");
        String[] settings = {
            "provisioning.policy=" + Keyword.of(policy),
            "provisioning.controller=" + random.nextBoolean(),
            "provisioning.failure_odds=" + (random.nextBoolean() ? "equal" : "length"),
            "design.optical_protection=" + (random.nextBoolean() ? "never" : "allowed"),
            "design.failures=" + FAILURES.get(random.nextInt(FAILURES.size())),
            "design.guarantee=" + (random.nextBoolean() ? "strict" : "best-effort")
        };
        List<String> services = services(Inventories.parse(network, settings), random);
        Function<List<String>, Inventory> with =
                lines -> Inventories.parse(network + "services:\n" + String.join("", lines), settings);

        Plan first = ServicePlannerTest.plan(with.apply(services.subList(2, 8)));
        Plan more = ServicePlannerTest.replan(with.apply(services), first);
        Plan fewer = ServicePlannerTest.replan(with.apply(services.subList(0, 4)), more);

        assertThat(more.services()).hasSize(8).containsAll(first.services()).containsAll(fewer.services());
        assertThat(List.of(more.alternates(), fewer.alternates())).containsOnly(first.alternates());
    }

    /** Where a bridge lies between its ends, a service asks for no protection. */
    private static List<String> services(Inventory inventory, Random random) {
        Network network = new Network(inventory);
        int routers = network.routerCount();
        return IntStream.range(0, 8)
                .mapToObj(number -> {
                    int from = random.nextInt(routers);
                    int to = (from + 1 + random.nextInt(routers - 1)) % routers;
                    String grade = network.failures().bridgesBetween(from, to).isEmpty()
                            ? GRADES.get(random.nextInt(GRADES.size()))
                            : "none";
                    return "  v%s: {ends: [%s, %s], gbps: %s, protection: %s}\n"
                            .formatted(
                                    number,
                                    network.routerName(from),
                                    network.routerName(to),
                                    1 + random.nextInt(150),
                                    grade);
                })
                .toList();
    }
}
