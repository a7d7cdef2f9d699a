package dev.lightloom.inventory;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import inet.ipaddr.AddressStringParameters.RangeParameters;
import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import inet.ipaddr.IPAddressStringParameters;
import inet.ipaddr.ipv6.IPv6Address;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An IPv4 or IPv6 address with a mask length: a subnet, or an interface's address inside one. */
public record Prefix(BigInteger address, int length, boolean ipv6) {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    /** The form in which plans are stored. Loading the address library for it would be a large part of a short run. */
    private static final Pattern PLAIN_IPV4 =
            Pattern.compile(String.join("\\.", OCTET, OCTET, OCTET, OCTET) + "/(3[0-2]|[12]?\\d)");

    /**
     * Reads {@code 10.0.0.1/31} or {@code 2001:db8::/48}. A bare address is a host.
     *
     * @throws IllegalArgumentException if the text is neither
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Prefix parse(String text) {
        Matcher plain = PLAIN_IPV4.matcher(text);
        if (plain.matches()) {
            long value = 0;
            for (int octet = 1; octet <= 4; octet++) {
                value = value << 8 | Integer.parseInt(plain.group(octet));
            }
            return new Prefix(BigInteger.valueOf(value), Integer.parseInt(plain.group(5)), false);
        }
        IPAddressString parsed = new IPAddressString(text, Syntax.STRICT);
        IPAddress host = parsed.isValid() ? parsed.getHostAddress() : null;
        if (host == null || (text.contains("/") && !parsed.isPrefixed())) {
            throw new IllegalArgumentException("'" + text + "' is not an IP address or prefix");
        }
        return new Prefix(
                host.getValue(),
                parsed.isPrefixed() ? parsed.getNetworkPrefixLength() : host.getBitCount(),
                host.isIPv6());
    }

    public int bits() {
        return ipv6 ? 128 : 32;
    }

    /** The subnet that this address lies in. */
    public Prefix network() {
        return new Prefix(address.shiftRight(bits() - length).shiftLeft(bits() - length), length, ipv6);
    }

    public boolean contains(Prefix other) {
        return ipv6 == other.ipv6
                && length <= other.length
                && new Prefix(other.address, length, ipv6).network().equals(network());
    }

    public boolean overlaps(Prefix other) {
        return contains(other) || other.contains(this);
    }

    /** The address that lies {@code offset} further on, with the same mask. */
    public Prefix plus(long offset) {
        return new Prefix(address.add(BigInteger.valueOf(offset)), length, ipv6);
    }

    /** The address without its mask. */
    public String host() {
        if (ipv6) {
            return new IPv6Address(address).toCanonicalString();
        }
        long value = address.longValue();
        return (value >> 24) + "." + (value >> 16 & 255) + "." + (value >> 8 & 255) + "." + (value & 255);
    }

    @JsonValue
    @Override
    public String toString() {
        return host() + "/" + length;
    }

    /** A holder, so that the parser is loaded only for inventories that state an address. */
    private static final class Syntax {
        static final IPAddressStringParameters STRICT = strict();

        private static IPAddressStringParameters strict() {
            IPAddressStringParameters.Builder builder = new IPAddressStringParameters.Builder()
                    .allowEmpty(false)
                    .allowAll(false)
                    .allowSingleSegment(false)
                    .allowPrefixOnly(false)
                    .allow_inet_aton(false)
                    .setRangeOptions(RangeParameters.NO_RANGE);
            builder.getIPv4AddressParametersBuilder().allowLeadingZeros(false);
            builder.getIPv6AddressParametersBuilder().allowZone(false);
            return builder.toParams();
        }
    }
}
