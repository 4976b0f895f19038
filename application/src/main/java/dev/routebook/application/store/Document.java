package dev.routebook.application.store;

/** A stored value that is parsed only if someone needs more than its JSON. */
public interface Document<T> {
    T read();

    /** In UTF-8. */
    byte[] json();
}
