package dev.lightloom.inventory.write;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.binding.Names;
import dev.lightloom.inventory.keys.InventoryKeys;
import dev.lightloom.support.Json;
import java.util.Set;

/** The JSON Schema of one inventory file. It cannot follow references between entries; only validation does. */
public final class InventorySchema {
    private InventorySchema() {}

    public static String text(Set<String> routerPlatforms, Set<String> roadmPlatforms) {
        ObjectNode schema = Json.mapper()
                .createObjectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Lightloom inventory");
        schema.setAll(InventoryKeys.SHAPE.schema(new Names(routerPlatforms, roadmPlatforms)));
        schema.putObject("patternProperties").putObject("^x-").put("description", "Ignored; a place for anchors.");
        return Json.pretty(schema);
    }
}
