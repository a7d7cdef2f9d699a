package dev.lightloom.planner.constraints;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Bundle;

/** What a search wants of a layout that keeps the promise. */
public interface Goal {
    /** The price of a link. */
    double price(Layout layout, int link, Bundle bundle);

    /** A smoother stand-in for the price that steers the search. It must not fall as the need rises. */
    double steering(Layout layout, int link, Bundle bundle);

    /** The size of a typical step, which scales temperatures and penalties. */
    double unit();

    /** What the layout costs apart from its links; never negative. */
    default double fees(Layout layout) {
        return 0;
    }

    /** What the search feels for each Gb/s that crosses a km. */
    default double delayPrice() {
        return 0;
    }

    /** Whether changes at this link are likely to help. */
    default boolean invites(Layout layout, int link, Bundle bundle) {
        return true;
    }

    /** The cost of the equipment, of which the search feels {@code unit} times as much. */
    record Cost(double unit) implements Goal {
        @Override
        public double price(Layout layout, int link, Bundle bundle) {
            return bundle.cost();
        }

        @Override
        public double steering(Layout layout, int link, Bundle bundle) {
            return unit * bundle.cost();
        }
    }

    /** The {@link Appraiser#setLeniency leniency} with which a search for this goal sets out. */
    default double leniency(Network network) {
        return 0;
    }
}
