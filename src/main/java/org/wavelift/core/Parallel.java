package org.wavelift.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Work on several threads whose results arrive in the order of the inputs. */
public final class Parallel {
    private Parallel() {}

    /** On a thread that does not keep the program alive. */
    public static void inBackground(Runnable task) {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
    }

    /** Keeps only a few tasks ahead of the sink, which runs on the calling thread. */
    public static <T, R> void inOrder(Iterator<T> inputs, int threads, Function<T, R> task, Consumer<R> sink) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<R>> pending = new ArrayDeque<>();
            while (inputs.hasNext() || !pending.isEmpty()) {
                while (inputs.hasNext() && pending.size() < 4 * threads) {
                    T input = inputs.next();
                    pending.add(pool.submit(() -> task.apply(input)));
                }
                sink.accept(pending.remove().get());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", interrupted);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } finally {
            pool.shutdownNow();
        }
    }
}
