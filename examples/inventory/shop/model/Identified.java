package shop.model;

/** Has a key that never changes. */
public interface Identified<K extends Comparable<? super K>> {
    K id();
}
