package dev.lockcheck.locks;

/**
 * Keeps a subclass's fields off the cache line of the object before it. HotSpot lays out a
 * superclass first, so the padding after hot fields has to come from a further subclass.
 */
abstract class Padding {
  // Fills the gap after the object header, where HotSpot would otherwise put a hot field.
  int gap;
  long before0, before1, before2, before3, before4, before5;
}
