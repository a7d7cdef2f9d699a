package dev.lightloom.inventory.traffic;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.binding.Binding;
import dev.lightloom.inventory.binding.Fields;
import dev.lightloom.inventory.binding.Names;
import dev.lightloom.inventory.keys.InventoryKeys;
import dev.lightloom.inventory.keys.TrafficKeys;
import java.util.List;

/** Reads the {@code demands} and {@code traffic} sections. */
public final class Traffic {
    private Traffic() {}

    /** The demands of an inventory whose other sections have been read. */
    public static List<Demand> read(Fields root, Inventory inventory, Binding binding) {
        boolean routersKnown = !inventory.routers().isEmpty()
                && inventory.routers().size()
                        == binding.names().of(Names.Kind.ROUTER).size();
        DemandTable table = new DemandTable(inventory, routersKnown, binding.diagnostics());
        for (Fields demand : root.get(InventoryKeys.DEMANDS)) {
            if (demand.complete()) {
                table.addStated(
                        new Demand(
                                demand.get(TrafficKeys.FROM), demand.get(TrafficKeys.TO), demand.get(TrafficKeys.GBPS)),
                        demand.at());
            }
        }
        Fields traffic = root.get(InventoryKeys.TRAFFIC);
        Fields gravity = traffic.find(TrafficKeys.GRAVITY);
        if (gravity != null && gravity.complete()) {
            GravityTraffic.of(inventory, gravity.get(TrafficKeys.SEED), gravity.get(TrafficKeys.LARGEST))
                    .forEach(table::addGenerated);
        }
        return table.demands(traffic.get(TrafficKeys.SCALE));
    }
}
