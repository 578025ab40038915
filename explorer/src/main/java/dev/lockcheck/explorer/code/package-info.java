/** Classes, fields and methods, read from class files and decoded for the interpreter. */
@NullMarked
package dev.lockcheck.explorer.code;

import org.jspecify.annotations.NullMarked;
