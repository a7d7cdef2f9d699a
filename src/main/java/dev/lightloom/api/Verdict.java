package dev.lightloom.api;

import dev.lightloom.support.Json;
import dev.lightloom.verify.Finding;
import dev.lightloom.verify.Verification;
import java.util.List;

/** What the verifier found. */
public final class Verdict {
    private final Verification verification;

    Verdict(Verification verification) {
        this.verification = verification;
    }

    /** Whether the plan keeps its promise. */
    public boolean verified() {
        return verification.verified();
    }

    /** One line for each finding. Of very many, only the first are kept. */
    public List<String> findings() {
        return verification.findings().stream().map(Finding::text).toList();
    }

    public int failuresReplayed() {
        return verification.failuresReplayed();
    }

    public int failuresSurvived() {
        return verification.failuresSurvived();
    }

    /** The load of the fullest link direction in any promised state, where 1 is full. */
    public double worstUtilisation() {
        return verification.worstUtilisation().worst();
    }

    /** What {@code verify --format json} prints. */
    public String json() {
        return Json.pretty(verification);
    }
}
