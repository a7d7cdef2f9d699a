package dev.lightloom.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.AdmittedService;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import dev.lightloom.testing.Inventories;
import java.util.List;

/** Four routers on a ring of fibers and links, with a dark diagonal. Tests vary it with overrides. */
public final class Square {
    public static final String YAML = """
            format: 1
            name: square
            defaults:
              fibers: {length_km: 100}
              roadms: {platform: openconfig}
            sites: {a: {}, b: {}, c: {}, d: {}}
            fibers:
              ab: {ends: [a, b]}
              bc: {ends: [b, c]}
              cd: {ends: [c, d]}
              da: {ends: [d, a]}
              ac: {ends: [a, c]}
            roadms: {oa: {site: a}, ob: {site: b}, oc: {site: c}, od: {site: d}}
            routers:
              ra: {site: a, platform: iosxr}
              rb: {site: b, platform: junos}
              rc: {site: c, platform: sros}
              rd: {site: d, platform: junos}
            transceivers:
              100g: {rate_gbps: 100, port_cost: 10}
            design: {protection: none, effort: quick}
            demands:
              - {from: a, to: c, gbps: 60}
            links:
              ab: {ends: [ra, rb]}
              bc: {ends: [rb, rc]}
              cd: {ends: [rc, rd]}
              da: {ends: [rd, ra]}
            """;

    private Square() {}

    public static Inventory with(String... overrides) {
        return Inventories.parse(YAML, overrides);
    }

    public static Inventory edited(String text, String replacement, String... overrides) {
        assertThat(YAML).contains(text);
        return Inventories.parse(YAML.replace(text, replacement), overrides);
    }

    /** The plan with other tunnels. */
    public static Plan tunnels(Plan plan, List<Lsp> lsps, List<Bypass> bypasses, List<AdmittedService> services) {
        return new Plan(
                plan.format(),
                plan.cost(),
                plan.routers(),
                plan.sites(),
                plan.roadms(),
                plan.srlgs(),
                plan.links(),
                plan.alternates(),
                lsps,
                bypasses,
                services,
                plan.unprotected());
    }
}
