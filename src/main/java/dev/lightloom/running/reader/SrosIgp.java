package dev.lightloom.running.reader;

import dev.lightloom.inventory.Igp.Protocol;
import dev.lightloom.inventory.Prefix;
import dev.lightloom.running.model.BackupRule;
import dev.lightloom.running.model.FastReroute;
import dev.lightloom.running.model.RunningLoopback;
import dev.lightloom.running.model.RunningNote;
import dev.lightloom.running.syntax.ConfigNode;
import dev.lightloom.running.syntax.Literals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads IS-IS and OSPF on SR OS, with the route next-hop templates that limit their alternates. */
final class SrosIgp {
    private static final int BFD_MS = 100;
    private static final int USUAL_LABELS = 2;
    private static final double OSPF_REFERENCE_GBPS = 100;
    private static final double KBPS = 1e3;

    private final ConfigNode root;
    private final ConfigNode base;
    private final SrosInterfaces interfaces;
    private final RouterDraft router;

    SrosIgp(ConfigNode root, SrosInterfaces interfaces, RouterDraft router) {
        this.root = root;
        this.base = root.at("router Base");
        this.interfaces = interfaces;
        this.router = router;
    }

    /** An instance starts disabled. */
    boolean runs(ConfigNode instance) {
        if (instance.is("admin-state", "enable") || (router.fragment && !instance.has("admin-state"))) {
            return true;
        }
        if (instance.find("interface").exists()) {
            router.note(RunningNote.Topic.SHUT_DOWN, null, "an IGP instance lacks 'admin-state enable'");
        }
        return false;
    }

    void isis(ConfigNode isis) {
        ProcessDraft process = router.process(Protocol.ISIS, Literals.name(isis));
        process.referenceGbps = Literals.gbps(isis.value("reference-bandwidth"), KBPS);
        process.ipv6 = isis.has("ipv6-routing") && !isis.is("ipv6-routing", "false");
        String system = isis.has("system-id") ? isis.value("system-id").word() : derivedSystemId();
        if (system != null) {
            isis.at("area-address")
                    .children()
                    .forEach(area -> process.nets.add(Literals.net(area, area.word() + system + "00")));
        }
        Map<AttachmentDraft, ConfigNode> entries = new LinkedHashMap<>();
        for (String level : ProcessDraft.levels(isis.value("level-capability"))) {
            ConfigNode general = isis.child("level").child(level);
            if (!general.is("wide-metrics-only", "true")) {
                process.narrowLevels.add(level);
            }
            for (ConfigNode entry : isis.at("interface").children()) {
                if (!entry.is("admin-state", "disable")
                        && ProcessDraft.levels(entry.value("level-capability")).contains(level)) {
                    ConfigNode own = entry.child("level").child(level);
                    AttachmentDraft attachment = attach(process, entry, level, entry.has("bfd-liveness ipv4"));
                    boolean inherits = process.referenceGbps == null && !attachment.iface.loopback;
                    attachment.metric = process.metric(
                            own.value("metric").or(inherits ? general.value("default-metric") : ConfigNode.ABSENT));
                    attachment.passive |= own.is("passive", "true");
                    attachment.keyChain = Literals.optionalName(own.value("hello-authentication-keychain")
                            .or(entry.value("hello-authentication-keychain"))
                            .or(general.value("authentication-keychain"))
                            .or(isis.value("authentication-keychain")));
                    entries.put(attachment, entry);
                }
            }
        }
        finish(process, isis, entries);
    }

    /** The router ID's four numbers with three digits each. */
    private @Nullable String derivedSystemId() {
        Prefix system = router.iface("system").address(null);
        String id = router.routerId != null ? router.routerId : system == null ? null : system.host();
        return id == null || id.contains(":")
                ? null
                : Stream.of(id.split("\\."))
                        .map(part -> "0".repeat(3 - part.length()) + part)
                        .collect(Collectors.joining());
    }

    void ospf(ConfigNode ospf) {
        ProcessDraft process = router.process(Protocol.OSPF, Literals.name(ospf));
        process.referenceGbps =
                Objects.requireNonNullElse(Literals.gbps(ospf.value("reference-bandwidth"), KBPS), OSPF_REFERENCE_GBPS);
        Map<AttachmentDraft, ConfigNode> entries = new LinkedHashMap<>();
        for (ConfigNode area : ospf.at("area").children()) {
            for (ConfigNode entry : area.at("interface").children()) {
                if (!entry.is("admin-state", "disable")) {
                    AttachmentDraft attachment = attach(process, entry, Literals.area(area), entry.has("bfd-liveness"));
                    attachment.metric = process.metric(entry.value("metric"));
                    attachment.keyChain = Literals.optionalName(entry.value("authentication-keychain"));
                    entries.put(attachment, entry);
                }
            }
        }
        finish(process, ospf, entries);
    }

    private AttachmentDraft attach(ProcessDraft process, ConfigNode entry, String area, boolean bfd) {
        AttachmentDraft attachment = router.attach(process, Literals.name(entry), area);
        attachment.passive = entry.is("passive", "true");
        attachment.pointToPoint = entry.is("interface-type", "point-to-point");
        attachment.backupEligible = !entry.is("loopfree-alternate exclude", "true");
        ConfigNode timers = interfaces.stanza(entry.word()).at("ipv4 bfd");
        if (bfd && (timers.is("admin-state", "enable") || router.fragment)) {
            attachment.bfd(timers.value("transmit-interval"), timers.value("multiplier"), BFD_MS);
        }
        return attachment;
    }

    private void finish(ProcessDraft process, ConfigNode instance, Map<AttachmentDraft, ConfigNode> entries) {
        if (instance.has("router-id")) {
            router.routerId = Literals.host(instance.value("router-id"));
        }
        process.overloaded = instance.has("overload") && !instance.is("overload", "false");
        process.startupOverloadSeconds =
                Literals.number(instance.at("overload-on-boot").find("timeout").value(), 0, ProcessDraft.MAX_SECONDS);
        // Without a timeout the bit stays until someone clears it, which a running router has had done.
        if (instance.has("overload-on-boot") && process.startupOverloadSeconds == null) {
            process.startupOverloadSeconds = 0;
        }
        process.maxPaths = Literals.numberOr(base.value("ecmp"), 1, ProcessDraft.MAX_PATHS, 1);

        process.segmentRouting = instance.is("segment-routing admin-state", "enable");
        ConfigNode range = instance.at("segment-routing prefix-sid-range");
        ConfigNode labels = base.at("mpls-labels sr-labels");
        process.firstLabel = Literals.number(
                range.find("start-label").value().or(labels.find("start").value()), 0, ProcessDraft.MAX_LABEL);
        process.lastLabel = range.has("start-label") && process.firstLabel != null
                ? Integer.valueOf(process.firstLabel
                        + Literals.numberOr(range.find("max-index").value(), 0, ProcessDraft.MAX_LABEL, 1))
                : Literals.number(labels.find("end").value(), 0, ProcessDraft.MAX_LABEL);
        RunningLoopback loopback = router.loopback();
        ConfigNode alternates = instance.at("loopfree-alternate");
        if (alternates.has("ti-lfa")) {
            process.repairLabels = Literals.numberOr(
                    alternates.value("ti-lfa max-sr-frr-labels"), 0, ProcessDraft.MAX_STACK, USUAL_LABELS);
        }
        entries.forEach((attachment, entry) -> {
            ConfigNode sid = entry.at("ipv4-node-sid").or(entry.at("node-sid"));
            if (sid.is("clear-n-flag", "true")) {
                process.otherSid(attachment.iface.address(null), sid.value("index"));
            } else if (loopback != null && loopback.name().equals(attachment.iface.name)) {
                process.nodeSid(sid, 0);
            }
            if (alternates.exists() && !attachment.passive && !attachment.iface.loopback) {
                attachment.fastReroute = repair(attachment, entry, alternates);
            }
        });
    }

    private FastReroute repair(AttachmentDraft primary, ConfigNode entry, ConfigNode alternates) {
        ConfigNode name = entry.value("loopfree-alternate policy-map route-nh-template");
        ConfigNode template =
                root.at("routing-options route-next-hop-policy template").child(name.word());
        boolean disjoint = template.is("srlg", "true");
        if (alternates.has("ti-lfa") && primary.process.runsTiLfa(router)) {
            return new FastReroute.TiLfa(
                    FastReroute.NodeProtection.preferredIf(alternates.has("ti-lfa node-protect")), disjoint);
        }
        if (!root.is("routing-options ip-fast-reroute", "true")
                && !base.has("ldp fast-reroute")
                && !primary.process.segmentRouting
                && !router.fragment) {
            router.notRead(null, "alternates are computed and not installed, since 'ip-fast-reroute' is off");
            return FastReroute.NONE;
        }
        List<AttachmentDraft> siblings = primary.siblings(router.budget);
        router.budget.spend(4L * siblings.size() * (1 + template.descendants().count()), entry.line());
        List<String> only = template.at("include-group").value().exists()
                ? names(siblings, other -> isIn(other, template.at("include-group")))
                : null;
        List<String> excluded = names(
                siblings,
                other -> !other.backupEligible
                        || isIn(other, template.at("exclude-group"))
                        || (disjoint && primary.sharesSrlgWith(other, router.budget)));
        return new FastReroute.Lfa(
                alternates.has("remote-lfa"),
                template.is("protection-type", "link")
                        ? FastReroute.NodeProtection.OFF
                        : FastReroute.NodeProtection.PREFERRED,
                new BackupRule(only, excluded, List.of()),
                List.of());
    }

    private boolean isIn(AttachmentDraft attachment, ConfigNode groups) {
        ConfigNode own = interfaces.stanza(attachment.iface.name).at("if-attribute admin-group");
        return groups.children().stream()
                .anyMatch(group -> own.child(group.word()).exists());
    }

    private static List<String> names(List<AttachmentDraft> attachments, Predicate<AttachmentDraft> test) {
        return attachments.stream().filter(test).map(each -> each.iface.name).toList();
    }
}
