package dev.lightloom.planner.optical;

import dev.lightloom.plan.Alternate;
import dev.lightloom.planner.draft.Draft;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An answer for a mesh.
 *
 * @param carriages by span
 * @param alternates by arc, the node that takes its stream on, or -1
 */
record Protection(Mesh mesh, List<Carriage> carriages, List<Integer> alternates) {
    int protectedLinks() {
        return (int) carriages.stream().filter(Carriage::opticallyProtected).count();
    }

    double cost() {
        return carriages.stream().mapToDouble(Carriage::cost).sum();
    }

    int detours() {
        return (int) IntStream.range(0, carriages.size())
                .filter(span -> mesh.spans().get(span).isDetour(carriages.get(span)))
                .count();
    }

    /** The draft of a mesh of single routers. */
    Draft draft() {
        int size = mesh.size();
        String[] links = new String[size * size];
        for (int i = 0; i < carriages.size(); i++) {
            Mesh.Span span = mesh.spans().get(i);
            links[span.first() * size + span.second()] = carriages.get(i).link().id();
            links[span.second() * size + span.first()] = carriages.get(i).link().id();
        }
        return Draft.of(
                carriages.stream().map(Carriage::link).toList(),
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
