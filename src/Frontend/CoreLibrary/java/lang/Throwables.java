package java.lang;

import java.io.Serializable;

public class Throwable implements Serializable {
    public Throwable();
    public Throwable(String message);
    public Throwable(String message, Throwable cause);
    public Throwable(Throwable cause);
    public String getMessage();
    public Throwable getCause();
    public Throwable initCause(Throwable cause);
    public void printStackTrace();
    public final void addSuppressed(Throwable other);
    public final Throwable[] getSuppressed();
}

public class Exception extends Throwable {
    public Exception();
    public Exception(String message);
    public Exception(String message, Throwable cause);
    public Exception(Throwable cause);
}

public class Error extends Throwable {
    public Error();
    public Error(String message);
    public Error(String message, Throwable cause);
    public Error(Throwable cause);
}

public class RuntimeException extends Exception {
    public RuntimeException();
    public RuntimeException(String message);
    public RuntimeException(String message, Throwable cause);
    public RuntimeException(Throwable cause);
}

public class ReflectiveOperationException extends Exception {
    public ReflectiveOperationException();
    public ReflectiveOperationException(String message);
    public ReflectiveOperationException(String message, Throwable cause);
    public ReflectiveOperationException(Throwable cause);
}

public class IllegalArgumentException extends RuntimeException {
    public IllegalArgumentException();
    public IllegalArgumentException(String message);
    public IllegalArgumentException(String message, Throwable cause);
    public IllegalArgumentException(Throwable cause);
}

public class IllegalStateException extends RuntimeException {
    public IllegalStateException();
    public IllegalStateException(String message);
    public IllegalStateException(String message, Throwable cause);
    public IllegalStateException(Throwable cause);
}

public class UnsupportedOperationException extends RuntimeException {
    public UnsupportedOperationException();
    public UnsupportedOperationException(String message);
    public UnsupportedOperationException(String message, Throwable cause);
    public UnsupportedOperationException(Throwable cause);
}

public class SecurityException extends RuntimeException {
    public SecurityException();
    public SecurityException(String message);
    public SecurityException(String message, Throwable cause);
    public SecurityException(Throwable cause);
}

public class ArithmeticException extends RuntimeException {
    public ArithmeticException();
    public ArithmeticException(String message);
}

public class ArrayStoreException extends RuntimeException {
    public ArrayStoreException();
    public ArrayStoreException(String message);
}

public class ClassCastException extends RuntimeException {
    public ClassCastException();
    public ClassCastException(String message);
}

public class IndexOutOfBoundsException extends RuntimeException {
    public IndexOutOfBoundsException();
    public IndexOutOfBoundsException(String message);
}

public class NegativeArraySizeException extends RuntimeException {
    public NegativeArraySizeException();
    public NegativeArraySizeException(String message);
}

public class NullPointerException extends RuntimeException {
    public NullPointerException();
    public NullPointerException(String message);
}

public class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
    public ArrayIndexOutOfBoundsException();
    public ArrayIndexOutOfBoundsException(String message);
}

public class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
    public StringIndexOutOfBoundsException();
    public StringIndexOutOfBoundsException(String message);
}

public class NumberFormatException extends IllegalArgumentException {
    public NumberFormatException();
    public NumberFormatException(String message);
}

public class InterruptedException extends Exception {
    public InterruptedException();
    public InterruptedException(String message);
}

public class CloneNotSupportedException extends Exception {
    public CloneNotSupportedException();
    public CloneNotSupportedException(String message);
}

public class ClassNotFoundException extends ReflectiveOperationException {
    public ClassNotFoundException();
    public ClassNotFoundException(String message);
}

public class IllegalAccessException extends ReflectiveOperationException {
    public IllegalAccessException();
    public IllegalAccessException(String message);
}

public class InstantiationException extends ReflectiveOperationException {
    public InstantiationException();
    public InstantiationException(String message);
}

public class NoSuchFieldException extends ReflectiveOperationException {
    public NoSuchFieldException();
    public NoSuchFieldException(String message);
}

public class NoSuchMethodException extends ReflectiveOperationException {
    public NoSuchMethodException();
    public NoSuchMethodException(String message);
}

public class LinkageError extends Error {
    public LinkageError();
    public LinkageError(String message);
}

public class OutOfMemoryError extends Error {
    public OutOfMemoryError();
    public OutOfMemoryError(String message);
}

public class StackOverflowError extends Error {
    public StackOverflowError();
    public StackOverflowError(String message);
}

public class AssertionError extends Error {
    public AssertionError();
    public AssertionError(Object detail);
    public AssertionError(String message, Throwable cause);
}
