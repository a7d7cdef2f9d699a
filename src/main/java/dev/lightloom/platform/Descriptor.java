package dev.lightloom.platform;

import dev.lightloom.inventory.Adoption.Part;
import dev.lightloom.inventory.Igp.Protocol;
import dev.lightloom.inventory.PortSpellings;
import dev.lightloom.inventory.RoadmPlatform;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.RouterPlatform.Bundles;
import dev.lightloom.inventory.RouterPlatform.Trait;
import dev.lightloom.inventory.TiLfaSupport;
import dev.lightloom.inventory.TimerLimits;
import dev.lightloom.platform.FileLayout.Syntax;
import dev.lightloom.platform.Platform.InterfaceNames;
import dev.lightloom.support.Keyword;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A platform.yaml, laid over those that it changes or extends. The first layer that states a setting decides it.
 *
 * @param folders the platform's own folder, then those of the platforms that it extends
 */
record Descriptor(List<String> folders, List<Setting> layers) {
    static final String FILE = "platform.yaml";

    private static final String WORD = "[A-Za-z0-9][A-Za-z0-9_-]*";
    private static final String WORD_RULE = "letters, digits, hyphens or underscores";

    private static final int MOST_MS = 255_000;
    private static final int MOST_PACKETS = 255;
    private static final int HOLD_OFF_STEP_MS = 10;

    enum Device {
        ROUTER,
        ROADM
    }

    enum PortModel {
        CIRCUIT_PACKS,
        COMPONENTS
    }

    static Setting layer(TemplateFolder folder, String file) {
        Setting layer = Setting.parse(folder.describe(file), folder.read(file))
                .only(
                        "extends",
                        "device",
                        "files",
                        "parts",
                        "names",
                        "traits",
                        "pins_by",
                        "interface_names",
                        "instances",
                        "bundles",
                        "ports",
                        "max_isis_metric",
                        "max_ospf_cost",
                        "bfd",
                        "hold_off",
                        "ti_lfa",
                        "ansible",
                        "runbook",
                        "containerlab",
                        "port_model",
                        "pluggables");
        layer.find("containerlab").ifPresent(LabSection::checkKeys);
        layer.find("names").ifPresent(names -> names.only("pattern", "rule"));
        layer.find("bundles").ifPresent(bundles -> bundles.only("prefix", "first", "last", "max_members"));
        layer.find("ports").ifPresent(ports -> ports.only("pattern", "first", "names", "spellings"));
        layer.find("bfd")
                .ifPresent(bfd -> bfd.only(
                        "min_interval_ms",
                        "max_interval_ms",
                        "min_multiplier",
                        "max_multiplier",
                        "min_ipv6_interval_ms",
                        "max_bypass_interval_ms",
                        "max_bypass_multiplier"));
        layer.find("instances").ifPresent(instances -> instances.only("isis", "ospf"));
        layer.find("ti_lfa")
                .ifPresent(tiLfa ->
                        tiLfa.only("labels", "default_labels", "srlgs", "equal_cost_backups", "falls_back_to_link"));
        layer.find("hold_off").ifPresent(holdOff -> holdOff.only("min_ms", "step_ms"));
        layer.find("files")
                .ifPresent(files -> files.entries()
                        .values()
                        .forEach(entry -> entry.only("extension", "syntax", "sections", "grammar")));
        return layer;
    }

    Device device() {
        return get("device").keyword(Device.class);
    }

    Platform platform() {
        SortedMap<String, FileLayout> files = new TreeMap<>();
        files.put(FileLayout.MAIN, file(FileLayout.MAIN));
        for (Setting layer : layers) {
            layer.find("files").map(Setting::entries).orElse(Map.of()).forEach((entry, setting) -> {
                if (!entry.matches(WORD)) {
                    throw setting.error("a file's key must be " + WORD_RULE + ", not '" + entry + "'");
                }
                files.put(entry, file(entry));
            });
        }
        List<Setting> lab = layers.stream()
                .flatMap(layer -> layer.find("containerlab").stream())
                .toList();
        return new Platform(
                name(),
                folders,
                Collections.unmodifiableSortedMap(files),
                parts(),
                find("pins_by").map(by -> by.keyword(Platform.Pinning.class)).orElse(Platform.Pinning.INTERFACE),
                find("interface_names")
                        .map(names -> names.keyword(InterfaceNames.class))
                        .orElse(InterfaceNames.FREE),
                instances(),
                texts("ansible"),
                texts("runbook"),
                lab.isEmpty() ? null : new LabSection(lab).node());
    }

    private SortedMap<String, List<Part>> parts() {
        SortedMap<String, List<Part>> parts = new TreeMap<>();
        layers.stream()
                .flatMap(layer -> layer.find("parts").stream())
                .flatMap(mapping -> mapping.entries().entrySet().stream())
                .forEach(section -> parts.putIfAbsent(
                        section.getKey(),
                        section.getValue().items().stream()
                                .map(part -> part.keyword(Part.class))
                                .toList()));
        return Collections.unmodifiableSortedMap(parts);
    }

    private Map<Protocol, String> instances() {
        Map<Protocol, String> patterns = new EnumMap<>(Protocol.class);
        for (Protocol protocol : Protocol.values()) {
            find("instances", Keyword.of(protocol)).ifPresent(it -> patterns.put(protocol, it.regularExpression()));
        }
        return Collections.unmodifiableMap(patterns);
    }

    private SortedMap<String, String> texts(String... path) {
        SortedMap<String, String> texts = new TreeMap<>();
        find(path).ifPresent(mapping -> mapping.entries().forEach((key, value) -> texts.put(key, value.text())));
        return Collections.unmodifiableSortedMap(texts);
    }

    private FileLayout file(String entry) {
        String extension = get("files", entry, "extension").matching(WORD, WORD_RULE);
        Syntax syntax = find("files", entry, "syntax")
                .map(it -> it.keyword(Syntax.class))
                .orElse(Syntax.DOCUMENT);
        Optional<Grammar> grammar = find("files", entry, "grammar").map(Grammar::of);
        return new FileLayout(
                entry,
                extension,
                syntax,
                get("files", entry, "sections").items().stream()
                        .map(section -> section.matching(WORD, WORD_RULE))
                        .toList(),
                syntax == Syntax.STANZAS ? grammar.orElseGet(Grammar::standard) : null);
    }

    RoadmPlatform roadm() {
        return new RoadmPlatform(
                name(),
                get("names", "pattern").regularExpression(),
                get("names", "rule").text(),
                find("port_model")
                        .map(model -> model.keyword(PortModel.class))
                        .equals(Optional.of(PortModel.CIRCUIT_PACKS)));
    }

    RouterPlatform router() {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        get("traits").items().forEach(trait -> traits.add(trait.keyword(Trait.class)));
        int firstBundle = get("bundles", "first").number(0);
        return new RouterPlatform(
                name(),
                get("names", "pattern").regularExpression(),
                get("names", "rule").text(),
                get("ports", "pattern").regularExpression(),
                Collections.unmodifiableSet(traits),
                new Bundles(
                        get("bundles", "prefix").matching(WORD, WORD_RULE),
                        firstBundle,
                        get("bundles", "last").number(firstBundle),
                        get("bundles", "max_members").number(1)),
                portNames(get("ports", "names")),
                get("ports", "first").number(0),
                get("max_isis_metric").number(1),
                get("max_ospf_cost").number(1),
                find("ports", "spellings")
                        .map(Setting::replacements)
                        .map(PortSpellings::new)
                        .orElse(PortSpellings.NONE),
                timers(),
                find("ti_lfa").map(unused -> tiLfa()).orElse(null),
                find("pluggables").map(PluggableSection::read).orElse(null));
    }

    private TiLfaSupport tiLfa() {
        int labels = get("ti_lfa", "labels").number(1);
        return new TiLfaSupport(
                labels,
                find("ti_lfa", "default_labels")
                        .map(setting -> setting.number(1))
                        .orElse(labels),
                find("ti_lfa", "srlgs")
                        .map(setting -> setting.keyword(TiLfaSupport.Srlgs.class))
                        .orElse(TiLfaSupport.Srlgs.IGNORED),
                find("ti_lfa", "equal_cost_backups").map(Setting::flag).orElse(true),
                find("ti_lfa", "falls_back_to_link").map(Setting::flag).orElse(false));
    }

    private TimerLimits timers() {
        TimerLimits limits = new TimerLimits(
                milliseconds("bfd", "min_interval_ms", 1, 1),
                milliseconds("bfd", "max_interval_ms", 1, MOST_MS),
                multiplier("min_multiplier", 2),
                multiplier("max_multiplier", MOST_PACKETS),
                milliseconds("bfd", "min_ipv6_interval_ms", 0, 0),
                milliseconds("bfd", "max_bypass_interval_ms", 1, MOST_MS),
                multiplier("max_bypass_multiplier", MOST_PACKETS),
                milliseconds("hold_off", "min_ms", 0, 0),
                milliseconds("hold_off", "step_ms", 1, HOLD_OFF_STEP_MS));
        if (!limits.isSatisfiable()) {
            throw get("bfd").error("bfd has a minimum above its maximum");
        }
        return limits;
    }

    private int milliseconds(String section, String key, int least, int otherwise) {
        return find(section, key).map(setting -> setting.number(least, MOST_MS)).orElse(otherwise);
    }

    /** At least 2, or no interval would outlast an optical switch-over. */
    private int multiplier(String key, int otherwise) {
        return find("bfd", key).map(setting -> setting.number(2, MOST_PACKETS)).orElse(otherwise);
    }

    private static NavigableMap<Integer, String> portNames(Setting names) {
        NavigableMap<Integer, String> byRate = new TreeMap<>();
        names.entries().forEach((rate, name) -> {
            if (!rate.matches("[0-9]{1,6}")) {
                throw name.error("port names are keyed by a rate in Gb/s, not by '" + rate + "'");
            }
            byRate.put(
                    Integer.valueOf(rate),
                    name.matching("[\\w/:.-]*\\{n}[\\w/:.-]*", "a port name with {n} for its number"));
        });
        if (byRate.isEmpty()) {
            throw names.error("ports need at least one name");
        }
        return Collections.unmodifiableNavigableMap(byRate);
    }

    private String name() {
        return folders.get(0);
    }

    private Setting get(String... path) {
        return find(path).orElseThrow(() -> layers.get(0).error("'" + String.join(".", path) + "' is missing"));
    }

    private Optional<Setting> find(String... path) {
        for (Setting layer : layers) {
            Optional<Setting> found = Optional.of(layer);
            for (String key : path) {
                found = found.flatMap(setting -> setting.find(key));
            }
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
