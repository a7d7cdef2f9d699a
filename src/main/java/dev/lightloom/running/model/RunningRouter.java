package dev.lightloom.running.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a router's config says about its part in the backbone.
 *
 * @param routerId as stated, or else the IPv4 loopback
 * @param loadBalancing false on Junos without a load-balancing export policy; see {@link #balances}
 * @param srlgs the named definitions, in the order of their names
 * @param interfaces those in an IGP or an SRLG, loopbacks included, in the order of their names
 * @param notes what was guessed or left out while reading this router
 */
public record RunningRouter(
        String name,
        String file,
        RouterOs platform,
        @Nullable String routerId,
        @Nullable RunningLoopback loopback,
        List<IgpProcess> processes,
        boolean loadBalancing,
        boolean ldp,
        boolean rsvp,
        List<RunningSrlg> srlgs,
        List<RunningInterface> interfaces,
        List<RunningNote> notes) {
    public Optional<RunningInterface> interfaceNamed(String wanted) {
        return interfaces.stream().filter(each -> each.name().equals(wanted)).findFirst();
    }

    /** The process that an interface is attached to. */
    public IgpProcess process(IgpAttachment attachment) {
        return processes.stream()
                .filter(each -> each.protocol() == attachment.protocol()
                        && each.instance().equals(attachment.instance()))
                .findFirst()
                .orElseThrow();
    }

    /** Whether it installs more than one next hop for a route of that process. Another process's limit does not count. */
    public boolean balances(IgpProcess process) {
        return loadBalancing && !Objects.equals(process.maxPaths(), 1);
    }

    /** The network entity title of the first IS-IS process that has one. */
    public Optional<String> net() {
        return processes.stream().flatMap(each -> each.nets().stream()).findFirst();
    }

    /** Under another name, with a note that says why. */
    public RunningRouter renamed(String other, String why) {
        List<RunningNote> renamed = Stream.concat(
                        notes.stream()
                                .map(note -> new RunningNote(note.topic(), other, note.interfaceName(), note.detail())),
                        Stream.of(new RunningNote(RunningNote.Topic.NAME_FROM_FILE, other, null, why)))
                .toList();
        return new RunningRouter(
                other,
                file,
                platform,
                routerId,
                loopback,
                processes,
                loadBalancing,
                ldp,
                rsvp,
                srlgs,
                interfaces,
                renamed);
    }

    public RunningRouter withFile(String other) {
        return new RunningRouter(
                name,
                other,
                platform,
                routerId,
                loopback,
                processes,
                loadBalancing,
                ldp,
                rsvp,
                srlgs,
                interfaces,
                notes);
    }

    public RunningRouter withInterfaces(List<RunningInterface> others) {
        return new RunningRouter(
                name, file, platform, routerId, loopback, processes, loadBalancing, ldp, rsvp, srlgs, others, notes);
    }
}
