package dev.lightloom.cli;

/** The exit codes of every command. */
final class ExitStatus {
    static final int FINE = 0;
    static final int FINDING = 1;
    static final int USAGE = 2;
    static final int BUG = 3;

    private ExitStatus() {}
}
