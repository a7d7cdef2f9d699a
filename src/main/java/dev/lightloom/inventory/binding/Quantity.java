package dev.lightloom.inventory.binding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Wording;

/** A number between two bounds, both included. */
public record Quantity(Unit unit, double min, double max, boolean whole) implements ScalarType<Double> {
    @Override
    public Double parse(String text) {
        return checked(Numerals.parse(text, unit, Numerals.DecimalMark.UNKNOWN).doubleValue(), text);
    }

    /** The value that {@code text} stood for. Throws {@link BadInput} if it is out of range. */
    public double checked(double value, String text) {
        if (value < min || value > max || (whole && value != Math.rint(value))) {
            boolean percentage = unit == Unit.FRACTION && value > 1 && value <= 100 && !text.contains("%");
            throw new BadInput(
                    Code.OUT_OF_RANGE,
                    Wording.quote(text) + " is not possible",
                    "write " + describe() + (percentage ? ", or " + text + "%" : ""));
        }
        return value;
    }

    @Override
    public String write(Double value) {
        return Numerals.write(value);
    }

    @Override
    public String describe() {
        return (whole ? "a whole number" : "a number") + (unit.symbol().isEmpty() ? "" : " of " + unit.symbol())
                + " from " + write(min) + " to " + write(max);
    }

    @Override
    public ObjectNode schema(Names names) {
        return Schemas.ofType(whole ? "integer" : "number", "string")
                .put("minimum", min)
                .put("maximum", max)
                .put("pattern", "^\\s*[-+]?[.,]?[0-9]");
    }
}
