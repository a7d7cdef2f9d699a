package dev.lightloom.planner.topology;

import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.OpticalPath;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The single changes of links that moves are made of. Each returns whether it could be made. */
final class LinkEdits {
    private static final double NOISE = 0.8;

    private final Layout layout;
    private final PathChooser paths;
    private final Reweighing weights;
    private final Moves.Freedom freedom;
    private final SplittableRandom random;

    LinkEdits(Layout layout, PathChooser paths, Reweighing weights, Moves.Freedom freedom, SplittableRandom random) {
        this.layout = layout;
        this.paths = paths;
        this.weights = weights;
        this.freedom = freedom;
        this.random = random;
    }

    boolean add(int router, int other, @Nullable OpticalPath apartFrom) {
        if (router == other) {
            return false;
        }
        paths.survey();
        OpticalPath path = paths.choose(paths.unprotected(router, other, apartFrom), apartFrom, random, NOISE);
        int link = path == null ? -1 : layout.connect(router, other, path);
        if (link >= 0) {
            weights.weighNew(link);
        }
        return link >= 0;
    }

    boolean drop(int link) {
        if (layout.terms(link).listed() != null || !mayMove(link)) {
            return false;
        }
        layout.remove(link);
        return true;
    }

    /** Joins two links of one router into one that passes it by. */
    boolean splice(int arc, int other) {
        int one = layout.head(arc);
        int two = layout.head(other);
        return one != two
                && layout.degree(layout.tail(arc)) > 3
                && drop(Arcs.linkOf(arc))
                && drop(Arcs.linkOf(other))
                && add(one, two, null);
    }

    /** Ends a link at a router that it passes by, and goes on from there with another. */
    boolean split(int link) {
        int first = layout.first(link);
        int second = layout.second(link);
        int[] passed = paths.routersPassed(link);
        if (passed.length == 0) {
            return false;
        }
        int middle = passed[random.nextInt(passed.length)];
        return drop(link) && add(first, middle, null) && add(middle, second, null);
    }

    boolean reroute(int link) {
        return reroute(link, layout.path(link).opticallyProtected());
    }

    boolean reroute(int link, boolean opticallyProtected) {
        return move(link, paths.options(link, opticallyProtected));
    }

    /** Moves a link to a shorter route. */
    boolean shorten(int link) {
        OpticalPath now = layout.path(link);
        return move(
                link,
                paths.options(link, now.opticallyProtected()).stream()
                        .filter(path -> path.lengthKm() < now.lengthKm())
                        .toList());
    }

    @SuppressWarnings("ReferenceEquality") // The catalog hands out each path as one object.
    private boolean move(int link, List<OpticalPath> options) {
        if (options.isEmpty() || !mayMove(link)) {
            return false;
        }
        OpticalPath path = options.get(Math.min(random.nextInt(options.size()), random.nextInt(options.size())));
        if (path == layout.path(link)) {
            return false;
        }
        layout.setPath(link, path);
        return true;
    }

    /** Insists on a type, or stops doing so. A deployed link on which the search insists has just the lightpaths that it needs. */
    boolean retype(int link) {
        if (!mayMove(link) || layout.terms(link).isCircuit()) {
            return false;
        }
        layout.setType(
                link,
                layout.type(link) >= 0
                        ? -1
                        : random.nextInt(layout.network().transceivers().size()));
        return true;
    }

    private boolean mayMove(int link) {
        return freedom != Moves.Freedom.ADDITIONS || layout.terms(link).deployed() == null;
    }
}
