package dev.lightloom.render.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.LinkEnd;
import dev.lightloom.plan.Plan;
import dev.lightloom.platform.LabNode;
import dev.lightloom.platform.Platform;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.router.Bundle;
import dev.lightloom.render.router.RouterModel;
import dev.lightloom.render.router.RouterModels;
import dev.lightloom.render.template.PlainText;
import dev.lightloom.support.FindingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The routers of a plan as a containerlab topology. Each lightpath is a cable; the ROADMs are left out. */
public final class ContainerlabTopology {
    private record Lab(String name, Topology topology) {}

    private record Topology(SortedMap<String, Node> nodes, List<Cable> links) {}

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    private record Node(
            String kind,
            String image,
            Map<String, String> labels,
            @JsonProperty(LabNode.STARTUP_CONFIG) @Nullable String startupConfig,
            List<String> binds,
            @Nullable String cmd,
            List<String> exec) {}

    private record Cable(List<String> endpoints) {}

    private ContainerlabTopology() {}

    /** The topology, for a file from whose folder the configs are at {@code configs}. */
    public static String of(Inventory inventory, Plan plan, Platforms platforms, Path configs) {
        SortedMap<String, Node> nodes = new TreeMap<>();
        Map<String, LabNode> labs = new HashMap<>();
        for (RouterModel router : RouterModels.of(inventory, plan, platforms)) {
            Platform platform = platforms.get(router.platform());
            LabNode lab = platform.containerlab();
            if (lab == null) {
                throw new FindingException(router.name() + " runs " + platform.name()
                        + ", whose platform.yaml has no containerlab section");
            }
            labs.put(router.name(), lab);
            nodes.put(router.name(), node(router, lab, YamlText.path(configs, platform.mainFile(), router.name())));
        }
        List<Cable> cables = plan.links().stream()
                .flatMap(link -> link.lightpaths().stream()
                        .map(lightpath -> new Cable(link.ends().stream()
                                .map(LinkEnd::router)
                                .map(router -> router + ":"
                                        + requireNonNull(labs.get(router))
                                                .portName(lightpath.ports().get(link.side(router))))
                                .toList())))
                .toList();
        return YamlText.of(
                "A containerlab topology, exported by Lightloom.",
                new Lab(PlainText.name(inventory.name(), 63), new Topology(nodes, cables)));
    }

    private static Node node(RouterModel router, LabNode lab, String config) {
        boolean boots = LabNode.STARTUP_CONFIG.equals(lab.config());
        return new Node(
                lab.kind(),
                lab.image(),
                Map.of("lightloom.config", config),
                boots ? config : null,
                boots || lab.config() == null ? List.of() : List.of(config + ":" + lab.config() + ":ro"),
                lab.cmd(),
                lab.kind().equals("linux")
                        ? router.interfaces().stream()
                                .flatMap(ContainerlabTopology::bond)
                                .toList()
                        : List.of());
    }

    /** A plain container has no ifupdown2 to read the rendered bonds. */
    private static Stream<String> bond(Bundle bundle) {
        List<String> commands = new ArrayList<>();
        commands.add("ip link add " + bundle.name() + " mtu " + bundle.mtu()
                + " type bond mode 802.3ad miimon 100 min_links " + bundle.minimumLinks());
        for (Bundle.Member member : bundle.members()) {
            commands.add("ip link set " + member.name() + " down");
            commands.add("ip link set " + member.name() + " master " + bundle.name());
        }
        commands.add("ip link set " + bundle.name() + " up");
        return commands.stream();
    }
}
