package dev.lightloom.render.output;

/** A file that is not what {@code generate} would leave. Its path is relative to the output folder. */
public record FileChange(String path, Kind kind, Origin origin) {
    public enum Kind {
        ADDED,
        CHANGED,
        REMOVED
    }

    /** Where the file that is there now came from. */
    public enum Origin {
        /** Lightloom wrote it, or there is none. */
        GENERATED,
        /** Lightloom wrote it, and it was changed afterwards. */
        EDITED,
        /** The manifest does not list it. */
        UNKNOWN
    }

    /** Whether the change would destroy something that Lightloom cannot make again. */
    public boolean needsForce() {
        return origin != Origin.GENERATED;
    }

    /** One line, such as {@code configs/a.cfg: edited by hand}. */
    public String describe() {
        return path + ": "
                + switch (origin) {
                    case EDITED -> kind == Kind.REMOVED ? "edited by hand, and no longer generated" : "edited by hand";
                    case UNKNOWN -> "differs, and is not listed in " + Manifest.PATH + " as written by Lightloom";
                    case GENERATED ->
                        switch (kind) {
                            case ADDED -> "missing";
                            case CHANGED -> "out of date";
                            case REMOVED -> "no longer generated";
                        };
                };
    }
}
