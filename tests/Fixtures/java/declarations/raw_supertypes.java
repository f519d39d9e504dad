// JLS 4.8 and 8.4.8: the methods of a raw supertype are erased.
interface Sink<T> { void put(T value); }
interface TextSink<U> extends Sink<String> { default void put(String value) {} }

class Parameterized implements TextSink<Object> { }
class Raw implements TextSink { } // error
class RawAndComplete implements TextSink { public void put(Object value) {} }
