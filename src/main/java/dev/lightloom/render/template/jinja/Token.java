package dev.lightloom.render.template.jinja;

/** A piece of a template. The value of a literal is its number or its text without quotes. */
record Token(Kind kind, String text, Object value, int line) {
    enum Kind {
        TEXT,
        NAME,
        LITERAL,
        /** An operator, or what opens or closes a tag. */
        SYMBOL,
        END
    }

    boolean is(String word) {
        return (kind == Kind.NAME || kind == Kind.SYMBOL) && text.equals(word);
    }
}
