package dev.lightloom.inventory.diagnostic;

/** An error stops every command; a warning stops only {@code validate --strict}. */
public enum Severity {
    ERROR,
    WARNING
}
