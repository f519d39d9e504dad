package java.io;

import java.util.stream.Stream;

public interface Serializable { }

public interface Closeable extends AutoCloseable {
    void close() throws IOException;
}

public interface Flushable {
    void flush() throws IOException;
}

public class IOException extends Exception {
    public IOException();
    public IOException(String message);
    public IOException(String message, Throwable cause);
    public IOException(Throwable cause);
}

public class FileNotFoundException extends IOException {
    public FileNotFoundException();
    public FileNotFoundException(String message);
}

public class EOFException extends IOException {
    public EOFException();
    public EOFException(String message);
}

public class UncheckedIOException extends RuntimeException {
    public UncheckedIOException(IOException cause);
    public UncheckedIOException(String message, IOException cause);
    public IOException getCause();
}

public class File implements Serializable, Comparable<File> {
    public File(String path);
    public File(File parent, String child);
    public String getName();
    public String getPath();
    public boolean exists();
    public boolean isDirectory();
    public boolean delete();
    public long length();
    public File[] listFiles();
    public int compareTo(File other);
}

public abstract class InputStream implements Closeable {
    public InputStream();
    public abstract int read() throws IOException;
    public int read(byte[] buffer) throws IOException;
    public int read(byte[] buffer, int offset, int length) throws IOException;
    public byte[] readAllBytes() throws IOException;
    public int available() throws IOException;
    public void close() throws IOException;
}

public abstract class OutputStream implements Closeable, Flushable {
    public OutputStream();
    public abstract void write(int value) throws IOException;
    public void write(byte[] bytes) throws IOException;
    public void write(byte[] bytes, int offset, int length) throws IOException;
    public void flush() throws IOException;
    public void close() throws IOException;
}

public class FileInputStream extends InputStream {
    public FileInputStream(String path) throws FileNotFoundException;
    public FileInputStream(File file) throws FileNotFoundException;
    public int read() throws IOException;
}

public class FileOutputStream extends OutputStream {
    public FileOutputStream(String path) throws FileNotFoundException;
    public FileOutputStream(File file) throws FileNotFoundException;
    public void write(int value) throws IOException;
}

public class ByteArrayInputStream extends InputStream {
    public ByteArrayInputStream(byte[] bytes);
    public int read();
}

public class ByteArrayOutputStream extends OutputStream {
    public ByteArrayOutputStream();
    public void write(int value);
    public byte[] toByteArray();
    public int size();
}

public class PrintStream extends OutputStream implements Appendable {
    public PrintStream(OutputStream out);
    public void write(int value);
    public PrintStream append(char value);
    public PrintStream append(CharSequence text);
    public PrintStream append(CharSequence text, int start, int end);
    public void println();
    public void print(Object value);
    public void println(Object value);
    public void print(String value);
    public void println(String value);
    public void print(boolean value);
    public void println(boolean value);
    public void print(char value);
    public void println(char value);
    public void print(char[] value);
    public void println(char[] value);
    public void print(int value);
    public void println(int value);
    public void print(long value);
    public void println(long value);
    public void print(float value);
    public void println(float value);
    public void print(double value);
    public void println(double value);
    public PrintStream printf(String format, Object... arguments);
    public PrintStream format(String format, Object... arguments);
    public void flush();
    public void close();
}

public abstract class Reader implements Closeable {
    protected Reader();
    public int read() throws IOException;
    public int read(char[] buffer) throws IOException;
    public abstract int read(char[] buffer, int offset, int length) throws IOException;
    public abstract void close() throws IOException;
}

public class InputStreamReader extends Reader {
    public InputStreamReader(InputStream in);
    public int read(char[] buffer, int offset, int length) throws IOException;
    public void close() throws IOException;
}

public class FileReader extends InputStreamReader {
    public FileReader(String path) throws FileNotFoundException;
    public FileReader(File file) throws FileNotFoundException;
}

public class StringReader extends Reader {
    public StringReader(String text);
    public int read(char[] buffer, int offset, int length) throws IOException;
    public void close();
}

public class BufferedReader extends Reader {
    public BufferedReader(Reader in);
    public Stream<String> lines();
    public int read(char[] buffer, int offset, int length) throws IOException;
    public void close() throws IOException;
    public String readLine() throws IOException;
}

public abstract class Writer implements Appendable, Closeable, Flushable {
    protected Writer();
    public void write(int letter) throws IOException;
    public void write(String text) throws IOException;
    public Writer append(char value) throws IOException;
    public Writer append(CharSequence text) throws IOException;
    public Writer append(CharSequence text, int start, int end) throws IOException;
    public abstract void write(char[] chars, int offset, int length) throws IOException;
    public abstract void flush() throws IOException;
    public abstract void close() throws IOException;
}

public class StringWriter extends Writer {
    public StringWriter();
    public void write(String text);
    public void write(char[] chars, int offset, int length);
    public void flush();
    public void close() throws IOException;
}

public class FileWriter extends Writer {
    public FileWriter(String path) throws IOException;
    public FileWriter(File file) throws IOException;
    public void write(char[] chars, int offset, int length) throws IOException;
    public void flush() throws IOException;
    public void close() throws IOException;
}

public class PrintWriter extends Writer {
    public PrintWriter(Writer out);
    public PrintWriter(OutputStream out);
    public void write(String text);
    public void write(char[] chars, int offset, int length);
    public void println();
    public void print(Object value);
    public void println(Object value);
    public void print(String value);
    public void println(String value);
    public void print(boolean value);
    public void println(boolean value);
    public void print(char value);
    public void println(char value);
    public void print(char[] value);
    public void println(char[] value);
    public void print(int value);
    public void println(int value);
    public void print(long value);
    public void println(long value);
    public void print(float value);
    public void println(float value);
    public void print(double value);
    public void println(double value);
    public PrintWriter printf(String format, Object... arguments);
    public PrintWriter format(String format, Object... arguments);
    public void flush();
    public void close();
}
