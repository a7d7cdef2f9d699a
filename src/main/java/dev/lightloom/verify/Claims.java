package dev.lightloom.verify;

import java.util.HashMap;
import java.util.Map;

/** Hands out things that only one owner may have, and reports a second claim. */
final class Claims {
    private final Findings findings;
    private final Finding.Kind kind;
    private final Map<String, String> owners = new HashMap<>();

    Claims(Findings findings, Finding.Kind kind) {
        this.findings = findings;
        this.kind = kind;
    }

    /** The thing is described in full, such as {@code port et-0/0/1 of denver-r1}. */
    void claim(String thing, String owner) {
        String earlier = owners.putIfAbsent(thing, owner);
        if (earlier != null) {
            findings.add(
                    kind, owner, thing + (earlier.equals(owner) ? " is used twice" : " is also used by " + earlier));
        }
    }
}
