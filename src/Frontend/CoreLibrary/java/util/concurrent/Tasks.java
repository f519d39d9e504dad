package java.util.concurrent;

@FunctionalInterface
public interface Callable<V> {
    V call() throws Exception;
}

public interface Executor {
    void execute(Runnable task);
}

public interface Future<V> {
    boolean cancel(boolean interrupt);
    boolean isCancelled();
    boolean isDone();
    V get() throws InterruptedException, ExecutionException;
}

public class ExecutionException extends Exception {
    public ExecutionException(Throwable cause);
    public ExecutionException(String message, Throwable cause);
}

public class TimeoutException extends Exception {
    public TimeoutException();
    public TimeoutException(String message);
}
