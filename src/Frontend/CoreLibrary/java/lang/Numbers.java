package java.lang;

import java.io.Serializable;

public abstract class Number implements Serializable {
    public Number();
    public abstract int intValue();
    public abstract long longValue();
    public abstract float floatValue();
    public abstract double doubleValue();
    public byte byteValue();
    public short shortValue();
}

public final class Byte extends Number implements Comparable<Byte> {
    public static final byte MIN_VALUE = -128;
    public static final byte MAX_VALUE = 127;
    public static final int SIZE = 8;
    public static final int BYTES = 1;
    public static final Class<Byte> TYPE;
    public Byte(byte value);
    public static Byte valueOf(byte value);
    public static Byte valueOf(String text) throws NumberFormatException;
    public static byte parseByte(String text) throws NumberFormatException;
    public static String toString(byte value);
    public static int hashCode(byte value);
    public static int compare(byte a, byte b);
    public int intValue();
    public long longValue();
    public float floatValue();
    public double doubleValue();
    public int compareTo(Byte other);
    public String toString();
}

public final class Short extends Number implements Comparable<Short> {
    public static final short MIN_VALUE = -32768;
    public static final short MAX_VALUE = 32767;
    public static final int SIZE = 16;
    public static final int BYTES = 2;
    public static final Class<Short> TYPE;
    public Short(short value);
    public static Short valueOf(short value);
    public static Short valueOf(String text) throws NumberFormatException;
    public static short parseShort(String text) throws NumberFormatException;
    public static String toString(short value);
    public static int hashCode(short value);
    public static int compare(short a, short b);
    public int intValue();
    public long longValue();
    public float floatValue();
    public double doubleValue();
    public int compareTo(Short other);
    public String toString();
}

public final class Integer extends Number implements Comparable<Integer> {
    public static final int MIN_VALUE = -2147483648;
    public static final int MAX_VALUE = 2147483647;
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static final Class<Integer> TYPE;
    public Integer(int value);
    public static Integer valueOf(int value);
    public static Integer valueOf(String text) throws NumberFormatException;
    public static int parseInt(String text) throws NumberFormatException;
    public static String toString(int value);
    public static int hashCode(int value);
    public static int compare(int a, int b);
    public static int sum(int a, int b);
    public static int min(int a, int b);
    public static int max(int a, int b);
    public static int parseInt(String text, int radix) throws NumberFormatException;
    public static String toString(int value, int radix);
    public static String toHexString(int value);
    public static String toBinaryString(int value);
    public static int bitCount(int value);
    public static int signum(int value);
    public int intValue();
    public long longValue();
    public float floatValue();
    public double doubleValue();
    public int compareTo(Integer other);
    public String toString();
}

public final class Long extends Number implements Comparable<Long> {
    public static final long MIN_VALUE = -9223372036854775808L;
    public static final long MAX_VALUE = 9223372036854775807L;
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static final Class<Long> TYPE;
    public Long(long value);
    public static Long valueOf(long value);
    public static Long valueOf(String text) throws NumberFormatException;
    public static long parseLong(String text) throws NumberFormatException;
    public static String toString(long value);
    public static int hashCode(long value);
    public static int compare(long a, long b);
    public static long sum(long a, long b);
    public static long min(long a, long b);
    public static long max(long a, long b);
    public static long parseLong(String text, int radix) throws NumberFormatException;
    public static String toString(long value, int radix);
    public static String toHexString(long value);
    public static String toBinaryString(long value);
    public static int bitCount(long value);
    public static int signum(long value);
    public int intValue();
    public long longValue();
    public float floatValue();
    public double doubleValue();
    public int compareTo(Long other);
    public String toString();
}

public final class Float extends Number implements Comparable<Float> {
    public static final float MIN_VALUE = 1.4E-45f;
    public static final float MAX_VALUE = 3.4028235E38f;
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static final float NaN = 0.0f / 0.0f;
    public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
    public static final float NEGATIVE_INFINITY = -1.0f / 0.0f;
    public static final Class<Float> TYPE;
    public Float(float value);
    public static Float valueOf(float value);
    public static Float valueOf(String text) throws NumberFormatException;
    public static float parseFloat(String text) throws NumberFormatException;
    public static String toString(float value);
    public static int hashCode(float value);
    public static int compare(float a, float b);
    public static float sum(float a, float b);
    public static float min(float a, float b);
    public static float max(float a, float b);
    public static boolean isNaN(float value);
    public static boolean isInfinite(float value);
    public static boolean isFinite(float value);
    public int intValue();
    public long longValue();
    public float floatValue();
    public double doubleValue();
    public int compareTo(Float other);
    public String toString();
}

public final class Double extends Number implements Comparable<Double> {
    public static final double MIN_VALUE = 4.9E-324;
    public static final double MAX_VALUE = 1.7976931348623157E308;
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static final double NaN = 0.0 / 0.0;
    public static final double POSITIVE_INFINITY = 1.0 / 0.0;
    public static final double NEGATIVE_INFINITY = -1.0 / 0.0;
    public static final Class<Double> TYPE;
    public Double(double value);
    public static Double valueOf(double value);
    public static Double valueOf(String text) throws NumberFormatException;
    public static double parseDouble(String text) throws NumberFormatException;
    public static String toString(double value);
    public static int hashCode(double value);
    public static int compare(double a, double b);
    public static double sum(double a, double b);
    public static double min(double a, double b);
    public static double max(double a, double b);
    public static boolean isNaN(double value);
    public static boolean isInfinite(double value);
    public static boolean isFinite(double value);
    public int intValue();
    public long longValue();
    public float floatValue();
    public double doubleValue();
    public int compareTo(Double other);
    public String toString();
}

public final class Boolean implements Serializable, Comparable<Boolean> {
    public static final Boolean TRUE;
    public static final Boolean FALSE;
    public static final Class<Boolean> TYPE;
    public Boolean(boolean value);
    public static Boolean valueOf(boolean value);
    public static Boolean valueOf(String text);
    public static boolean parseBoolean(String text);
    public static String toString(boolean value);
    public static int hashCode(boolean value);
    public static int compare(boolean a, boolean b);
    public static boolean logicalAnd(boolean a, boolean b);
    public static boolean logicalOr(boolean a, boolean b);
    public static boolean logicalXor(boolean a, boolean b);
    public boolean booleanValue();
    public int compareTo(Boolean other);
    public String toString();
}

public final class Character implements Serializable, Comparable<Character> {
    public static final char MIN_VALUE = 0;
    public static final char MAX_VALUE = 65535;
    public static final int SIZE = 16;
    public static final int BYTES = 2;
    public static final Class<Character> TYPE;
    public Character(char value);
    public static Character valueOf(char value);
    public static String toString(char value);
    public static int hashCode(char value);
    public static int compare(char a, char b);
    public static boolean isDigit(char letter);
    public static boolean isDigit(int letter);
    public static boolean isLetter(char letter);
    public static boolean isLetter(int letter);
    public static boolean isLetterOrDigit(char letter);
    public static boolean isLetterOrDigit(int letter);
    public static boolean isWhitespace(char letter);
    public static boolean isWhitespace(int letter);
    public static boolean isUpperCase(char letter);
    public static boolean isUpperCase(int letter);
    public static boolean isLowerCase(char letter);
    public static boolean isLowerCase(int letter);
    public static char toUpperCase(char letter);
    public static char toLowerCase(char letter);
    public static int getNumericValue(char letter);
    public static int toUpperCase(int letter);
    public static int toLowerCase(int letter);
    public static int getNumericValue(int letter);
    public static String toString(int codePoint);
    public char charValue();
    public int compareTo(Character other);
    public String toString();
}

public final class Math {
    private Math();
    public static final double PI = 3.141592653589793;
    public static final double E = 2.718281828459045;
    public static int abs(int a);
    public static int min(int a, int b);
    public static int max(int a, int b);
    public static long abs(long a);
    public static long min(long a, long b);
    public static long max(long a, long b);
    public static float abs(float a);
    public static float min(float a, float b);
    public static float max(float a, float b);
    public static double abs(double a);
    public static double min(double a, double b);
    public static double max(double a, double b);
    public static int floorDiv(int a, int b);
    public static int floorMod(int a, int b);
    public static int addExact(int a, int b);
    public static int subtractExact(int a, int b);
    public static int multiplyExact(int a, int b);
    public static long floorDiv(long a, long b);
    public static long floorMod(long a, long b);
    public static long addExact(long a, long b);
    public static long subtractExact(long a, long b);
    public static long multiplyExact(long a, long b);
    public static double sqrt(double a);
    public static double cbrt(double a);
    public static double exp(double a);
    public static double log(double a);
    public static double log10(double a);
    public static double sin(double a);
    public static double cos(double a);
    public static double tan(double a);
    public static double asin(double a);
    public static double acos(double a);
    public static double atan(double a);
    public static double floor(double a);
    public static double ceil(double a);
    public static double rint(double a);
    public static double signum(double a);
    public static double toRadians(double a);
    public static double toDegrees(double a);
    public static double pow(double a, double b);
    public static double atan2(double a, double b);
    public static double hypot(double a, double b);
    public static int round(float a);
    public static long round(double a);
    public static int toIntExact(long a);
    public static double random();
}
