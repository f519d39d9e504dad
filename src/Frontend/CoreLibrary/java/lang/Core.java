package java.lang;

import java.io.*;
import java.lang.annotation.*;
import java.util.*;
import java.util.function.*;

public class Object {
    public Object();
    public boolean equals(Object other);
    public int hashCode();
    public String toString();
    public final Class<?> getClass();
    public final void notify();
    public final void notifyAll();
    public final void wait() throws InterruptedException;
    public final void wait(long millis) throws InterruptedException;
    public final void wait(long millis, int nanos) throws InterruptedException;
    protected Object clone() throws CloneNotSupportedException;
    protected void finalize() throws Throwable;
}

public final class Class<T> implements Serializable {
    private Class();
    public static Class<?> forName(String name) throws ClassNotFoundException;
    public String getName();
    public String getSimpleName();
    public T cast(Object value);
    public boolean isInstance(Object value);
    public boolean isAssignableFrom(Class<?> other);
    public boolean isArray();
    public boolean isInterface();
    public boolean isPrimitive();
    public boolean isEnum();
    public Class<? super T> getSuperclass();
    public Class<?> getComponentType();
    public T[] getEnumConstants();
    public <U> Class<? extends U> asSubclass(Class<U> other);
    public <A extends Annotation> A getAnnotation(Class<A> type);
}

public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {
    protected Enum(String name, int ordinal);
    public final String name();
    public final int ordinal();
    public final int compareTo(E other);
    public final boolean equals(Object other);
    public final int hashCode();
    public final Class<E> getDeclaringClass();
    public String toString();
    protected final Object clone() throws CloneNotSupportedException;
    protected final void finalize();
    public static <T extends Enum<T>> T valueOf(Class<T> type, String name);
}

public abstract class Record {
    protected Record();
    public abstract boolean equals(Object other);
    public abstract int hashCode();
    public abstract String toString();
}

public final class Void {
    private Void();
    public static final Class<Void> TYPE;
}

public interface Cloneable { }

public interface Comparable<T> {
    int compareTo(T other);
}

public interface AutoCloseable {
    void close() throws Exception;
}

@FunctionalInterface
public interface Runnable {
    void run();
}

public interface Iterable<T> {
    Iterator<T> iterator();
    default void forEach(Consumer<? super T> action);
}

public final class System {
    private System();
    public static final InputStream in;
    public static final PrintStream out;
    public static final PrintStream err;
    public static long currentTimeMillis();
    public static long nanoTime();
    public static void exit(int status);
    public static void arraycopy(Object from, int fromIndex, Object to, int toIndex, int length);
    public static int identityHashCode(Object value);
    public static String lineSeparator();
    public static String getProperty(String key);
    public static String getProperty(String key, String fallback);
    public static String getenv(String name);
}

public class Thread implements Runnable {
    public Thread();
    public Thread(Runnable task);
    public Thread(Runnable task, String name);
    public static Thread currentThread();
    public static void sleep(long millis) throws InterruptedException;
    public final void join() throws InterruptedException;
    public static void yield();
    public void run();
    public void start();
    public void interrupt();
    public boolean isInterrupted();
    public final String getName();
    public final void setDaemon(boolean on);
    public State getState();

    public enum State { NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED }
}

public class ThreadLocal<T> {
    public ThreadLocal();
    public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> initial);
    protected T initialValue();
    public T get();
    public void set(T value);
    public void remove();
}

@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.METHOD})
public @interface Override { }

@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
public @interface FunctionalInterface { }

@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface SafeVarargs { }

@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.CONSTRUCTOR,
        ElementType.MODULE, ElementType.LOCAL_VARIABLE})
public @interface SuppressWarnings {
    String[] value();
}

@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.CONSTRUCTOR,
        ElementType.MODULE, ElementType.LOCAL_VARIABLE, ElementType.PACKAGE})
public @interface Deprecated {
    String since() default "";
    boolean forRemoval() default false;
}
