package dev.routebook.domain.geo;

/** A position on the globe, in degrees. */
public record LatLng(double latitude, double longitude) {
    private static final double EARTH_RADIUS_METERS = 6_371_008.8;

    /** The great-circle distance. */
    public double metersTo(LatLng other) {
        double northward = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double eastward = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double haversine = northward * northward
                + Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude)) * eastward * eastward;
        return 2 * EARTH_RADIUS_METERS * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    /** The position that fraction of the way to the other, the short way round. */
    public LatLng toward(LatLng other, double fraction) {
        double eastward = Math.IEEEremainder(other.longitude - longitude, 360);
        return new LatLng(
                latitude + (other.latitude - latitude) * fraction,
                Math.IEEEremainder(longitude + eastward * fraction, 360));
    }
}
