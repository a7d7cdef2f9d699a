package dev.lightloom.inventory.keys;

import dev.lightloom.inventory.FrequencyRange;
import dev.lightloom.inventory.Vars;
import dev.lightloom.inventory.binding.Key;
import dev.lightloom.inventory.binding.Quantity;
import dev.lightloom.inventory.binding.Shape;
import dev.lightloom.inventory.binding.Types;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.binding.ValueType;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;

/** Keys and types that several sections share. */
final class CommonKeys {
    static final int MAX_WEIGHT = 16_777_214;
    static final int UNLIMITED = Integer.MAX_VALUE;
    static final Quantity FREQUENCY = Types.number(Unit.THZ, 150, 250);
    static final ValueType<FrequencyRange> SPECTRUM =
            Types.pair(FREQUENCY).map(CommonKeys::range, range -> List.of(thz(range.lowGhz()), thz(range.highGhz())));

    private CommonKeys() {}

    static Key<String> description(Shape shape) {
        return shape.optional("description", Types.TEXT, "", "Free text, in any script.");
    }

    static Key<Vars.Mapping> vars(Shape shape) {
        return shape.optional("vars", Types.VARS, Vars.NONE, "Values for your own templates.");
    }

    static <T> SortedMap<String, T> none() {
        return Collections.emptySortedMap();
    }

    private static FrequencyRange range(List<Double> edges) {
        FrequencyRange range = FrequencyRange.ofThz(edges.get(0), edges.get(1));
        if (range.widthGhz() <= 0) {
            throw new BadInput(Code.OUT_OF_RANGE, "the range ends before it begins", "write the lower frequency first");
        }
        return range;
    }

    private static double thz(double ghz) {
        return Math.rint(ghz * 1e3) / 1e6;
    }
}
