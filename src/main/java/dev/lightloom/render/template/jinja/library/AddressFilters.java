package dev.lightloom.render.template.jinja.library;

import dev.lightloom.inventory.Prefix;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Printing;
import dev.lightloom.render.template.jinja.value.Values;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Ansible's {@code ipaddr} and its kin: false for what is no address, and a list for a list. */
final class AddressFilters {
    /** What Ansible takes for an address by guessing: 10, 10.1/16, 010.0.0.1, or a wildcard for a mask. */
    private static final Pattern SHORTHAND =
            Pattern.compile("\\d+(/\\d+)?|(OCTET\\.){1,3}OCTET(/(0*(3[0-2]|[12]?\\d)|0(\\.\\d+){3}))?"
                    .replace("OCTET", "0*(25[0-5]|2[0-4]\\d|1?\\d?\\d)"));

    private AddressFilters() {}

    static void addTo(Library filters) {
        filters.add("ipaddr(query='')", call -> answer(call, any -> true));
        filters.add("ipv4(query='')", call -> answer(call, address -> !address.ipv6()));
        filters.add("ipv6(query='')", call -> answer(call, Prefix::ipv6));
        filters.add("ipmath(amount)", AddressFilters::plus);
    }

    private static Object answer(Call call, Predicate<Prefix> family) {
        String query = Printing.str(call.get("query"));
        if (call.value() instanceof List) {
            return Values.newList(call.items().stream()
                    .map(item -> answer(item, query, family))
                    .filter(Values::truth));
        }
        if (!(call.value() instanceof CharSequence || Values.isWhole(call.value()))) {
            throw Values.expected("an address or a list", call.value(), "");
        }
        Object answer = answer(call.value(), query, family);
        // Ansible's none would leave a command without its address, and say nothing.
        if (answer == None.NONE && (query.equals("address") || query.equals("host"))) {
            throw new Mistake(
                    call.str() + " is a network, which has no '" + query + "'; ask for 'network' or 'subnet'");
        }
        return answer;
    }

    private static Object answer(Object value, String query, Predicate<Prefix> family) {
        if (value instanceof Map || Values.isSequence(value)) {
            throw Values.expected("an address", value, "; name its 'prefix' or 'ip', or add '| flatten'");
        }
        String text = Printing.str(value);
        return parse(text)
                .filter(family)
                .map(address -> answer(address, text.contains("/"), query))
                .orElse(false);
    }

    private static Optional<Prefix> parse(String text) {
        try {
            return Optional.of(Prefix.parse(text));
        } catch (IllegalArgumentException notAnAddress) {
            if (SHORTHAND.matcher(text).matches()) {
                throw new Mistake(
                        "'" + text
                                + "' might be short for an address; write all four parts without leading zeros, and any mask as a length");
            }
            return Optional.empty();
        }
    }

    private static Object answer(Prefix address, boolean masked, String query) {
        Prefix network = address.network();
        int hostBits = address.bits() - address.length();
        BigInteger size = BigInteger.ONE.shiftLeft(hostBits);
        BigInteger hostMask = size.subtract(BigInteger.ONE);
        Prefix last = at(address, network.address().add(hostMask));
        if (query.isEmpty() || (hostBits == 0 && query.matches("-?[0-9]+"))) {
            return masked ? cidr(address) : host(address);
        }
        if (query.matches("-?[0-9]+")) {
            BigInteger index = new BigInteger(query);
            BigInteger offset = index.signum() < 0 ? index.add(size) : index;
            return offset.signum() < 0 || offset.compareTo(size) >= 0
                    ? false
                    : cidr(at(network, network.address().add(offset)));
        }
        boolean isNetwork = hostBits > 1 && address.equals(network);
        return switch (query) {
            case "address" -> isNetwork && !address.ipv6() ? None.NONE : host(address);
            case "host" ->
                isNetwork || (address.ipv6() && hostBits == 1 && address.equals(network)) ? None.NONE : cidr(address);
            case "address/prefix" -> isNetwork || (hostBits > 1 && address.equals(last)) ? false : cidr(address);
            case "cidr" -> cidr(address);
            case "prefix" -> Values.of(address.length());
            case "network" -> host(network);
            case "subnet", "network/prefix" -> cidr(network);
            case "net" -> hostBits > 0 && address.equals(network) ? cidr(network) : None.NONE;
            case "netmask" ->
                host(at(address, BigInteger.ONE.shiftLeft(address.bits()).subtract(size)));
            case "hostmask", "wildcard" -> host(at(address, hostMask));
            case "broadcast" -> hostBits > 1 ? host(last) : None.NONE;
            case "size" -> size;
            case "version" -> Values.of(address.ipv6() ? 6 : 4);
            case "peer" -> peer(address, hostBits);
            default ->
                throw new Mistake(
                        "there is no query '" + query + "'; use address, host, address/prefix, cidr, prefix, "
                                + "network, subnet, net, netmask, hostmask, wildcard, broadcast, size, version, peer or an index");
        };
    }

    private static String peer(Prefix address, int hostBits) {
        boolean middleOfFour = hostBits == 2
                && address.address().testBit(0) != address.address().testBit(1);
        if (hostBits != 1 && !middleOfFour) {
            throw new Mistake(address + " is not a host on a point-to-point subnet, so it has no peer");
        }
        return host(at(address, address.address().xor(Values.of(hostBits == 1 ? 1 : 3))));
    }

    private static String plus(Call call) {
        Prefix address = parse(call.text()).orElseThrow(() -> Values.expected("an address", call.value(), ""));
        BigInteger sum = address.address().add(Values.whole(call.get("amount")));
        if (sum.signum() < 0 || sum.bitLength() > address.bits()) {
            throw new Mistake("the result lies outside the address space");
        }
        return host(at(address, sum));
    }

    /** Ansible writes the end of an IPv6 address that holds an IPv4 address with dots. */
    private static String host(Prefix address) {
        BigInteger upper = address.address().shiftRight(Integer.SIZE);
        boolean mapped = upper.equals(Values.of(0xffff));
        if (address.ipv6()
                && (mapped || (upper.signum() == 0 && address.address().bitLength() > Short.SIZE))) {
            return (mapped ? "::ffff:" : "::")
                    + new Prefix(address.address().mod(Values.of(1L << Integer.SIZE)), 0, false).host();
        }
        return address.host();
    }

    private static String cidr(Prefix address) {
        return host(address) + "/" + address.length();
    }

    private static Prefix at(Prefix like, BigInteger address) {
        return new Prefix(address, like.length(), like.ipv6());
    }
}
