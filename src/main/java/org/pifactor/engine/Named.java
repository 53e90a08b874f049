package org.pifactor.engine;

/** What a {@link NameTable} holds. */
abstract class Named {
    final String name;
    final int hash;

    Named(String name) {
        this.name = name;
        hash = name.hashCode();
    }
}
