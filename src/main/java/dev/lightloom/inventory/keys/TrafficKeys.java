package dev.lightloom.inventory.keys;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.binding.Fields;
import dev.lightloom.inventory.binding.Key;
import dev.lightloom.inventory.binding.Names;
import dev.lightloom.inventory.binding.Quantity;
import dev.lightloom.inventory.binding.Shape;
import dev.lightloom.inventory.binding.Types;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.binding.ValueType;
import java.util.List;

/** The keys of a demand, and of the other sources of traffic. */
public final class TrafficKeys {
    public static final Quantity VOLUME = Types.number(Unit.GBPS, 0, 1e9);
    public static final ValueType<String> ENDPOINT = Types.reference(Names.Kind.ENDPOINT);

    static final Shape DEMAND = new Shape();
    public static final Key<String> FROM = DEMAND.required("from", ENDPOINT, "Where the traffic enters.");
    public static final Key<String> TO = DEMAND.required("to", ENDPOINT, "Where it leaves.");
    public static final Key<Double> GBPS = DEMAND.required("gbps", VOLUME, "How much, in this direction only.");

    private static final Shape GRAVITY_MODEL = new Shape();
    public static final Key<Double> LARGEST =
            GRAVITY_MODEL.required("largest_gbps", Types.RATE, "The size of the largest demand.");
    public static final Key<Long> SEED =
            GRAVITY_MODEL.optional("seed", Types.SEED, 1L, "The same seed and sites give the same traffic.");

    static final Shape SHAPE = new Shape();
    public static final Key<List<String>> CSV = SHAPE.optional(
            "csv",
            Types.distinctList(Types.TEXT),
            List.of(),
            "CSV or .xlsx files of demands, as lists or matrices, relative to the file that names them.");
    public static final Key<Fields> GRAVITY =
            SHAPE.optional("gravity", GRAVITY_MODEL, "Adds random traffic between all sites that have a router.");
    public static final Key<Double> SCALE = SHAPE.optional(
            "scale", Types.number(Unit.FRACTION, 1e-9, 1e6), 1.0, "Multiplies every demand, whatever its source.");

    private TrafficKeys() {}

    static Fields write(Demand demand) {
        return DEMAND.fields().with(FROM, demand.from()).with(TO, demand.to()).with(GBPS, demand.gbps());
    }
}
