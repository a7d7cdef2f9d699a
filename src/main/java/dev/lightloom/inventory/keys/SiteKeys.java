package dev.lightloom.inventory.keys;

import dev.lightloom.inventory.Coordinates;
import dev.lightloom.inventory.Prefix;
import dev.lightloom.inventory.Site;
import dev.lightloom.inventory.Vars;
import dev.lightloom.inventory.binding.Catalog;
import dev.lightloom.inventory.binding.Fields;
import dev.lightloom.inventory.binding.Key;
import dev.lightloom.inventory.binding.Shape;
import dev.lightloom.inventory.binding.Types;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Wording;

/** The keys of a site. */
final class SiteKeys {
    private static final Shape SHAPE = new Shape();
    private static final Key<Double> LAT =
            SHAPE.optional("lat", Types.number(Unit.DEGREES, -90, 90), "Latitude; south is negative.");
    private static final Key<Double> LON =
            SHAPE.optional("lon", Types.number(Unit.DEGREES, -180, 180), "Longitude; west is negative.");
    private static final Key<Prefix> PREFIX = SHAPE.optional(
            "prefix",
            Addresses.HOST,
            "The anycast address that both routers of a dual-router site advertise. Allocated if absent.");
    private static final Key<String> DESCRIPTION = CommonKeys.description(SHAPE);
    private static final Key<Vars.Mapping> VARS = CommonKeys.vars(SHAPE);
    static final Catalog CATALOG = new Catalog("site", Types.NAME, SHAPE);

    private SiteKeys() {}

    static Site read(String name, Fields fields, Diagnostics diagnostics) {
        if (fields.mentions(LAT) != fields.mentions(LON)) {
            diagnostics.report(
                    Code.MISSING_KEY,
                    fields.at(),
                    "site " + Wording.quote(name) + " has only one of 'lat' and 'lon'",
                    "state both or neither");
        }
        Coordinates place =
                fields.has(LAT) && fields.has(LON) ? new Coordinates(fields.get(LAT), fields.get(LON)) : null;
        return new Site(name, fields.get(DESCRIPTION), place, fields.find(PREFIX), fields.get(VARS));
    }

    static Fields write(Site site) {
        Fields fields = SHAPE.fields()
                .with(PREFIX, site.prefix())
                .with(DESCRIPTION, site.description())
                .with(VARS, site.vars());
        Coordinates place = site.coordinates();
        return place == null ? fields : fields.with(LAT, place.lat()).with(LON, place.lon());
    }
}
