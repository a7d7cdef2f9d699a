package dev.lightloom.support;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.Supplier;

/** Work on other cores whose failures are those of a plain loop: the same exception, and the first one in order. */
public final class Parallel {
    private Parallel() {}

    /** Starts the work now. The supplier waits for it, or does it if no core was free. */
    public static <T> Supplier<T> start(Supplier<T> work) {
        ForkJoinTask<Supplier<T>> task = ForkJoinTask.adapt(() -> attempt(work)).fork();
        return () -> task.join().get();
    }

    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        return items.parallelStream().map(item -> attempt(() -> work.apply(item))).toList().stream()
                .map(Supplier::get)
                .toList();
    }

    /** A pool would throw a copy of the exception, without its message. */
    private static <T> Supplier<T> attempt(Supplier<T> work) {
        try {
            T result = work.get();
            return () -> result;
        } catch (RuntimeException failure) {
            return () -> {
                throw failure;
            };
        }
    }
}
