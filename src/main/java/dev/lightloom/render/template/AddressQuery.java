package dev.lightloom.render.template;

import dev.lightloom.inventory.Prefix;
import java.math.BigInteger;
import java.util.Collection;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers the queries of Ansible's {@code ipaddr} filter: false for what is no address, and a list for a list. */
final class AddressQuery {
    private AddressQuery() {}

    static Object answer(@Nullable Object value, String query, Predicate<Prefix> family) {
        if (value instanceof Collection<?> items) {
            return items.stream()
                    .map(item -> answer(item, query, family))
                    .filter(answer -> !answer.equals(false))
                    .toList();
        }
        String text = String.valueOf(value);
        Prefix address;
        try {
            address = Prefix.parse(text);
        } catch (IllegalArgumentException notAnAddress) {
            return false;
        }
        if (!family.test(address)) {
            return false;
        }
        return query.isEmpty() ? text : answer(address, query);
    }

    private static Object answer(Prefix address, String query) {
        Prefix network = address.network();
        BigInteger size = BigInteger.ONE.shiftLeft(address.bits() - address.length());
        BigInteger hostBits = size.subtract(BigInteger.ONE);
        if (query.matches("-?[0-9]+")) {
            BigInteger index = new BigInteger(query);
            BigInteger offset = index.signum() < 0 ? index.add(size) : index;
            return offset.signum() < 0 || offset.compareTo(size) >= 0
                    ? false
                    : at(network, network.address().add(offset)).toString();
        }
        return switch (query) {
            case "address" -> address.host();
            case "host", "address/prefix" -> address.toString();
            case "prefix" -> address.length();
            case "network" -> network.host();
            case "subnet", "network/prefix", "cidr" -> network.toString();
            case "net" -> address.equals(network) && size.bitLength() > 1 ? network.toString() : false;
            case "netmask" ->
                at(address, BigInteger.ONE.shiftLeft(address.bits()).subtract(size))
                        .host();
            case "hostmask", "wildcard" -> at(address, hostBits).host();
            case "broadcast" -> at(address, network.address().add(hostBits)).host();
            case "size" -> size;
            case "version" -> address.ipv6() ? 6 : 4;
            case "peer" -> peer(address);
            default ->
                throw new JinjaExpressions.Mistake(
                        "ipaddr has no query '" + query + "'; it has address, host, prefix, "
                                + "network, subnet, net, netmask, hostmask, wildcard, broadcast, size, version, peer and an index");
        };
    }

    private static String peer(Prefix address) {
        int hostBits = address.bits() - address.length();
        if (hostBits != 1 && hostBits != 2) {
            throw new JinjaExpressions.Mistake(address + " is not on a point-to-point subnet, so it has no peer");
        }
        return at(address, address.address().xor(BigInteger.valueOf(hostBits == 1 ? 1 : 3)))
                .host();
    }

    private static Prefix at(Prefix like, BigInteger address) {
        return new Prefix(address, like.length(), like.ipv6());
    }
}
