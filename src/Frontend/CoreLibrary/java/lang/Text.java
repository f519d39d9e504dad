package java.lang;

import java.io.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public interface CharSequence {
    int length();
    char charAt(int index);
    CharSequence subSequence(int start, int end);
    String toString();
    default boolean isEmpty();
    default IntStream chars();
    default IntStream codePoints();
}

public interface Appendable {
    Appendable append(char value) throws IOException;
    Appendable append(CharSequence text) throws IOException;
    Appendable append(CharSequence text, int start, int end) throws IOException;
}

public final class String implements Serializable, Comparable<String>, CharSequence {
    public String();
    public String(String text);
    public String(char[] chars);
    public String(char[] chars, int offset, int count);
    public String(byte[] bytes);
    public static final Comparator<String> CASE_INSENSITIVE_ORDER;
    public static String valueOf(Object value);
    public static String valueOf(boolean value);
    public static String valueOf(char value);
    public static String valueOf(char[] value);
    public static String valueOf(int value);
    public static String valueOf(long value);
    public static String valueOf(float value);
    public static String valueOf(double value);
    public static String format(String format, Object... arguments);
    public static String join(CharSequence separator, CharSequence... parts);
    public static String join(CharSequence separator, Iterable<? extends CharSequence> parts);
    public int length();
    public char charAt(int index);
    public CharSequence subSequence(int start, int end);
    public String toString();
    public boolean isEmpty();
    public boolean isBlank();
    public int codePointAt(int index);
    public int compareTo(String other);
    public int compareToIgnoreCase(String other);
    public boolean equalsIgnoreCase(String other);
    public boolean contains(CharSequence part);
    public boolean startsWith(String prefix);
    public boolean endsWith(String suffix);
    public boolean matches(String regex);
    public int indexOf(int letter);
    public int indexOf(int letter, int from);
    public int indexOf(String part);
    public int indexOf(String part, int from);
    public int lastIndexOf(int letter);
    public int lastIndexOf(int letter, int from);
    public int lastIndexOf(String part);
    public int lastIndexOf(String part, int from);
    public String trim();
    public String strip();
    public String stripLeading();
    public String stripTrailing();
    public String toLowerCase();
    public String toUpperCase();
    public String intern();
    public String substring(int start);
    public String substring(int start, int end);
    public String concat(String other);
    public String repeat(int count);
    public String replace(char old, char replacement);
    public String replace(CharSequence old, CharSequence replacement);
    public String replaceAll(String regex, String replacement);
    public String formatted(Object... arguments);
    public String[] split(String regex);
    public String[] split(String regex, int limit);
    public Stream<String> lines();
    public char[] toCharArray();
    public byte[] getBytes();
    public <R> R transform(Function<? super String, ? extends R> function);
}

public final class StringBuilder implements Serializable, Comparable<StringBuilder>, CharSequence, Appendable {
    public StringBuilder();
    public StringBuilder(int capacity);
    public StringBuilder(String text);
    public StringBuilder(CharSequence text);
    public int length();
    public char charAt(int index);
    public CharSequence subSequence(int start, int end);
    public String toString();
    public StringBuilder append(char value);
    public StringBuilder append(CharSequence text);
    public StringBuilder append(CharSequence text, int start, int end);
    public StringBuilder append(Object value);
    public StringBuilder append(String value);
    public StringBuilder append(StringBuffer value);
    public StringBuilder append(boolean value);
    public StringBuilder append(char[] value);
    public StringBuilder append(int value);
    public StringBuilder append(long value);
    public StringBuilder append(float value);
    public StringBuilder append(double value);
    public StringBuilder insert(int index, Object value);
    public StringBuilder insert(int index, String value);
    public StringBuilder insert(int index, char value);
    public StringBuilder insert(int index, int value);
    public StringBuilder delete(int start, int end);
    public StringBuilder deleteCharAt(int index);
    public StringBuilder reverse();
    public int compareTo(StringBuilder other);
    public int indexOf(String part);
    public String substring(int start);
    public String substring(int start, int end);
    public void setLength(int length);
    public void setCharAt(int index, char value);
}

public final class StringBuffer implements Serializable, Comparable<StringBuffer>, CharSequence, Appendable {
    public StringBuffer();
    public StringBuffer(int capacity);
    public StringBuffer(String text);
    public StringBuffer(CharSequence text);
    public int length();
    public char charAt(int index);
    public CharSequence subSequence(int start, int end);
    public String toString();
    public StringBuffer append(char value);
    public StringBuffer append(CharSequence text);
    public StringBuffer append(CharSequence text, int start, int end);
    public StringBuffer append(Object value);
    public StringBuffer append(String value);
    public StringBuffer append(StringBuffer value);
    public StringBuffer append(boolean value);
    public StringBuffer append(char[] value);
    public StringBuffer append(int value);
    public StringBuffer append(long value);
    public StringBuffer append(float value);
    public StringBuffer append(double value);
    public StringBuffer insert(int index, Object value);
    public StringBuffer insert(int index, String value);
    public StringBuffer insert(int index, char value);
    public StringBuffer insert(int index, int value);
    public StringBuffer delete(int start, int end);
    public StringBuffer deleteCharAt(int index);
    public StringBuffer reverse();
    public int compareTo(StringBuffer other);
    public int indexOf(String part);
    public String substring(int start);
    public String substring(int start, int end);
    public void setLength(int length);
    public void setCharAt(int index, char value);
}
