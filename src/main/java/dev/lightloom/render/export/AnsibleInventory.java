package dev.lightloom.render.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.platform.FileLayout;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.render.template.DeviceFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The devices of a plan as an Ansible inventory, grouped by role, platform and site. */
public final class AnsibleInventory {
    private record Document(Group all) {}

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    private record Group(
            SortedMap<String, String> vars, SortedMap<String, Host> hosts, SortedMap<String, Group> children) {
        Group() {
            this(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        }

        /** Ansible takes only identifiers as the names of groups. */
        Group child(String name) {
            return children.computeIfAbsent(name.replaceAll("\\W", "_"), unused -> new Group());
        }
    }

    /** Descriptions and vars stay out, because Ansible would evaluate them. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    private record Host(
            @Nullable String lightloomSite,
            @Nullable String lightloomLoopback,
            @Nullable String lightloomConfig,
            SortedMap<String, String> lightloomParts) {
        static final Host MEMBER = new Host(null, null, null, Collections.emptySortedMap());
    }

    private final Platforms platforms;
    private final Path configs;
    private final Map<String, List<DeviceFile>> files;
    private final Group all = new Group();

    private AnsibleInventory(List<DeviceFile> files, Platforms platforms, Path configs) {
        this.files = files.stream().collect(Collectors.groupingBy(DeviceFile::device));
        this.platforms = platforms;
        this.configs = configs;
    }

    /** The inventory, for a file from whose folder the configs are at {@code configs}. */
    public static String of(Inventory inventory, Plan plan, Platforms platforms, Path configs) {
        AnsibleInventory hosts = new AnsibleInventory(Renderer.files(inventory, plan, platforms), platforms, configs);
        Map<String, String> loopbacks = new HashMap<>();
        plan.routers()
                .forEach(
                        router -> loopbacks.put(router.name(), router.loopback().host()));
        inventory
                .routers()
                .forEach((name, router) ->
                        hosts.add("routers", name, router.platform().name(), router.site(), loopbacks.get(name)));
        inventory
                .roadms()
                .forEach((name, roadm) ->
                        hosts.add("roadms", name, roadm.platform().name(), roadm.site(), null));
        return YamlText.of("An Ansible inventory, exported by Lightloom.", new Document(hosts.all));
    }

    private void add(String role, String device, String platform, String site, @Nullable String loopback) {
        SortedMap<String, String> parts = new TreeMap<>();
        for (DeviceFile file : files.getOrDefault(device, List.of())) {
            String path = YamlText.path(
                    configs,
                    requireNonNull(platforms.get(file.platform()).files().get(file.entry())),
                    device);
            parts.put(file.entry(), configs.isAbsolute() ? path : "{{ inventory_dir }}/" + path);
        }
        Group group = all.child(role).child(platform);
        group.vars().putAll(platforms.get(platform).ansible());
        group.hosts().put(device, new Host(site, loopback, parts.remove(FileLayout.MAIN), parts));
        all.child("site_" + site).hosts().put(device, Host.MEMBER);
    }
}
