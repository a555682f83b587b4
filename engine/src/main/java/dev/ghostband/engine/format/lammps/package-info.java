/** LAMMPS data files and text dumps. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.format.lammps;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
