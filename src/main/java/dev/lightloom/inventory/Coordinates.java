package dev.lightloom.inventory;

/** A point on the earth, in degrees. */
public record Coordinates(double lat, double lon) {
    private static final double EARTH_RADIUS_KM = 6371;

    /** The great-circle distance, by the haversine formula. StrictMath gives every machine the same bits. */
    public double distanceKm(Coordinates other) {
        double north = StrictMath.sin(Math.toRadians(other.lat - lat) / 2);
        double east = StrictMath.sin(Math.toRadians(other.lon - lon) / 2);
        double shrink = StrictMath.cos(Math.toRadians(lat)) * StrictMath.cos(Math.toRadians(other.lat));
        return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, Math.sqrt(north * north + shrink * east * east)));
    }
}
