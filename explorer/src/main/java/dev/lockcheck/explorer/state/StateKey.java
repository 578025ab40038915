package dev.lockcheck.explorer.state;

/** The 128 bits by which a state is known; see {@link Fingerprint}. */
public record StateKey(long high, long low) {}
