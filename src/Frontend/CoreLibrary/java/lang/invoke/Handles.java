package java.lang.invoke;

public abstract class MethodHandle {
    private MethodHandle();
    public final native Object invoke(Object... arguments) throws Throwable;
    public final native Object invokeExact(Object... arguments) throws Throwable;
}

public abstract class VarHandle {
    private VarHandle();
    public final native Object get(Object... arguments);
    public final native void set(Object... arguments);
    public final native boolean compareAndSet(Object... arguments);
}
