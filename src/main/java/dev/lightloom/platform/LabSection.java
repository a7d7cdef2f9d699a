package dev.lightloom.platform;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The {@code containerlab} section of a descriptor, in each layer that has one. The first to state a key decides it. */
record LabSection(List<Setting> layers) {
    static void checkKeys(Setting lab) {
        lab.only(
                "kind",
                "image",
                "type",
                "env",
                "config",
                "cmd",
                "ports",
                "has_ports",
                "max_rate_gbps",
                "caveat",
                "larger");
        lab.find("larger").ifPresent(LabSection::checkKeys);
    }

    LabNode node() {
        LabSection hardware = ofThisKind();
        SortedMap<String, String> env = new TreeMap<>();
        hardware.find("env").ifPresent(all -> all.entries().forEach((name, value) -> env.put(name, value.text())));
        List<Setting> larger = hardware.layers.stream()
                .flatMap(layer -> layer.find("larger").stream())
                .toList();
        return new LabNode(
                get("kind").text(),
                get("image").text(),
                hardware.find("type").map(Setting::text).orElse(null),
                Collections.unmodifiableSortedMap(env),
                find("config")
                        .map(config -> config.matching(
                                LabNode.STARTUP_CONFIG + "|/.+",
                                LabNode.STARTUP_CONFIG + " or a path in the container"))
                        .orElse(null),
                find("cmd").map(Setting::text).orElse(null),
                find("ports").map(Setting::replacements).orElse(Collections.emptySortedMap()),
                hardware.find("has_ports").map(Setting::regularExpression).orElse(".*"),
                hardware.find("max_rate_gbps").map(rate -> rate.number(1)).orElse(Integer.MAX_VALUE),
                hardware.find("caveat").map(Setting::text).orElse(null),
                larger.isEmpty() ? null : new LabSection(larger).node());
    }

    /** What a lower layer says of its node's hardware does not hold once another kind or type is named above it. */
    private LabSection ofThisKind() {
        for (int layer = 1; layer < layers.size(); layer++) {
            if (isOverruled(layer, "kind") || isOverruled(layer, "type")) {
                return new LabSection(layers.subList(0, layer));
            }
        }
        return this;
    }

    private boolean isOverruled(int layer, String key) {
        return layers.get(layer)
                .find(key)
                .filter(own -> !own.text().equals(get(key).text()))
                .isPresent();
    }

    private Setting get(String key) {
        return find(key)
                .orElseThrow(() -> layers.get(0).error("'" + layers.get(0).key() + "." + key + "' is missing"));
    }

    private Optional<Setting> find(String key) {
        return layers.stream().flatMap(layer -> layer.find(key).stream()).findFirst();
    }
}
