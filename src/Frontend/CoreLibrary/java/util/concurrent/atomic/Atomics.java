package java.util.concurrent.atomic;

import java.io.Serializable;

public class AtomicInteger extends Number {
    public AtomicInteger();
    public AtomicInteger(int value);
    public final int get();
    public final void set(int value);
    public final int getAndSet(int value);
    public final boolean compareAndSet(int expected, int value);
    public final int incrementAndGet();
    public final int decrementAndGet();
    public final int getAndIncrement();
    public final int addAndGet(int delta);
    public int intValue();
    public long longValue();
    public float floatValue();
    public double doubleValue();
}

public class AtomicLong extends Number {
    public AtomicLong();
    public AtomicLong(long value);
    public final long get();
    public final void set(long value);
    public final long getAndSet(long value);
    public final boolean compareAndSet(long expected, long value);
    public final long incrementAndGet();
    public final long decrementAndGet();
    public final long getAndIncrement();
    public final long addAndGet(long delta);
    public int intValue();
    public long longValue();
    public float floatValue();
    public double doubleValue();
}

public class AtomicBoolean implements Serializable {
    public AtomicBoolean();
    public AtomicBoolean(boolean value);
    public final boolean get();
    public final void set(boolean value);
    public final boolean getAndSet(boolean value);
    public final boolean compareAndSet(boolean expected, boolean value);
}

public class AtomicReference<V> implements Serializable {
    public AtomicReference();
    public AtomicReference(V value);
    public final V get();
    public final void set(V value);
    public final V getAndSet(V value);
    public final boolean compareAndSet(V expected, V value);
}
