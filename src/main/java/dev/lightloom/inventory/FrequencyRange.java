package dev.lightloom.inventory;

/** A stretch of spectrum. It is held in GHz, where every point of the 6.25 GHz grid is an exact double. */
public record FrequencyRange(double lowGhz, double highGhz) {
    public static FrequencyRange ofThz(double low, double high) {
        return new FrequencyRange(ghz(low), ghz(high));
    }

    public static FrequencyRange around(double centerThz, double widthGhz) {
        return new FrequencyRange(ghz(centerThz) - widthGhz / 2, ghz(centerThz) + widthGhz / 2);
    }

    /** Converts to GHz, rounding to the nearest MHz. */
    public static double ghz(double thz) {
        return Math.rint(thz * 1e6) / 1e3;
    }

    public double widthGhz() {
        return highGhz - lowGhz;
    }

    public boolean overlaps(FrequencyRange other) {
        return lowGhz < other.highGhz && other.lowGhz < highGhz;
    }

    public boolean contains(FrequencyRange other) {
        return lowGhz <= other.lowGhz && other.highGhz <= highGhz;
    }
}
