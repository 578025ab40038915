package dev.lockcheck.explorer.differential;

/** A generated program: the name of its main class, and its source without the library. */
record Sample(String name, String source) {}
