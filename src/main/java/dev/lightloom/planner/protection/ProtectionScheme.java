package dev.lightloom.planner.protection;

import dev.lightloom.planner.constraints.Loading;
import dev.lightloom.planner.constraints.Overlay;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.support.Progress;
import java.util.List;

/** A way to keep traffic flowing until the IGP has converged. An instance serves one network. */
public interface ProtectionScheme {
    /** The network as the searches for links and weights see it: with the traffic and the repairs that are the IGP's. */
    Network igpView();

    /**
     * Puts the demands and their protection on the links that those searches found, and may add links for that.
     *
     * @return one way to do so or more, best first; all may break the promise
     */
    List<Loading> protect(Layout layout, Ledger limits, Progress progress);

    /** A quick stand-in for {@link #protect}, to be asked after each move of a search on a layout that came of it. */
    Overlay sketch();

    /** Whether the IGP's loads are so poor a guide to the real ones that a new design is worth a search under the {@link #sketch}. */
    boolean gainsBySketch();

    /** Whether a deployed design has the tunnels that this scheme asks for, in the matters that the verifier leaves alone. */
    boolean accepts(Layout carried, Draft deployed);
}
