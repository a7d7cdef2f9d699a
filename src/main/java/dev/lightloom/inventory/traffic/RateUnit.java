package dev.lightloom.inventory.traffic;

import java.math.BigDecimal;

/** A unit of traffic. */
public enum RateUnit {
    BPS("b/s", -9),
    KBPS("kb/s", -6),
    MBPS("Mb/s", -3),
    GBPS("Gb/s", 0),
    TBPS("Tb/s", 3);

    private final String symbol;
    private final BigDecimal gbps;

    RateUnit(String symbol, int exponent) {
        this.symbol = symbol;
        gbps = BigDecimal.ONE.scaleByPowerOfTen(exponent);
    }

    public String symbol() {
        return symbol;
    }

    /** One of it, in Gb/s. */
    public BigDecimal gbps() {
        return gbps;
    }
}
