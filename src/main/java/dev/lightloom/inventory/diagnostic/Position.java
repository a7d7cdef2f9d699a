package dev.lightloom.inventory.diagnostic;

/** A place in an input. Lines and columns count from 1. */
public record Position(Source source, int offset) {
    public int line() {
        return source.lineOf(offset);
    }

    public int column() {
        return source.text().codePointCount(source.startOf(line()), offset) + 1;
    }

    @Override
    public String toString() {
        return source.name() + ":" + line() + ":" + column();
    }
}
