package dev.lightloom.verify.replay;

import dev.lightloom.plan.Lsp;
import java.util.List;

/** An LSP whose links form a path. */
record Tunnel(Lsp lsp, List<Hop> path) {
    int head() {
        return path.get(0).from();
    }

    int tail() {
        return path.get(path.size() - 1).to();
    }
}
