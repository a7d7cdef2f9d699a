package dev.lightloom.render.template;

/** A mistake in a template. The message starts with the file and the line. */
final class TemplateFault extends RuntimeException {
    TemplateFault(String file, int line, String problem) {
        super(file + ":" + Math.max(1, line) + ": error: " + problem.strip().replaceAll("\\s+", " "));
    }
}
