package dev.lightloom.cli;

import dev.lightloom.support.Progress;
import java.io.Console;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Draws a progress bar on standard error when a person is watching, and nothing otherwise. */
final class Terminal implements Progress, AutoCloseable {
    private static final int STEPS = 100;
    private static final int WIDTH = 72;

    private @Nullable ProgressBar bar;

    static boolean interactive() {
        return isTerminal(System.console()) && !"dumb".equals(System.getenv("TERM"));
    }

    /** Before Java 22 only a terminal has a console; since then the console must be asked. */
    private static boolean isTerminal(@Nullable Console console) {
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    /** Colour is for terminals, unless NO_COLOR is set. */
    static boolean coloured() {
        return interactive() && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    }

    @Override
    public synchronized void report(String task, double fraction) {
        if (!interactive()) {
            return;
        }
        if (bar == null || !bar.getTaskName().equals(task)) {
            close();
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(STEPS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new ConsoleProgressBarConsumer(System.err, WIDTH))
                    .clearDisplayOnFinish()
                    .build();
        }
        bar.stepTo(Math.round(STEPS * fraction));
    }

    @Override
    public synchronized void note(String line) {
        close();
        System.err.println("note: " + line);
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
