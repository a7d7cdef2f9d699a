package dev.lightloom.inventory.keys;

import dev.lightloom.inventory.AddressPools;
import dev.lightloom.inventory.Prefix;
import dev.lightloom.inventory.binding.Fields;
import dev.lightloom.inventory.binding.Key;
import dev.lightloom.inventory.binding.Shape;

/** The keys of {@code addressing}. */
final class AddressingKeys {
    static final Shape SHAPE = new Shape();
    private static final Key<Prefix> LINKS =
            SHAPE.optional("links", Addresses.SUBNET, Addresses.ipv4(10, 0, 16), "Each link takes a /31 from here.");
    private static final Key<Prefix> LOOPBACKS = SHAPE.optional(
            "loopbacks", Addresses.SUBNET, Addresses.ipv4(10, 255, 16), "Each router takes an address from here.");
    private static final Key<Prefix> SITES = SHAPE.optional(
            "sites",
            Addresses.SUBNET,
            Addresses.ipv4(10, 254, 16),
            "Each dual-router site takes an address from here.");
    private static final Key<Prefix> LINKS6 = SHAPE.optional(
            "links6",
            Addresses.SUBNET6,
            Addresses.ipv6("fd00", 64),
            "With `igp.ipv6`, each link takes a /127 from here.");
    private static final Key<Prefix> LOOPBACKS6 = SHAPE.optional(
            "loopbacks6",
            Addresses.SUBNET6,
            Addresses.ipv6("fd0000ff", 64),
            "With `igp.ipv6`, each router takes an address from here.");

    private AddressingKeys() {}

    static AddressPools read(Fields fields) {
        return new AddressPools(
                fields.get(LINKS),
                fields.get(LOOPBACKS),
                fields.get(SITES),
                fields.get(LINKS6),
                fields.get(LOOPBACKS6));
    }

    static Fields write(AddressPools pools) {
        return SHAPE.fields()
                .with(LINKS, pools.links())
                .with(LOOPBACKS, pools.loopbacks())
                .with(SITES, pools.sites())
                .with(LINKS6, pools.links6())
                .with(LOOPBACKS6, pools.loopbacks6());
    }
}
