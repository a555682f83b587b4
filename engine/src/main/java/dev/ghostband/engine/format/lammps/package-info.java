/** LAMMPS data files and text dumps. */
@NullMarked
package dev.ghostband.engine.format.lammps;

import org.jspecify.annotations.NullMarked;
