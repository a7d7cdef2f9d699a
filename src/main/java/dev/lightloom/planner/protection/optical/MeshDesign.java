package dev.lightloom.planner.protection.optical;

import dev.lightloom.plan.Alternate;
import dev.lightloom.planner.model.Draft;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An answer for a mesh.
 *
 * @param options by edge
 * @param alternates by arc, the node that takes its stream on, or -1
 */
public record MeshDesign(Mesh mesh, List<LinkOption> options, List<Integer> alternates) {
    public int protectedLinks() {
        return (int) options.stream().filter(LinkOption::opticallyProtected).count();
    }

    double cost() {
        return options.stream().mapToDouble(LinkOption::cost).sum();
    }

    public int detours() {
        return (int) IntStream.range(0, options.size())
                .filter(edge -> mesh.edges().get(edge).isDetour(options.get(edge)))
                .count();
    }

    /** The draft of a mesh of single routers. */
    public Draft draft() {
        int size = mesh.size();
        String[] links = new String[size * size];
        for (int i = 0; i < options.size(); i++) {
            Mesh.Edge edge = mesh.edges().get(i);
            links[edge.first() * size + edge.second()] = options.get(i).link().id();
            links[edge.second() * size + edge.first()] = options.get(i).link().id();
        }
        return Draft.of(
                options.stream().map(LinkOption::link).toList(),
                IntStream.range(0, links.length)
                        .filter(arc -> alternates.get(arc) >= 0)
                        .mapToObj(arc -> new Alternate(
                                mesh.network().router(arc / size).name(),
                                links[arc],
                                null,
                                List.of(links[arc - arc % size + alternates.get(arc)])))
                        .toList());
    }
}
