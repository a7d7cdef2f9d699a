package dev.lightloom.render.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.platform.FileLayout;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.render.export.AnsibleGroups.GroupKey;
import dev.lightloom.render.export.AnsibleGroups.GroupKind;
import dev.lightloom.render.template.DeviceFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

        Group child(String name) {
            return children.computeIfAbsent(name, unused -> new Group());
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

    private record Device(String name, GroupKey role, GroupKey platform, GroupKey site) {
        static Device of(String name, String role, String platform, String site) {
            return new Device(
                    name,
                    new GroupKey(GroupKind.ROLE, role),
                    new GroupKey(GroupKind.PLATFORM, platform),
                    new GroupKey(GroupKind.SITE, site));
        }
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
    public static Export of(Inventory inventory, Plan plan, Platforms platforms, Path configs) {
        AnsibleInventory hosts = new AnsibleInventory(Renderer.files(inventory, plan, platforms), platforms, configs);
        Map<String, String> loopbacks = new HashMap<>();
        plan.routers()
                .forEach(
                        router -> loopbacks.put(router.name(), router.loopback().host()));
        List<Device> devices = Stream.concat(
                        inventory.routers().values().stream()
                                .map(router -> Device.of(
                                        router.name(),
                                        "routers",
                                        router.platform().name(),
                                        router.site())),
                        inventory.roadms().values().stream()
                                .map(roadm -> Device.of(
                                        roadm.name(), "roadms", roadm.platform().name(), roadm.site())))
                .toList();
        AnsibleGroups groups = new AnsibleGroups(
                inventory,
                devices.stream().flatMap(device -> Stream.of(device.role(), device.platform(), device.site())));
        devices.forEach(device -> hosts.add(device, loopbacks.get(device.name()), groups));
        return new Export(
                YamlText.of("An Ansible inventory, exported by Lightloom.", new Document(hosts.all)),
                groups.warnings());
    }

    private void add(Device device, @Nullable String loopback, AnsibleGroups groups) {
        SortedMap<String, String> parts = new TreeMap<>();
        for (DeviceFile file : files.getOrDefault(device.name(), List.of())) {
            String path = YamlText.path(
                    configs,
                    requireNonNull(platforms.get(file.platform()).files().get(file.entry())),
                    device.name());
            parts.put(file.entry(), configs.isAbsolute() ? path : "{{ inventory_dir }}/" + path);
        }
        Group group = all.child(groups.of(device.role())).child(groups.of(device.platform()));
        group.vars().putAll(platforms.get(device.platform().name()).ansible());
        group.hosts()
                .put(device.name(), new Host(device.site().name(), loopback, parts.remove(FileLayout.MAIN), parts));
        all.child(groups.of(device.site())).hosts().put(device.name(), Host.MEMBER);
    }
}
