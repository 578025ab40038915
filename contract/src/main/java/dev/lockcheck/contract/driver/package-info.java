/**
 * Finds the locks among compiled classes, and generates a driver for each. Classes are only read,
 * never loaded. Type names are internal names ({@code a/b/C$D}) except in the public API.
 */
@NullMarked
package dev.lockcheck.contract.driver;

import org.jspecify.annotations.NullMarked;
